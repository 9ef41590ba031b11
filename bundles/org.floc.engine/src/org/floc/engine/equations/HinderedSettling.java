package org.floc.engine.equations;

import org.floc.model.SettlingLaw;

/** Hindered settling after Vesilind, with both coefficients taken from the sludge volume index. */
record HinderedSettling(double freeMetresPerHour, double hindranceLitresPerGram) {
    /**
     * The laws of Ujazdowski (2026), Table 3.2. Two of them are misprinted there: Wahlberg's has its signs swapped, so
     * that worse sludge would settle faster, and Akça's has 0.014 for 0.0014.
     */
    static HinderedSettling of(SettlingLaw law, double svi) {
        return switch (law) {
            case TAKACS -> new HinderedSettling(380.0 / 24, 0.1184 + 0.0017 * svi);
            case DAIGGER_ROPER -> new HinderedSettling(7.8, 0.148 + 0.0021 * svi);
            case WAHLBERG -> new HinderedSettling(15.3 - 0.0615 * svi, 0.426 - 3.841e-3 * svi + 5.43e-5 * svi * svi);
            case AKCA -> new HinderedSettling(28.1 * Math.pow(svi, -0.2667), 0.177 + 0.0014 * svi);
            case OZINSKY -> new HinderedSettling(8.53 * Math.exp(-0.00165 * svi), 0.2 + 9.1e-4 * svi);
            case DAIGGER -> new HinderedSettling(6.5, 0.165 + 0.00159 * svi);
        };
    }
}

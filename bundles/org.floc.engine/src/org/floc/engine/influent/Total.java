package org.floc.engine.influent;

import org.floc.data.Numbers;
import org.floc.model.Influent;

/** What a laboratory reports of wastewater, in g/m³. */
enum Total {
    COD, TSS, TN, TKN, AMMONIUM, TP;

    /** Its name in messages. */
    String label() {
        return this == AMMONIUM ? "ammonium" : name();
    }

    /** Null where the influent leaves it empty. */
    Double of(Influent influent) {
        return switch (this) {
            case COD -> influent.getCod();
            case TSS -> influent.getTss();
            case TN -> influent.getTn();
            case TKN -> influent.getTkn();
            case AMMONIUM -> influent.getAmmonium();
            case TP -> influent.getTp();
        };
    }

    /** The start of a message. */
    String is(double amount) {
        return label() + " is " + Numbers.format(amount) + " g/m³";
    }
}

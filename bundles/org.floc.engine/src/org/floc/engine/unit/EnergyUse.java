package org.floc.engine.unit;

import java.util.Locale;

/** What electricity is used for. A result has each under the key {@code energy.} and its {@link #word}. */
public enum EnergyUse {
    AERATION, PUMPING, MIXING, OTHER;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

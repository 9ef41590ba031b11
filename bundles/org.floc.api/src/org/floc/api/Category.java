package org.floc.api;

import java.util.Locale;

/** The family of a solver. */
public enum Category {
    SIMULATION, CONTROL, OPTIMISATION, SCHEDULING, ANALYSIS;

    /** As it is written in a plugin.xml and in listings. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

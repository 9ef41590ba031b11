package org.floc.model.meta;

import java.util.Locale;

/** What a port or a link carries. */
public enum Medium {
    WATER, SLUDGE, AIR, SIGNAL;

    public boolean isLiquid() {
        return this == WATER || this == SLUDGE;
    }

    /** Water and sludge mix; they differ only in how they are drawn. */
    public boolean fits(Medium other) {
        return this == other || isLiquid() && other.isLiquid();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package org.floc.api;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A decision variable, as one direction of the search. Its values are rounded, so that what is printed is exactly
 * what was tried.
 *
 * @param decimals the places after the point; 0 for a whole number
 */
public record SearchAxis(String name, String unit, double low, double high, int decimals) {
    /** A real number, in at least a thousand steps. */
    public static SearchAxis real(String name, String unit, double low, double high) {
        return new SearchAxis(name, unit, low, high, high > low ? 3 - (int) Math.floor(Math.log10(high - low)) : 0);
    }

    /** The value at a share of the way from low to high. */
    public double value(double share) {
        return nearest(low + share * (high - low));
    }

    /** The value that is tried in place of this one: rounded, and within the bounds. */
    public double nearest(double value) {
        return Math.clamp(Double.isInfinite(value) ? value
                : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue(), low, high);
    }

    /** How far a value lies on the way from low to high, from 0 to 1. */
    public double share(double value) {
        return high > low ? (value - low) / (high - low) : 0;
    }

    /** This variable with other bounds. */
    public SearchAxis between(double otherLow, double otherHigh) {
        return new SearchAxis(name, unit, otherLow, otherHigh, decimals);
    }
}

package org.floc.solver.optimisation.search;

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
    double value(double share) {
        return Math.clamp(BigDecimal.valueOf(low + share * (high - low)).setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue(), low, high);
    }

    double share(double value) {
        return high > low ? (value - low) / (high - low) : 0;
    }

    SearchAxis between(double otherLow, double otherHigh) {
        return new SearchAxis(name, unit, otherLow, otherHigh, decimals);
    }
}

package org.floc.data.series.calendar;

/** Fills the gaps in a column. */
public final class Gaps {
    private Gaps() {
    }

    public static boolean any(double[] values) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Replaces each NaN, linearly in time between its neighbours and with the nearest value at the ends.
     *
     * @param values holds at least one number
     */
    public static void fill(double[] days, double[] values) {
        int before = -1;
        for (int after = 0; after <= values.length; after++) {
            if (after < values.length && Double.isNaN(values[after])) {
                continue;
            }
            for (int row = before + 1; row < after; row++) {
                if (before < 0 || after == values.length || days[after] == days[before]) {
                    values[row] = values[before < 0 ? after : before];
                } else {
                    double share = (days[row] - days[before]) / (days[after] - days[before]);
                    values[row] = values[before] + share * (values[after] - values[before]);
                }
            }
            before = after;
        }
    }
}

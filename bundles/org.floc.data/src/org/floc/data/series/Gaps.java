package org.floc.data.series;

/** Fills the gaps in a column. */
final class Gaps {
    private Gaps() {
    }

    /**
     * Replaces each NaN, linearly in time between its neighbours and with the nearest value at the ends.
     *
     * @param values holds at least one number
     * @return how many were replaced
     */
    static int fill(double[] days, double[] values) {
        int filled = 0;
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
                filled++;
            }
            before = after;
        }
        return filled;
    }
}

package org.floc.engine.run;

import java.util.Arrays;

/** Keeps the quality of the last water that passed some places, to show it while none does. */
final class LastWater {
    /** Among the values of a section's reading. */
    final int[] places;
    /** Whether water passed each at the last look. */
    final boolean[] wet;
    private final double[] kept;

    /** Until water has passed, it shows the given number. */
    LastWater(int[] places, double atFirst) {
        this.places = places;
        wet = new boolean[places.length];
        kept = new double[places.length];
        Arrays.fill(kept, atFirst);
    }

    /** Replaces the values that are marked as dry. */
    void fillIn(double[] values) {
        for (int i = 0; i < places.length; i++) {
            wet[i] = values[places[i]] >= 0;
            if (wet[i]) {
                kept[i] = values[places[i]];
            } else {
                values[places[i]] = kept[i];
            }
        }
    }
}

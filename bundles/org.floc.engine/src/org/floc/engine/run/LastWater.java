package org.floc.engine.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

import org.floc.engine.Memory;

/** Keeps the quality of the last water that passed some places, to show it while none does. */
final class LastWater {
    /** Among the values of a section's reading. */
    final int[] places;
    /** Whether water passed each at the last look. */
    final boolean[] wet;
    private final double[] kept;
    private final double atFirst;

    /** Until water has passed, it shows the given number. */
    LastWater(int[] places, double atFirst) {
        this.places = places;
        this.atFirst = atFirst;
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

    /** {@code names} gives the name of each place, or null for one that nothing reads. */
    void remember(Memory memory, IntFunction<String> names) {
        Map<String, Double> done = new HashMap<>();
        for (int i = 0; i < places.length; i++) {
            String name = names.apply(places[i]);
            double value = kept[i];
            // Two sensors can watch the same thing.
            kept[i] = name != null && memory.has(name) ? done.computeIfAbsent(name, key -> memory.number(key, value))
                    : memory.isRestoring() ? atFirst : value;
        }
    }
}

package org.floc.kinetics.symbolic;

import java.util.LinkedHashMap;
import java.util.function.Function;

/** What was compiled for the shapes used last. Reuse keeps the JVM's own optimised code alive between runs. */
final class ShapeCache<V> {
    private static final int CAPACITY = 32;

    private final LinkedHashMap<Listing.Shape, V> entries = new LinkedHashMap<>(2 * CAPACITY, 0.75f, true);

    synchronized V get(Listing listing, Function<Listing, V> compiler) {
        V value = entries.computeIfAbsent(listing.shape(), shape -> compiler.apply(listing));
        if (entries.size() > CAPACITY) {
            entries.pollFirstEntry();
        }
        return value;
    }
}

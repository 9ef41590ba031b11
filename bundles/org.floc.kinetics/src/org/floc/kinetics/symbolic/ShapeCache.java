package org.floc.kinetics.symbolic;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What was made of the expressions used last, by their shape: the same for all that differ only in the values of their
 * parameters. Reuse keeps the JVM's own optimised code alive between runs.
 *
 * @noreference It serves the engine, and is no API.
 */
public final class ShapeCache<V> {
    /** The most nodes of all shapes together, though the last one is always kept. */
    private static final int CAPACITY = 300_000;

    private final LinkedHashMap<Shape, V> entries = new LinkedHashMap<>(64, 0.75f, true);
    private int nodes;

    private static final class Shape {
        final long[] code;
        final Object key;
        /** Each entry also costs a class or two. */
        final int weight;

        Shape(Listing listing, Object key) {
            code = listing.code();
            this.key = key;
            weight = listing.nodes.size() + 500;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Shape shape && Arrays.equals(code, shape.code) && key.equals(shape.key);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(code);
        }
    }

    public static boolean haveOneShape(List<Expr> some, List<Expr> others) {
        return Arrays.equals(new Listing(some).code(), new Listing(others).code());
    }

    /** The key stands for whatever else the value depends on. */
    public V get(List<Expr> outputs, Object key, Supplier<V> maker) {
        return get(new Shape(new Listing(outputs), key), maker);
    }

    V get(Listing listing, Function<Listing, V> compiler) {
        return get(new Shape(listing, ""), () -> compiler.apply(listing));
    }

    private synchronized V get(Shape shape, Supplier<V> maker) {
        V value = entries.get(shape);
        if (value == null) {
            value = maker.get();
            entries.put(shape, value);
            nodes += shape.weight;
            while (nodes > CAPACITY && entries.size() > 1) {
                nodes -= entries.pollFirstEntry().getKey().weight;
            }
        }
        return value;
    }
}

package org.floc.solver.optimisation.dynamic;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;

import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.engine.Monitor;

/** Seeks the best number of cycles: on a coarse grid, and then by halving the stride around the best so far. */
final class CountSearch {
    /** The grid cuts the range into so many parts. */
    private static final int PARTS = 6;

    private final int fewest;
    private final int most;
    private final Comparator<Optimum> bestFirst;
    private final Map<Integer, Optimum> tried = new TreeMap<>();

    CountSearch(int fewest, int most, Comparator<Optimum> bestFirst) {
        this.fewest = fewest;
        this.most = most;
        this.bestFirst = bestFirst;
    }

    /** The optimiser takes a number of cycles, and whom to tell the share of it that is done. */
    Optimum run(BiFunction<Integer, DoubleConsumer, Optimum> optimiser, Monitor monitor) {
        int stride = Math.max(1, Math.ceilDiv(most - fewest, PARTS));
        double planned = Math.min(most - fewest + 1, PARTS + 1 + 2 * Math.ceil(Math.log(stride) / Math.log(2)));
        IntConsumer attempt = count -> {
            if (count >= fewest && count <= most && !tried.containsKey(count)) {
                tried.put(count, optimiser.apply(count, share ->
                        monitor.progress(0.9 * Math.min(1, (tried.size() + share) / planned), count + " cycles")));
            }
        };
        for (int part = 0; part <= PARTS; part++) {
            attempt.accept(Math.min(fewest + part * stride, most));
        }
        while (stride > 1) {
            stride = Math.ceilDiv(stride, 2);
            int middle = best();
            attempt.accept(middle - stride);
            attempt.accept(middle + stride);
        }
        return tried.get(best());
    }

    /** A row for each number that was tried. */
    Table table() {
        return new Table(Column.plain("cycles", "objective", "violation", "iterations"), tried.entrySet().stream()
                .map(each -> Table.cells(new double[] {each.getKey(), each.getValue().objective(),
                    each.getValue().violation(), each.getValue().iterations()})).toList());
    }

    private int best() {
        return Collections.min(tried.entrySet(), Map.Entry.comparingByValue(bestFirst)).getKey();
    }
}

package org.floc.engine.influent;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

import org.floc.data.InputException;
import org.floc.data.TimeSeries;

/**
 * The rows of a file whose laboratory totals contradict each other. A few are slips of the laboratory, and are bridged.
 * Many have a common cause, and the file is refused.
 */
final class Contradictions {
    /** So many rows are few if they are under half of the file, and so is up to this share of it. */
    private static final int FEW = 3;
    private static final double SMALL_SHARE = 0.2;
    private static final int MOST_NAMED = 10;

    private final TimeSeries series;
    private final IntFunction<String> places;
    private final BitSet rows = new BitSet();
    private InputException first;

    /** The function names a row. */
    Contradictions(TimeSeries series, IntFunction<String> places) {
        this.series = series;
        this.places = places;
    }

    void add(int row, InputException contradiction) {
        first = rows.isEmpty() ? contradiction : first;
        rows.set(row);
    }

    /**
     * Gives each such row the components of the sound rows around it, and says so.
     *
     * @param held whether it takes those of the row before, and not a straight line to the row after
     * @throws InputException if they are not few
     */
    void bridge(double[][] values, boolean held, Consumer<String> warnings) {
        int count = rows.cardinality();
        if (count == 0) {
            return;
        }
        if (series.columns().isEmpty()) {
            throw first;
        }
        String found = places.apply(rows.nextSetBit(0)) + ": " + first.getMessage() + " The totals contradict each "
                + "other in " + count + " of " + values.length + " rows";
        if (2 * count >= values.length || count > Math.max(FEW, SMALL_SHARE * values.length)) {
            throw new InputException(found + ", which is too many to leave out. The likely cause is a column in "
                    + "another unit or from another place, or a constant of the influent that does not fit the file.",
                    first);
        }
        for (int from = rows.nextSetBit(0); from >= 0; from = rows.nextSetBit(rows.nextClearBit(from))) {
            bridge(values, from, rows.nextClearBit(from), held);
        }
        warnings.accept(found + (count == 1 ? ". That row keeps its flow and temperature, and takes its"
                : ", also in " + others() + ". Those rows keep their flow and temperature, and take their")
                + " concentrations from the " + (held ? "sound row before." : "nearest sound rows."));
    }

    private String others() {
        int more = rows.cardinality() - MOST_NAMED;
        return rows.stream().limit(MOST_NAMED).skip(1).mapToObj(places).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    private void bridge(double[][] values, int from, int to, boolean held) {
        int before = from > 0 ? from - 1 : to;
        int after = to < values.length && !held ? to : before;
        double days = series.time(after) - series.time(before);
        for (int row = from; row < to; row++) {
            double share = days > 0 ? (series.time(row) - series.time(before)) / days : 0;
            for (int k = Feed.COMPONENTS; k < values[row].length; k++) {
                values[row][k] = values[before][k] + share * (values[after][k] - values[before][k]);
            }
        }
    }
}

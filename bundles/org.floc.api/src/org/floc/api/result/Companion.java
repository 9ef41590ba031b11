package org.floc.api.result;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.TimeSeries;

/**
 * A column of a series that goes with another, and is drawn with it: {@code tank5.S_NH (measured)} with
 * {@code tank5.S_NH}. It holds NaN where it has no value.
 */
public enum Companion {
    /** The lower edge of a band. It counts only together with {@link #HIGH}. */
    LOW("low", 0),
    HIGH("high", 0),
    /** The curve as it was before the study changed it. */
    BEFORE("before", 3),
    /** What an estimate should come to. */
    TRUE("true", 1),
    MEASURED("measured", 7),
    /** Measured, but kept back to test the curve. Their period is shaded. */
    NOT_FITTED("not fitted", 1),
    /** Readings that show a fault. */
    SUSPECT("suspect", 1);

    private final String words;
    private final int colour;

    Companion(String words, int colour) {
        this.words = words;
        this.colour = colour;
    }

    public String words() {
        return words;
    }

    /** The number of its colour in a chart of one variable, whose own is 0. */
    public int colour() {
        return colour;
    }

    public boolean isPoints() {
        return this == MEASURED || this == NOT_FITTED || this == SUSPECT;
    }

    public String of(String name) {
        return name + " (" + words + ")";
    }

    public Column of(Column column) {
        return new Column(of(column.name()), column.unit());
    }

    /** The values of those that a column has, in the order in which they are drawn. */
    public static Map<Companion, double[]> all(TimeSeries series, String name) {
        Map<Companion, double[]> found = new EnumMap<>(Companion.class);
        Stream.of(values()).filter(kind -> series.indexOf(kind.of(name)) >= 0)
                .forEach(kind -> found.put(kind, series.values(series.indexOf(kind.of(name)))));
        if (!found.containsKey(LOW) || !found.containsKey(HIGH)) {
            found.keySet().removeAll(List.of(LOW, HIGH));
        }
        return found;
    }

    /** The names of the columns that have any. */
    public static List<String> accompanied(TimeSeries series) {
        return series.columns().stream().flatMap(column -> owner(series, column.name()).stream()).distinct().toList();
    }

    public static boolean isOne(TimeSeries series, String name) {
        return owner(series, name).isPresent();
    }

    private static Optional<String> owner(TimeSeries series, String name) {
        return Stream.of(values()).map(kind -> kind.of("")).filter(name::endsWith)
                .map(ending -> name.substring(0, name.length() - ending.length()))
                .filter(owner -> series.indexOf(owner) >= 0).findFirst();
    }
}

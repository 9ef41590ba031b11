package org.floc.data;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A named quantity in a series or a table. The unit is empty for text and for pure numbers. */
public record Column(String name, String unit) {
    public Column {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(unit, "unit");
    }

    /** Columns without units. */
    public static List<Column> plain(String... names) {
        return Stream.of(names).map(name -> new Column(name, "")).toList();
    }

    /** {@code name [unit]}, or the bare name if there is no unit. */
    public String header() {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }
}

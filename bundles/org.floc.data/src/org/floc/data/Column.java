package org.floc.data;

import java.util.Objects;

/** A named quantity in a series or a table. The unit is empty for text and for pure numbers. */
public record Column(String name, String unit) {
    public Column {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(unit, "unit");
    }

    /** {@code name [unit]}, or the bare name if there is no unit. */
    public String header() {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }
}

package org.floc.data.series.columns;

import org.floc.data.Column;
import org.floc.data.series.SourceColumn.Role;

/**
 * What a column of values, or a tag of a long table, is to become.
 *
 * @param target its name and unit in the series; null if it is left out
 * @param unit the unit stated for the file's numbers; empty if none is
 * @param mapped whether the user chose the quantity
 */
public record ColumnPlan(Heading heading, NumberColumn numbers, Role role, Column target, String unit, boolean mapped) {
    public boolean holdsValues() {
        return target != null;
    }

    ColumnPlan as(Role other, Column column) {
        return new ColumnPlan(heading, numbers, other, column, unit, mapped);
    }

    /** Under a name of its own, and in the file's unit. */
    public ColumnPlan named(String name) {
        return as(Role.OTHER, new Column(name, unit));
    }
}

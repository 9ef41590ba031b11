package org.floc.data.calendar;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.Table;

/** Gives the moments in a table their dates. */
public final class DatedTables {
    /** The names of the columns in days that tell when something was, and not how long. */
    private static final Set<String> MOMENTS = Set.of("time", "start", "end");

    private DatedTables() {
    }

    /** The column that holds the dates of a column of days. */
    public static Column dateOf(Column days) {
        return new Column("time".equals(days.name()) ? "date" : days.name() + " date", "");
    }

    /** The table with a further column, after all of its own, for each of its moments if the calendar has dates. */
    public static Table of(Table table, PlantCalendar calendar) {
        List<Column> own = table.columns();
        int[] moments = IntStream.range(0, own.size()).filter(k -> calendar.isDated() && "d".equals(own.get(k).unit())
                && MOMENTS.contains(own.get(k).name()) && !own.contains(dateOf(own.get(k)))).toArray();
        return moments.length == 0 ? table : new Table(
                Stream.concat(own.stream(), IntStream.of(moments).mapToObj(k -> dateOf(own.get(k)))).toList(),
                table.rows().stream().map(row -> Stream.concat(row.stream(), IntStream.of(moments).mapToObj(
                        k -> row.get(k) instanceof Double day && Double.isFinite(day) ? calendar.stamp(day) : ""))
                        .toList()).toList());
    }
}

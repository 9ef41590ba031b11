package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.floc.data.internal.TableNotes;
import org.floc.data.series.cells.CellSheet;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;
import org.floc.data.series.cells.TimeCell;

/**
 * A table with a row for each day and a column for each hour, as exchanges and meters write, seen as one with a row for
 * each hour. Sums and means to the right of the hours are left out.
 *
 * @param from the column of the first hour
 * @param to the column after the last
 */
record HoursAcross(CellSheet sheet, Row header, int from, int to) implements CellSheet {
    private static final int FEWEST = 23;

    /** The sheet itself if it is no such table. */
    static CellSheet of(CellSheet sheet, List<Row> head) {
        for (Row row : head) {
            if (TimeCell.parse(row.cell(0)) != null) {
                break;
            }
            for (int from = 1; from + FEWEST <= row.width() && !NumberCell.hasDigit(row.cell(from - 1)); from++) {
                int to = endOfHours(row, from);
                if (to - from >= FEWEST) {
                    return new HoursAcross(sheet, row, from, to);
                }
            }
        }
        return sheet;
    }

    @Override
    public String name() {
        return sheet.name();
    }

    @Override
    public void visit(TableNotes report, Predicate<Row> visitor) {
        sheet.visit(report, row -> {
            if (row.line() == header.line()) {
                return visitor.test(row(row, "Hour", "Value", false));
            }
            if (row.line() < header.line() || row.width() <= from) {
                return visitor.test(row);
            }
            // An empty cell may be the hour that only one day of the year has, so it makes no row.
            return row.cells().equals(header.cells()) || IntStream.range(from, to).allMatch(hour -> row.cell(hour)
                    .isEmpty() || visitor.test(row(row, header.cell(hour), row.cell(hour), row.typed().get(hour))));
        });
    }

    private Row row(Row day, String hour, String value, boolean isTyped) {
        List<String> cells = new ArrayList<>(day.cells().subList(0, from));
        cells.add(hour);
        cells.add(value);
        BitSet typed = new BitSet();
        typed.set(from + 1, isTyped);
        return new Row(day.line(), cells, typed);
    }

    /** The hours must run from the start of the day to its end, with no step back and none of over an hour. */
    private static int endOfHours(Row row, int from) {
        double last = 0;
        int to = from;
        for (; to < row.width(); to++) {
            TimeCell clock = TimeColumns.clock(row.cell(to));
            if (clock == null || clock.seconds() < last || clock.seconds() > last + TimeCell.HOUR) {
                break;
            }
            last = clock.seconds();
        }
        return last >= FEWEST * TimeCell.HOUR && last <= TimeCell.DAY + TimeCell.HOUR ? to : from;
    }
}

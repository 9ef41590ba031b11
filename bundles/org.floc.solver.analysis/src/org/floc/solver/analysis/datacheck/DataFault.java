package org.floc.solver.analysis.datacheck;

import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.data.calendar.PlantCalendar;
import org.floc.solver.analysis.measured.LoggedColumn;

/**
 * Something wrong with one column for some time.
 *
 * @param from a day on the column's calendar, as is the end
 * @param level the value at which it is stuck or its range ends; how far it has drifted
 * @param text a whole sentence or more, without the column's name
 */
public record DataFault(Kind kind, LoggedColumn column, double from, double to, double level, String text) {
    /** The sorts of fault. */
    public enum Kind {
        STUCK("stuck"), FILLED("filled in"), AT_LIMIT("end of range"), DRIFT("drift"), COPY("copy"),
        UNLIKE_LABORATORY("unlike the laboratory");

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    /** Readings within this share of the end of a range lie at it. */
    static final double AT_END = 0.01;

    DataFault of(LoggedColumn other) {
        return new DataFault(kind, other, from, to, level, text);
    }

    /** Whether a reading shows the fault. */
    public boolean marks(double day, double value) {
        return day >= from && day <= to && (kind != Kind.AT_LIMIT || value >= (1 - AT_END) * level);
    }

    /** Whether the readings that it {@link #marks} say nothing of the plant, whichever other data are right. */
    public boolean spoils() {
        return kind == Kind.STUCK || kind == Kind.FILLED || kind == Kind.DRIFT;
    }

    /** As in "from 2024-03-04 09:36 to 2024-03-05 10:00". */
    static String period(PlantCalendar calendar, double from, double to) {
        return calendar.isDated() ? "from " + calendar.text(from) + " to " + calendar.text(to)
                : "from " + calendar.describe(from) + " to " + calendar.describe(to);
    }

    /** To three digits, with the column's unit if it has one. */
    static String amount(double value, LoggedColumn column) {
        return (rough(value) + " " + Units.display(column.unit())).strip();
    }

    public static String rough(double value) {
        return Numbers.format(Numbers.rounded(value, 3));
    }
}

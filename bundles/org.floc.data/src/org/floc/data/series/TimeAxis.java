package org.floc.data.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

import org.floc.data.FileClock;
import org.floc.data.internal.UnitParser;
import org.floc.data.series.TimeColumns.Kind;

/** Collects the time of every row, and makes days since the earliest of them. */
final class TimeAxis {
    /** Beyond this an elapsed time is no time, in any unit. */
    private static final double LATEST = 1e15;

    private final TimeColumns columns;
    private final SeriesMapping mapping;
    private final Report report;
    private final NumberColumn numbers;
    private final DateColumn dates;
    private final Doubles secondsOfDay = new Doubles();
    private final Doubles offsets = new Doubles();
    private double firstOffset = Double.NaN;
    private FileClock clock;

    TimeAxis(TimeColumns columns, SeriesMapping mapping, Report report) {
        this.columns = columns;
        this.mapping = mapping;
        this.report = report;
        this.numbers = new NumberColumn(columns.main(), false);
        this.dates = new DateColumn(columns.main(), mapping.dateOrder(), report);
    }

    /** Takes the row's time if it has one, and tells whether it has. */
    boolean add(Row row) {
        if (columns.kind() == Kind.ELAPSED) {
            NumberCell number = NumberCell.parse(columns.text(row));
            return number != null && Math.abs(number.value()) < LATEST && numbers.add(row);
        }
        TimeCell time = columns.read(row, dates::parse);
        if (time == null) {
            return false;
        }
        firstOffset = secondsOfDay.size() == 0 ? time.offset() : firstOffset;
        // This also catches periods such as 00:00:00-01:00, whose ends read as ever greater offsets.
        if (Double.isNaN(firstOffset) != Double.isNaN(time.offset())
                || Math.abs(time.offset() - firstOffset) > TimeCell.HOUR
                || time.date() == null && !Double.isNaN(time.offset())) {
            throw report.refusal(report.cell(row.line(), columns.main()), "the offset from UTC in "
                    + Report.quote(columns.text(row)) + " does not fit the other rows. Write every time in one zone,"
                    + " and a period as 00:00 - 01:00.");
        }
        if (!Double.isNaN(firstOffset)) {
            offsets.add(time.offset());
        }
        if (time.date() != null) {
            dates.add(time.date(), row.line(), columns.text(row));
        }
        secondsOfDay.add(time.seconds());
        return true;
    }

    String marksShown() {
        return numbers.marksShown();
    }

    /**
     * Days since the earliest row, in the order of the file; NaN for a row that is to be dropped.
     *
     * @param keepsZero whether times without a date count from the file's own zero instead
     */
    double[] settle(String chosenMark, String fileMarks, BitSet hasValues, boolean keepsZero) {
        double[] times = switch (columns.kind()) {
            case ELAPSED -> numbers.settle(chosenMark, fileMarks, report);
            case CLOCK -> overMidnight(secondsOfDay.drain());
            case DAY_AND_CLOCK -> secondsOfDay.drain();
            case DATE, SERIAL, PARTS -> calendar(hasValues);
        };
        double first = keepsZero && clock == null ? 0 : Arrays.stream(times).filter(Double::isFinite).min().orElse(0);
        String unit = columns.kind() == Kind.ELAPSED ? columns.unit() : "s";
        return Arrays.stream(times).map(time -> time - first)
                .map(UnitParser.converter(unit, "d").orElseThrow()).toArray();
    }

    /** Known once the times are settled. */
    Optional<FileClock> clock() {
        return Optional.ofNullable(clock);
    }

    String dateOrder() {
        return dates.order();
    }

    private double[] calendar(BitSet hasValues) {
        double[] seconds = dates.settle(secondsOfDay.drain());
        boolean ending = mapping.stamps().isEmpty() ? columns.columns().stream()
                .anyMatch(column -> Quantities.key(column.name()).endsWith("ending")) : "end".equals(mapping.stamps());
        Instants instants;
        if (Double.isNaN(firstOffset)) {
            instants = new ClockChanges(ending ? Intervals.starts(seconds) : seconds, hasValues)
                    .in(mapping.zone(), report);
        } else {
            instants = Instants.of(seconds, offsets.drain(), true);
            instants = ending ? instants.movedTo(Intervals.starts(instants.seconds())) : instants;
        }
        clock = instants.clock();
        return instants.seconds();
    }

    private double[] overMidnight(double[] seconds) {
        double passed = 0;
        for (int row = 1; row < seconds.length; row++) {
            passed += seconds[row] + passed <= seconds[row - 1] - TimeCell.DAY / 2.0 ? TimeCell.DAY : 0;
            seconds[row] += passed;
        }
        if (passed > 0) {
            report.warn(columns.main().place(), "there are no dates, so a new day starts where the clock passes"
                    + " midnight.");
        }
        return seconds;
    }
}

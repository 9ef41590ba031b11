package org.floc.data.series.calendar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;

import org.floc.data.FileClock;
import org.floc.data.internal.Doubles;
import org.floc.data.internal.TableNotes;
import org.floc.data.internal.UnitParser;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.cells.NumberCell;
import org.floc.data.series.cells.Row;
import org.floc.data.series.cells.TimeCell;
import org.floc.data.series.columns.FoundTable;
import org.floc.data.series.columns.NumberColumn;
import org.floc.data.series.columns.TimeColumns;
import org.floc.data.series.columns.TimeColumns.Kind;
import org.floc.data.series.columns.TimePart;

/** Collects the time of every row, and makes days since the earliest of them. */
public final class TimeAxis {
    /** Beyond this an elapsed time is no time, in any unit. */
    private static final double LATEST = 1e15;
    private static final int GREATEST_OFFSET = 18 * TimeCell.HOUR;

    private final FoundTable table;
    private final TimeColumns columns;
    private final SeriesMapping mapping;
    private final TableNotes report;
    private final NumberColumn numbers;
    private final DateColumn dates;
    private final Doubles secondsOfDay = new Doubles();
    private final Doubles offsets = new Doubles();
    private int size;
    private double firstOffset = Double.NaN;
    private double lastOffset;
    private TimeCell last;
    /** How many midnights the clock has passed since a row last had a date, and whether it has run forward. */
    private int midnights;
    private boolean forward;
    private FileClock clock;

    public TimeAxis(FoundTable table, SeriesMapping mapping) {
        this.table = table;
        this.columns = table.time();
        this.mapping = mapping;
        this.report = table.report();
        this.numbers = new NumberColumn(columns.main());
        this.dates = new DateColumn(columns.main(), mapping.dateOrder(), table.shape().headings(), report);
    }

    /**
     * Takes the row's time if it has one, and tells whether it has.
     *
     * @param runsOn whether the row has the date of the one before, and so is a day later if the clock passed midnight
     */
    public boolean add(Row row, boolean runsOn) {
        boolean added = columns.kind() == Kind.ELAPSED ? addNumber(row) : addTime(row, runsOn);
        size += added ? 1 : 0;
        return added;
    }

    public String marksShown() {
        return numbers.marksShown();
    }

    /**
     * Days since the earliest row, in the order of the file; NaN for a row that is to be dropped.
     *
     * @param keepsZero whether times without a date count from the file's own zero instead
     */
    public double[] settle(String fileMarks, BitSet hasValues, boolean keepsZero) {
        double[] times = switch (columns.kind()) {
            case ELAPSED -> numbers.settle(size, mapping.decimalMark(), fileMarks, report);
            case CLOCK -> undated(overMidnight(secondsOfDay.drain()));
            case DAY_AND_CLOCK -> undated(secondsOfDay.drain());
            case DATE, SERIAL, PARTS -> dated(hasValues);
        };
        double first = keepsZero && clock == null ? 0 : Arrays.stream(times).filter(Double::isFinite).min().orElse(0);
        String unit = columns.kind() == Kind.ELAPSED ? columns.unit() : "s";
        return Arrays.stream(times).map(time -> time - first)
                .map(UnitParser.converter(unit, "d").orElseThrow()).toArray();
    }

    /** Known once the times are settled. */
    public Optional<FileClock> clock() {
        return Optional.ofNullable(clock);
    }

    public String dateOrder() {
        return dates.order();
    }

    private boolean addNumber(Row row) {
        String cell = columns.text(row);
        NumberCell number = NumberCell.parse(cell);
        return number != null && Math.abs(number.value()) < LATEST && numbers.put(size, row, cell);
    }

    private boolean addTime(Row row, boolean runsOn) {
        TimeCell time = columns.read(row, dates::parse);
        boolean bare = time == null && last != null && columns.kind() == Kind.DATE && columns.columns().size() == 1;
        time = bare ? belowDate(columns.text(row)) : time;
        if (time == null) {
            return false;
        }
        takeOffset(time, row);
        if (time.date() != null) {
            dates.add(time.date(), row.line(), columns.text(row));
        }
        if ((runsOn || bare) && Objects.equals(time.date(), last.date()) && !columns.has(TimePart.PERIOD)) {
            midnights += forward && time.seconds() <= last.seconds() - TimeCell.DAY / 2.0 ? 1 : 0;
            forward |= time.seconds() > last.seconds();
        } else {
            midnights = 0;
        }
        secondsOfDay.add(time.seconds() + (double) midnights * TimeCell.DAY);
        last = time;
        return true;
    }

    private TimeCell belowDate(String cell) {
        TimeCell time = TimeCell.parse(cell);
        return time == null || time.seconds() > TimeCell.DAY ? null
                : new TimeCell(last.date(), time.seconds(), time.offset());
    }

    private void takeOffset(TimeCell time, Row row) {
        if (size == 0) {
            firstOffset = time.offset();
            lastOffset = firstOffset;
        }
        // This also catches periods such as 00:00:00-01:00, whose ends read as ever greater offsets.
        boolean drifts = Math.abs(time.offset() - firstOffset) > TimeCell.HOUR && time.offset() != 0 && firstOffset != 0
                || time.offset() < 0 && lastOffset < 0 && Math.abs(time.offset() - lastOffset) > TimeCell.HOUR;
        if (Double.isNaN(firstOffset) != Double.isNaN(time.offset()) || drifts
                || Math.abs(time.offset()) > GREATEST_OFFSET || time.date() == null && !Double.isNaN(time.offset())) {
            throw report.refusal(report.cell(row.line(), columns.main()), "the offset from UTC in "
                    + TableNotes.quote(columns.text(row)) + " does not fit the other rows. State it with every time or"
                    + " with none, and write a period as 00:00 - 01:00.");
        }
        if (!Double.isNaN(firstOffset)) {
            offsets.add(time.offset());
            lastOffset = time.offset();
        }
    }

    private double[] dated(BitSet hasValues) {
        double[] clocks = secondsOfDay.drain();
        Instants instants = new Placement(table, mapping, hasValues).of(dates.settle(clocks), clocks, offsets.drain());
        if (Arrays.stream(instants.seconds()).allMatch(Double::isNaN)) {
            throw report.refusal("its only rows lie in an hour that the clocks skip. Check the time zone.");
        }
        clock = instants.clock();
        return instants.seconds();
    }

    private double[] undated(double[] seconds) {
        return "end".equals(mapping.stamps()) ? Intervals.starts(seconds) : seconds;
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

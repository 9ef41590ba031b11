package org.floc.data.series;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

import org.floc.data.FileClock;
import org.floc.data.TimeSeries;

/**
 * A series read from a file, and how the file was understood.
 *
 * @param series at least one row and one column of finite values, in days that really passed since the earliest row
 * @param warnings every gap filled and every assumption made, each a whole message that names the file
 * @param decimalMark a point or a comma; empty if no number shows one
 * @param dateOrder one of {@link SeriesMapping#DATE_ORDERS}; empty unless the dates need one
 * @param columns every column of the file, in its order; then, for a long table, one for each of its tags
 * @param clock the dates of the series' days, if the file has dates
 * @param lines the line of the file, counted from 1, from which each row of the series comes
 */
public record SeriesFile(TimeSeries series, List<String> warnings, FileLayout layout, String decimalMark,
        String dateOrder, List<SourceColumn> columns, Optional<FileClock> clock, IntUnaryOperator lines) {
    public SeriesFile {
        warnings = List.copyOf(warnings);
        columns = List.copyOf(columns);
    }

    /** For a file whose clock is in no known zone and is never changed. */
    public SeriesFile(TimeSeries series, List<String> warnings, Optional<LocalDateTime> start, FileLayout layout,
            String decimalMark, String dateOrder, List<SourceColumn> columns) {
        this(series, warnings, layout, decimalMark, dateOrder, columns, start.map(FileClock::of),
                row -> layout.firstDataLine() + row);
    }

    /** The wall clock of the earliest row, if the file has dates. A row for an interval counts from its start. */
    public Optional<LocalDateTime> start() {
        return clock.map(FileClock::start);
    }

    /** The offset from UTC of the earliest row, if the file states offsets or a zone, or the mapping gives one. */
    public Optional<ZoneOffset> offset() {
        return clock.flatMap(FileClock::offset);
    }

    /** What the file's clock shows on a day of the series, if the file has dates. */
    public Optional<LocalDateTime> wallClock(double day) {
        return clock.map(dates -> dates.wallClock(day));
    }
}

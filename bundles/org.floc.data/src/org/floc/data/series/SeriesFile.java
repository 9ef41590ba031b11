package org.floc.data.series;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.floc.data.TimeSeries;

/**
 * A series read from a file, and how the file was understood.
 *
 * @param series at least one row and one column of finite values, in days from the earliest row
 * @param warnings every gap filled and every assumption made, each a whole message that names the file
 * @param start the date and clock time of the earliest row, if the file has dates
 * @param decimalMark a point or a comma; empty if no number shows one
 * @param dateOrder one of {@link SeriesMapping#DATE_ORDERS}; empty unless the dates need one
 * @param columns every column of the file, in its order
 */
public record SeriesFile(TimeSeries series, List<String> warnings, Optional<LocalDateTime> start, FileLayout layout,
        String decimalMark, String dateOrder, List<SourceColumn> columns) {
    public SeriesFile {
        warnings = List.copyOf(warnings);
        columns = List.copyOf(columns);
    }
}

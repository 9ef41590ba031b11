package org.floc.data.series;

import java.util.List;
import org.floc.data.TimeSeries;

/** A series read from a file, in days from its first row and in Floc's units, with what the user should know. */
public record SeriesFile(TimeSeries series, List<String> warnings) {
    public SeriesFile {
        warnings = List.copyOf(warnings);
    }
}

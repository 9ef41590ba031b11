package org.floc.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

import org.floc.data.CsvWriter;
import org.floc.data.FileClock;
import org.floc.data.TimeSeries;
import org.floc.data.XlsxWriter;
import org.floc.data.calendar.PlantCalendar;

/** Writes a series of a result with its dates. */
public final class SeriesExport {
    private SeriesExport() {
    }

    public static boolean isWorkbook(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** As a workbook if the file's name says so, and else as CSV. */
    public static void write(Path file, TimeSeries series, PlantCalendar calendar) throws IOException {
        Optional<FileClock> clock = calendar.clock(series.size() == 0 ? 0 : series.time(series.size() - 1));
        if (clock.isPresent() && isWorkbook(file)) {
            XlsxWriter.write(file, series, clock.get());
        } else if (clock.isPresent()) {
            CsvWriter.write(file, series, clock.get());
        } else if (isWorkbook(file)) {
            XlsxWriter.write(file, series);
        } else {
            CsvWriter.write(file, series);
        }
    }
}

package org.floc.data.series;

import java.nio.file.Path;
import java.util.List;

import org.floc.data.Column;
import org.floc.data.Heap;
import org.floc.data.InputException;

/**
 * Reads a time series from CSV, TSV, a text table or XLSX, gzipped or not. {@code docs/data-files.md} lists what is
 * understood. Safe between threads.
 */
public final class SeriesReader {
    private static final RecentFiles RECENT = new RecentFiles();

    private SeriesReader() {
    }

    /** Reads with {@link SeriesMapping#AUTOMATIC}. */
    public static SeriesFile read(Path file) {
        return read(file, SeriesMapping.AUTOMATIC);
    }

    /**
     * Reads the whole file. Recognised columns get Floc's names and units; other numbers keep their own.
     *
     * @throws InputException if the file is missing, too large, damaged or ambiguous, or does not fit the mapping
     */
    public static SeriesFile read(Path file, SeriesMapping mapping) {
        return read(file, mapping, false);
    }

    /**
     * Reads measurements, to which nothing may be added: a gap stays NaN, and times without a date keep the zero that
     * the file gives them. It throws as {@link #read} does.
     */
    public static SeriesFile readAsMeasured(Path file, SeriesMapping mapping) {
        return read(file, mapping, true);
    }

    private static SeriesFile read(Path file, SeriesMapping mapping, boolean asMeasured) {
        return Heap.reading(file, () -> {
            byte[] content = DataFile.content(file);
            return RECENT.get(List.of(file, mapping, asMeasured), content, () -> new Assembly(
                    FoundTable.in(DataFile.of(file.toString(), content), mapping), mapping, asMeasured).run());
        });
    }

    /**
     * The sheets, columns and first rows alone, so that a user can write a mapping for a file that {@link #read}
     * refuses. Of the mapping only the sheet counts.
     *
     * @throws InputException if the file holds no table
     */
    public static FileLayout layout(Path file, SeriesMapping mapping) {
        return Heap.reading(file, () -> FoundTable.layout(DataFile.open(file), mapping));
    }

    /** The quantities that headers are mapped to, with Floc's unit for each. */
    public static List<Column> quantities() {
        return Quantities.all();
    }
}

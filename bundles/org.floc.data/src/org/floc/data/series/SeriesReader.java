package org.floc.data.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

import org.floc.data.Column;
import org.floc.data.Heap;
import org.floc.data.InputException;
import org.floc.data.series.bytes.FileContent;
import org.floc.data.series.cells.DataFile;
import org.floc.data.series.columns.FoundTable;
import org.floc.data.series.columns.Quantities;

/**
 * Reads a time series from CSV, TSV, a text table or a workbook, packed or not. {@code docs/data-files.md} lists what
 * is understood. Safe between threads.
 */
public final class SeriesReader {
    private static final SeriesCache RECENT = new SeriesCache();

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
            FileContent content = FileContent.of(file);
            Supplier<SeriesFile> parser = () -> new SeriesAssembly(FoundTable.in(
                    DataFile.of(file.toString(), content, mapping.encoding()), mapping), mapping).run(asMeasured);
            return content.held().map(bytes -> RECENT.get(List.of(file, mapping, asMeasured), bytes, parser))
                    .orElseGet(parser);
        });
    }

    /**
     * The sheets, columns and first rows alone, so that a user can write a mapping for a file that {@link #read}
     * refuses. Only a long table is read to its end, for its tags.
     *
     * @throws InputException if the file holds no table
     */
    public static FileLayout layout(Path file, SeriesMapping mapping) {
        return Heap.reading(file, () -> {
            DataFile data = DataFile.open(file, mapping.encoding());
            try {
                return new SeriesAssembly(FoundTable.in(data, SeriesMapping.AUTOMATIC.withSheet(mapping.sheet())),
                        mapping)
                        .layout();
            } catch (InputException e) {
                return FoundTable.layout(data, mapping);
            }
        });
    }

    /** The one of the {@link #quantities} that a header without its unit names. */
    public static Optional<Column> quantity(String name) {
        return Quantities.find(name);
    }

    /** The quantities that headers are mapped to, with Floc's unit for each. */
    public static List<Column> quantities() {
        return Quantities.all();
    }
}

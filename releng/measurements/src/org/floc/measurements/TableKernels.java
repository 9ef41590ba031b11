package org.floc.measurements;

import java.nio.file.Path;

import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Reads a CSV file of four columns. */
@State(Scope.Thread)
public class TableKernels {
    private final Path file = Specimens.influent(Specimens.ROWS);

    @Benchmark
    public SeriesFile read70000Rows() {
        return SeriesReader.read(file);
    }
}

package org.floc.report;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.floc.api.result.Provenance;
import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.data.Column;
import org.floc.data.CsvWriter;
import org.floc.data.Table;
import org.floc.data.TimeSeries;

/**
 * A result with what led to it.
 *
 * @param command the words of a command line that repeats the run
 */
public record Report(Request request, Result result, List<String> command) {
    /** The name of the page in a folder of results. */
    public static final String PAGE = "report.html";
    private static final String METRICS = "metrics.csv";

    public Report {
        command = List.copyOf(command);
    }

    /** The words that repeat a run of the plant with this path or this {@code example:NAME}. */
    public static List<String> command(String plant, Provenance run) {
        List<String> words = new ArrayList<>(List.of("floc", "run", plant, Objects.toString(run.study(), "")));
        run.overrides().forEach((path, value) -> words.addAll(List.of("--set", path + "=" + value)));
        words.addAll(List.of("--seed", Long.toString(run.seed())));
        return List.copyOf(words);
    }

    /** Throws an {@link IOException} if {@link #writeTo} is bound to fail. It leaves nothing behind. */
    public static void checkWritable(Path folder) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new FileSystemException(existing.toString(), null, existing + " is not a folder");
        }
        Files.delete(Files.createTempFile(existing, ".floc-", ".tmp"));
        for (Path file : List.of(folder.resolve(PAGE), folder.resolve(METRICS))) {
            if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
                throw new FileSystemException(file.toString(), null, file + " cannot be replaced");
            }
        }
    }

    /** Writes {@code metrics.csv} and a CSV file for each shape into a folder, which is made if need be. */
    public List<Path> writeTo(Path folder) throws IOException {
        Map<Path, Table> tables = new LinkedHashMap<>();
        tables.put(folder.resolve(METRICS), metrics());
        result.tables().forEach((name, table) -> tables.put(csv(folder, name), table));
        result.fronts().forEach((name, front) -> tables.put(csv(folder, name), front.points()));
        result.schedules().forEach((name, schedule) -> tables.put(csv(folder, name), schedule.table()));
        List<Path> files = new ArrayList<>(tables.keySet());
        result.series().keySet().forEach(name -> files.add(csv(folder, name)));

        Files.createDirectories(folder);
        for (Map.Entry<Path, Table> table : tables.entrySet()) {
            CsvWriter.write(table.getKey(), table.getValue());
        }
        for (Map.Entry<String, TimeSeries> series : result.series().entrySet()) {
            CsvWriter.write(csv(folder, series.getKey()), series.getValue());
        }
        return files;
    }

    private static Path csv(Path folder, String name) {
        return folder.resolve(name + ".csv");
    }

    private Table metrics() {
        return new Table(Stream.of("metric", "value", "unit").map(name -> new Column(name, "")).toList(), result
                .metrics().stream().map(each -> List.<Object>of(each.key(), each.value(), each.unit())).toList());
    }
}

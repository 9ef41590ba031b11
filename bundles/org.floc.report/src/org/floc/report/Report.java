package org.floc.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.api.result.Provenance;
import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.api.study.NamedFiles;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.data.AtomicFile;
import org.floc.data.CsvWriter;
import org.floc.data.InputException;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.data.XlsxWriter;
import org.floc.data.calendar.DatedTables;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Labels;

/**
 * A result with what led to it.
 *
 * @param command the words of a command line that repeats the run
 */
public record Report(Request request, Result result, List<String> command) {
    /** The name of the page in a folder of results. */
    public static final String PAGE = "report.html";
    private static final String METRICS = "metrics.csv";
    private static final String WORKBOOK = "tables.xlsx";
    /** A longer table is left to its CSV file, which is far quicker to write. */
    private static final int MOST_CELLS = 1_000_000;
    /** Words that mean the same to every shell without quotes. */
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./:=+@%-]+");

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

    /** The options that give any run the {@link Result#changes}, each ready for a shell. */
    public static List<String> options(Result result) {
        return result.changes().entrySet().stream()
                .map(change -> "--set " + quoted(change.getKey() + "=" + change.getValue())).toList();
    }

    /** One word, as a POSIX shell needs it. */
    public static String quoted(String word) {
        return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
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

    /** One page that needs no other file and holds no script. */
    public String html() {
        return new Page(this).html();
    }

    /**
     * Writes the {@link #PAGE}, {@code metrics.csv}, a CSV file for each shape, a workbook of the tables and a calendar
     * for each planned schedule into a folder, which is made if need be, and returns the files. Each replaces one of
     * its name in one step.
     *
     * @throws InputException if that would replace a data file of the run; nothing is then written
     */
    public List<Path> writeTo(Path folder) throws IOException {
        Map<Path, Table> tables = new LinkedHashMap<>();
        tables.put(folder.resolve(METRICS), new Digest(result).metrics());
        result.tables().forEach((name, table) -> tables.put(csv(folder, name), table));
        result.fronts().forEach((name, front) -> tables.put(csv(folder, name), front.points()));
        result.schedules().forEach((name, schedule) -> tables.put(csv(folder, name), schedule.table()));
        tables.replaceAll((file, table) -> DatedTables.of(table, result.calendar()));
        List<Path> files = new ArrayList<>(tables.keySet());
        result.series().keySet().forEach(name -> files.add(csv(folder, name)));
        Map<Path, Schedule> agendas = new LinkedHashMap<>();
        result.schedules().forEach((name, schedule) -> schedule.detail()
                .ifPresent(detail -> agendas.put(folder.resolve(name + ".ics"), schedule)));
        files.addAll(agendas.keySet());
        files.add(folder.resolve(WORKBOOK));
        files.addFirst(folder.resolve(PAGE));
        spareInputs(files);

        Files.createDirectories(folder);
        for (Map.Entry<Path, Table> table : tables.entrySet()) {
            CsvWriter.write(table.getKey(), table.getValue());
        }
        for (Map.Entry<String, TimeSeries> series : result.series().entrySet()) {
            SeriesExport.write(csv(folder, series.getKey()), series.getValue(), result.calendar());
        }
        for (Map.Entry<Path, Schedule> agenda : agendas.entrySet()) {
            Agenda.write(agenda.getKey(), result.provenance().plant(), agenda.getValue(), result.calendar());
        }
        XlsxWriter.write(folder.resolve(WORKBOOK), sheets(tables));
        AtomicFile.write(folder.resolve(PAGE), html().getBytes(StandardCharsets.UTF_8));
        return List.copyOf(files);
    }

    private static Map<String, Table> sheets(Map<Path, Table> files) {
        Map<String, Table> sheets = new LinkedHashMap<>();
        files.forEach((file, table) -> {
            if ((long) table.rows().size() * table.columns().size() <= MOST_CELLS
                    && table.columns().size() <= XlsxWriter.MOST_COLUMNS) {
                sheets.put(file.getFileName().toString().replaceFirst("\\.csv$", ""), table);
            }
        });
        return sheets;
    }

    PlantCase asRun() {
        return result.plant().orElse(request.plant());
    }

    private void spareInputs(List<Path> files) throws IOException {
        Stream<String> series = Stream.of(request.plant(), asRun())
                .flatMap(each -> NamedFiles.in(each.plant()).stream());
        Path folder = request.plant().folder();
        for (String text : Stream.concat(series, result.provenance().settings().values().stream()).toList()) {
            if (Labels.isBlank(text) || DataPaths.objection(folder, text).isPresent()) {
                continue;
            }
            for (Path file : files) {
                if (Files.exists(file) && Files.isSameFile(file, DataPaths.resolve(folder, text))) {
                    throw new InputException(file + " is a data file of this plant, and a result would replace it. "
                            + "Nothing was written. Choose another folder.");
                }
            }
        }
    }

    private static Path csv(Path folder, String name) {
        return folder.resolve(name + ".csv");
    }
}

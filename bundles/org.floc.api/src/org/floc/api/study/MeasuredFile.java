package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Items;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.data.series.SourceColumn;

/** A study's file of measurements, and which of its columns stands for which path of the plant. */
public final class MeasuredFile {
    /** The name of the setting that names the file, which is read with the study's mapping. */
    public static final String SETTING = "measurements";
    /** The name of the setting that lists the paths that are read, each with its header if that differs. */
    public static final String PROBES = "probes";
    /** Keeps the reader from taking a column for one of the influent's quantities. */
    private static final String MARK = "logged ";

    private final Path file;
    private final SeriesMapping stored;
    private final List<String> headers;
    /** Whether the setting has chosen the columns. */
    private final boolean chosen;
    /** The header for each path. */
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();

    /**
     * Finds the columns by the setting {@link #PROBES}. If that is empty, it takes those to which the mapping gives a
     * path, and those that are named like one.
     *
     * @param probes as a {@link PathList} reads that setting
     * @param offered the paths that are of use
     * @throws InputException if the file holds no table, or the mapping has two columns for a path
     */
    public MeasuredFile(Path file, SeriesMapping stored, Map<String, String> probes, Collection<String> offered) {
        this.file = file;
        this.stored = stored;
        chosen = !probes.isEmpty();
        headers = SeriesReader.layout(file, stored).columns();
        Map<String, String> mapped = new LinkedHashMap<>();
        for (SeriesMapping.Entry entry : stored.columns()) {
            for (String path : entry.isIgnored() || isHelper(entry) ? List.<String>of() : listed(entry.quantity())) {
                if (mapped.put(path, entry.source()) != null) {
                    throw new InputException("The mapping has two columns for " + path + ". Leave one of them out.");
                }
            }
        }
        probes.forEach((path, header) -> sources.put(path,
                header.isEmpty() ? mapped.getOrDefault(path, path) : header));
        if (probes.isEmpty()) {
            sources.putAll(mapped);
            headers.stream().filter(header -> entry(stored, header).quantity().isEmpty())
                    .forEach(header -> takeByName(header, offered));
        }
    }

    /** The paths in the quantity of a column, which semicolons part. */
    public static List<String> listed(String quantity) {
        return Items.of(quantity + ";");
    }

    /** The place of a path in the series that is {@link #read}, or -1 if it has no numbers. */
    public static int indexOf(String path, TimeSeries series) {
        return IntStream.range(0, series.columns().size())
                .filter(k -> listed(pathOf(series.columns().get(k).name())).contains(path)).findFirst().orElse(-1);
    }

    /**
     * The numbers of a path in the file that was {@link #read}.
     *
     * @param conversion is given the file's unit, which may be empty
     * @throws InputException if there are none, or the conversion refuses
     */
    public double[] values(SeriesFile read, String path, Function<String, DoubleUnaryOperator> conversion) {
        int index = indexOf(path, read.series());
        if (index < 0) {
            throw new InputException(file + " has no numbers for " + path + ". Write any words in its cells, such as "
                    + "the names of phases, as numbers. Or leave its column out in the mapping, "
                    + "or list the other columns in the setting probes, each of them once.");
        }
        try {
            return DoubleStream.of(read.series().values(index))
                    .map(conversion.apply(read.series().columns().get(index).unit())).toArray();
        } catch (InputException e) {
            throw new InputException(file + ", column for " + path + ": " + e.getMessage(), e);
        }
    }

    /** Names the columns that nobody has chosen or left out, and that stand for nothing. */
    public Optional<String> unused(SeriesFile read) {
        List<String> idle = read.columns().stream().filter(column -> column.role() == SourceColumn.Role.IGNORED
                && column.use() == SourceColumn.Use.NONE).map(SourceColumn::source)
                .filter(header -> entry(stored, header).quantity().isEmpty())
                .filter(header -> !unknown.contains(withoutUnit(header))).toList();
        return idle.isEmpty() || chosen ? Optional.empty() : Optional.of(file + ": these columns are neither inputs "
                + "nor probes, so they drive nothing and are not scored: " + String.join(", ", idle)
                + ". To use one, map it to a path.");
    }

    /** The path for which a column of the series that is {@link #read} stands. */
    public static String pathOf(String column) {
        return column.startsWith(MARK) ? column.substring(MARK.length()) : column;
    }

    public static String withoutUnit(String header) {
        return header.replaceFirst("\\s*(\\[[^\\[]*\\]|\\([^(]*\\))$", "");
    }

    public SeriesMapping mapping() {
        return stored;
    }

    public List<String> headers() {
        return headers;
    }

    /** Those for which a column was asked for or found. */
    public List<String> paths() {
        return List.copyOf(sources.keySet());
    }

    /** The header for each of the {@link #paths}. */
    public Map<String, String> sources() {
        return Collections.unmodifiableMap(sources);
    }

    /** The names of the columns that look like paths, but are none that is offered. */
    public List<String> unknown() {
        return List.copyOf(unknown);
    }

    /** Reads the columns of the {@link #paths}, and no others. It throws as {@link SeriesReader#read} does. */
    public SeriesFile read() {
        SeriesMapping mapping = stored;
        for (String header : headers) {
            mapping = isHelper(entry(stored, header)) ? mapping : mapping.withColumn(header, SeriesMapping.IGNORE, "");
        }
        for (String header : new LinkedHashSet<>(sources.values())) {
            mapping = mapping.withColumn(header, MARK + sources.keySet().stream()
                    .filter(path -> sources.get(path).equals(header)).map(Items::written)
                    .collect(Collectors.joining("; ")), entry(stored, header).unit());
        }
        return SeriesReader.readAsMeasured(file, mapping);
    }

    /** Whether the mapping says that a column holds no readings, but at most something about them. */
    public static boolean isHelper(SeriesMapping.Entry entry) {
        return Stream.of(SeriesMapping.TAG, SeriesMapping.UNIT, SeriesMapping.QUALITY, SeriesMapping.TEXT)
                .anyMatch(entry.quantity()::equalsIgnoreCase);
    }

    private void takeByName(String header, Collection<String> offered) {
        String name = withoutUnit(header);
        List<String> alike = offered.stream().filter(name::equalsIgnoreCase).distinct().toList();
        if (alike.contains(name)) {
            sources.putIfAbsent(name, header);
        } else if (alike.size() == 1
                && headers.stream().map(MeasuredFile::withoutUnit).filter(name::equalsIgnoreCase).count() == 1) {
            sources.putIfAbsent(alike.getFirst(), header);
        } else if (name.matches(".*\\p{L}.*\\.\\p{L}.*")) {
            unknown.add(name);
        }
    }

    /** What a mapping says of a column, which may be nothing. */
    public static SeriesMapping.Entry entry(SeriesMapping stored, String header) {
        return stored.columns().stream().filter(entry -> List.of(header, withoutUnit(header)).contains(entry.source())
                || withoutUnit(entry.source()).equals(header)).findFirst()
                .orElse(new SeriesMapping.Entry(header, "", ""));
    }
}

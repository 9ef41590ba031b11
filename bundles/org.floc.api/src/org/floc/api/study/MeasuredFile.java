package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;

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
        headers = SeriesReader.layout(file, stored).columns();
        Map<String, String> mapped = new LinkedHashMap<>();
        for (SeriesMapping.Entry entry : stored.columns()) {
            if (!entry.quantity().isEmpty() && !entry.isIgnored() && !isHelper(entry)
                    && mapped.put(entry.quantity(), entry.source()) != null) {
                throw new InputException("The study's mapping has two columns for " + entry.quantity()
                        + ". Leave one of them out.");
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

    /** The place of a path in the series that is {@link #read}, or -1 if it has no numbers. */
    public static int indexOf(String path, TimeSeries series) {
        return series.indexOf(MARK + path);
    }

    /** The path for which a column of the series that is {@link #read} stands. */
    public static String pathOf(String column) {
        return column.startsWith(MARK) ? column.substring(MARK.length()) : column;
    }

    public static String withoutUnit(String header) {
        return header.replaceFirst("\\s*(\\[[^\\[]*\\]|\\([^(]*\\))$", "");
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
        for (Map.Entry<String, String> source : sources.entrySet()) {
            mapping = mapping.withColumn(source.getValue(), MARK + source.getKey(),
                    entry(stored, source.getValue()).unit());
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

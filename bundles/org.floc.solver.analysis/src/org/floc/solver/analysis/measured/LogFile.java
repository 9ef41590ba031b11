package org.floc.solver.analysis.measured;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.Job;
import org.floc.api.study.PathList;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.data.Units;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.engine.ControlLoop;
import org.floc.engine.Flowsheet;
import org.floc.engine.influent.Feed;

/** Reads a {@link Logbook} from a user's file, and brings its times and units to those of the plant. */
public final class LogFile {
    public static final Setting DATE_ORDER = Setting.choice("dateOrder", SeriesMapping.DATE_ORDERS, "",
            "How to read dates such as 01/02/03, where the measurements leave it open.").when("measurements!=");
    public static final List<Setting> SETTINGS = List.of(
            Setting.file("measurements", "A data file of what was measured at the plant. It may have gaps."),
            Setting.text("probes", "", "What is measured, as PATH; PATH, or PATH: HEADER where the file has another "
                    + "name for it. If empty, every column that is named like a probe. A column for what a controller "
                    + "could move, such as tank5.kla, is how the plant was operated."),
            DATE_ORDER);

    /** Keeps the reader from taking a column for one of the influent's quantities. */
    private static final String MARK = "logged ";
    /** A composite may reach out of the influent's days by this share of its length. */
    private static final double OVERHANG = 0.1;

    private final Job job;
    private final Settings settings;
    private final Path file;
    private final Consumer<String> warnings;

    public LogFile(Job job, Consumer<String> warnings) {
        this.job = job;
        settings = job.settings();
        this.warnings = warnings;
        file = settings.file("measurements").orElseThrow(() -> new InputException(
                "There are no measurements. Name their file in the setting measurements."));
    }

    /** Readings outside the days that the feeds cover are left out. It reads the {@link SamplingPlan#SETTINGS}. */
    public Logbook read(Flowsheet plant, List<Feed> feeds) {
        Set<String> controlled = plant.controllers().stream().flatMap(loop -> loop.outputs().stream())
                .map(ControlLoop.Signal::path).collect(Collectors.toSet());
        List<Column> levers = plant.levers().stream().filter(lever -> !controlled.contains(lever.name())).toList();
        List<Column> offered = Stream.concat(levers.stream(), plant.probes().stream()).toList();
        List<String> headers = SeriesReader.layout(file, SeriesMapping.AUTOMATIC).columns();
        Map<String, String> sources = sources(headers, offered);
        List<Column> columns = Logbook.pick("probes", sources.keySet(), offered, plant.biology());
        if (levers.containsAll(columns)) {
            throw unnamed(plant.probes().getLast(), headers);
        }
        SeriesFile read = open(headers, sources);
        double offset = read.start().map(start -> offset(start, feeds)).orElse(0.0);
        int[] rows = covered(read.series(), offset, feeds);
        TimeSeries readings = part(read.series(), rows, offset,
                columns.stream().filter(each -> !levers.contains(each)));
        // From days of the influent to days since a midnight.
        double clock = read.start().map(start -> start.toLocalTime().toSecondOfDay() / 86_400.0 - offset).orElse(0.0);
        List<Sampling> samplings = new SamplingPlan(settings, warnings).choose(
                Spot.of(readings.columns(), job.plant().plant(), plant),
                spot -> rhythm(readings, spot, clock, read.start().isPresent()));
        return whole(new Logbook(readings,
                checked(part(read.series(), rows, offset, columns.stream().filter(levers::contains))), samplings),
                end(feeds));
    }

    private static Rhythm rhythm(TimeSeries readings, Spot spot, double clock, boolean dated) {
        double[] values = readings.values(spot.probe().name());
        return Rhythm.of(dated, IntStream.range(0, values.length).filter(row -> Double.isFinite(values[row]))
                .mapToDouble(row -> readings.time(row) + clock).toArray());
    }

    /** Without the composites of which a part was collected outside the influent's days. */
    private Logbook whole(Logbook log, double end) {
        return log.without((column, row) -> {
            Sampling sampling = log.samplings().get(column);
            double day = log.readings().time(row);
            return sampling.isComposite()
                    && Math.max(-sampling.from(day), sampling.until(day) - end) > OVERHANG * sampling.length();
        }, column -> log.samplings().get(column).words() + " would reach beyond " + days(end) + " there. If it was "
                + "taken otherwise, say so in the setting samplingOf.", warnings);
    }

    private static double end(List<Feed> feeds) {
        return feeds.stream().mapToDouble(Feed::span).reduce(Feed.MOST_DAYS, Math::min);
    }

    private static String days(double end) {
        return "the influent's days 0 to " + Numbers.format(end);
    }

    /** Those of the offered columns for which the file has numbers, in all its rows and on its own clock. */
    public TimeSeries read(List<Column> offered) {
        List<String> headers = SeriesReader.layout(file, SeriesMapping.AUTOMATIC).columns();
        Map<String, String> sources = sources(headers, offered);
        List<Column> columns = Logbook.pick("probes", sources.keySet(), offered, job.flowsheet().biology());
        if (columns.isEmpty()) {
            throw unnamed(offered.getFirst(), headers);
        }
        TimeSeries series = open(headers, sources).series();
        return part(series, IntStream.range(0, series.size()).toArray(), 0,
                columns.stream().filter(column -> series.indexOf(MARK + column.name()) >= 0));
    }

    private InputException unnamed(Column example, List<String> headers) {
        return new InputException(file + " has no column that is named like a probe of the plant, such as "
                + example.name() + ". Rename its columns, or write PATH: HEADER in the setting probes. It has "
                + String.join(", ", headers) + "." + headers.stream().map(LogFile::withoutUnit)
                        .flatMap(name -> Uncarried.reason(name, job.flowsheet().biology()).stream()).distinct()
                        .map(reason -> " " + reason).collect(Collectors.joining()));
    }

    private static String withoutUnit(String header) {
        return header.replaceFirst("\\s*(\\[[^\\[]*\\]|\\([^(]*\\))$", "");
    }

    private SeriesFile open(List<String> headers, Map<String, String> sources) {
        SeriesMapping mapping = SeriesMapping.AUTOMATIC
                .withDateOrder(settings.parse("dateOrder", String::strip));
        for (String header : headers) {
            mapping = mapping.withColumn(header, SeriesMapping.IGNORE, "");
        }
        for (Map.Entry<String, String> source : sources.entrySet()) {
            mapping = mapping.withColumn(source.getValue().isEmpty() ? source.getKey() : source.getValue(),
                    MARK + source.getKey(), "");
        }
        SeriesFile read = SeriesReader.readAsMeasured(file, mapping);
        read.warnings().forEach(warnings);
        if (settings.has(DATE_ORDER.name()) && read.start().isEmpty()) {
            warnings.accept("setting dateOrder: it has no effect, because " + file + " has no dates. Leave it empty.");
        }
        return read;
    }

    /** The header for each path; empty where that is the path itself. */
    private Map<String, String> sources(List<String> headers, List<Column> offered) {
        if (settings.has("probes")) {
            return settings.parse("probes", PathList::read);
        }
        Map<String, String> sources = new LinkedHashMap<>();
        for (String header : headers) {
            String name = withoutUnit(header);
            if (offered.stream().anyMatch(column -> column.name().equals(name))) {
                sources.putIfAbsent(name, header);
            } else if (name.matches(".*\\p{L}.*\\.\\p{L}.*")) {
                warnings.accept(file + ": \"" + name + "\" is no probe of use here, and is left out. "
                        + Uncarried.hint(name, job.flowsheet().biology(), offered.stream().map(Column::name).toList()));
            }
        }
        return sources;
    }

    /** The day of the influent on which the file begins. Only a data file's dates are those of the site. */
    private double offset(LocalDateTime start, List<Feed> feeds) {
        LocalDateTime zero = feeds.stream().filter(feed -> Double.isFinite(feed.span()))
                .flatMap(feed -> feed.start().stream()).findFirst().orElseGet(() -> {
                    warnings.accept(file + " has dates, but the influent has no data with dates. The run begins at "
                            + "midnight on " + start.toLocalDate() + ".");
                    return start.toLocalDate().atStartOfDay();
                });
        return Duration.between(zero, start).toSeconds() / 86_400.0;
    }

    private int[] covered(TimeSeries series, double offset, List<Feed> feeds) {
        double end = end(feeds);
        int[] rows = IntStream.range(0, series.size())
                .filter(row -> series.time(row) + offset >= 0 && series.time(row) + offset <= end + 1.0 / 1440)
                .toArray();
        String days = days(end);
        if (rows.length == 0) {
            throw new InputException(file + " runs from day " + Numbers.format(series.time(0) + offset) + " to "
                    + Numbers.format(series.time(series.size() - 1) + offset) + ", outside " + days
                    + ". Give an influent for the same period.");
        }
        if (rows.length < series.size()) {
            warnings.accept(file + ": " + (series.size() - rows.length) + " of its rows lie outside " + days
                    + ", and are left out.");
        }
        return rows;
    }

    private TimeSeries part(TimeSeries series, int[] rows, double offset, Stream<Column> wanted) {
        List<Column> columns = wanted.toList();
        return new TimeSeries(IntStream.of(rows).mapToDouble(row -> series.time(row) + offset).toArray(), columns,
                columns.stream().map(column -> values(series, rows, column)).toArray(double[][]::new));
    }

    private double[] values(TimeSeries series, int[] rows, Column column) {
        int index = series.indexOf(MARK + column.name());
        if (index < 0 || IntStream.of(rows).noneMatch(row -> Double.isFinite(series.value(index, row)))) {
            throw new InputException(file + " has no numbers for " + column.name() + " in the days of the influent. "
                    + "List the other columns in the setting probes, each of them once.");
        }
        String unit = series.columns().get(index).unit();
        try {
            boolean same = unit.isEmpty() || unit.equals(column.unit());
            double zero = same ? 0 : Units.convert(0, unit, column.unit());
            double factor = same ? 1 : Units.convert(1, unit, column.unit()) - zero;
            return IntStream.of(rows).mapToDouble(row -> zero + factor * series.value(index, row)).toArray();
        } catch (InputException e) {
            throw new InputException(file + ", column for " + column.name() + ": " + e.getMessage(), e);
        }
    }

    private TimeSeries checked(TimeSeries operation) {
        for (int lever = 0; lever < operation.columns().size(); lever++) {
            if (DoubleStream.of(operation.values(lever)).anyMatch(value -> value < 0)) {
                throw new InputException(file + " has negative values for " + operation.columns().get(lever).name()
                        + ", with which no plant can be operated. Make them 0, or leave their cells empty.");
            }
        }
        return operation;
    }
}

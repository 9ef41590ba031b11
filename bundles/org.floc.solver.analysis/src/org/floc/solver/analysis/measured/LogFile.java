package org.floc.solver.analysis.measured;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.Job;
import org.floc.api.study.MeasuredFile;
import org.floc.api.study.OperationFile;
import org.floc.api.study.PathList;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.data.Units;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.engine.Flowsheet;
import org.floc.engine.LogInput;
import org.floc.engine.OperatingLog;
import org.floc.engine.influent.Feed;
import org.floc.model.Plant;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Logs;
import org.floc.model.edit.Mappings;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Labels;

/** Reads a {@link PlantLog} from a user's file, and brings its times and units to those of the plant. */
public final class LogFile {
    public static final Setting DATE_ORDER = Setting.choice("dateOrder", SeriesMapping.DATE_ORDERS, "",
            "How to read dates such as 01/02/03, where the measurements leave it open.").when("measurements!=");
    public static final List<Setting> SETTINGS = List.of(
            Setting.file(MeasuredFile.SETTING, "A data file of what was measured at the plant. It may have gaps. If "
                    + "empty, the plant's log."),
            Setting.text(MeasuredFile.PROBES, "", "What is measured, as PATH; PATH, or PATH: HEADER where the file has "
                    + "another name for it. If empty, every column that is named like a probe. A column for what a "
                    + "log can drive, such as tank5.kla or sbr.phase, is how the plant was operated."),
            DATE_ORDER);

    /** A composite may reach out of the influent's days by this share of its length. */
    private static final double OVERHANG = 0.1;

    /** A sensor may show this share of its range beyond either end. */
    private static final double BEYOND_RANGE = 0.03;

    private final Job job;
    private final Settings settings;
    private final Path file;
    private final Consumer<String> warnings;

    public LogFile(Job job, Consumer<String> warnings) {
        this.job = job;
        settings = job.settings();
        this.warnings = warnings;
        file = file(job).orElseThrow(() -> new InputException(
                "There are no measurements. Name their file in the setting measurements."));
    }

    /** The study's file of measurements, or else the plant's log. */
    public static Optional<Path> file(Job job) {
        return job.settings().file(MeasuredFile.SETTING).or(() -> ownLog(job));
    }

    private static Optional<Path> ownLog(Job job) {
        return Logs.file(job.plant().plant()).map(name -> DataPaths.resolve(job.plant().folder(), name));
    }

    /**
     * What was logged, and the runs that go with it.
     *
     * @param log in the days of the replay's weather
     */
    public record Measured(PeriodRun replay, PlantLog log) {
    }

    /**
     * Readings outside the days that the influents cover are left out. It reads the {@link SamplingPlan#SETTINGS} and
     * the {@link PeriodRun#SETTINGS}.
     */
    public Measured read(Flowsheet plant) {
        return read(plant, List.of());
    }

    /** The same with further readings of probes that the file does not have, each in the unit of its probe. */
    public Measured read(Flowsheet plant, List<LoggedColumn> further) {
        List<Column> levers = plant.logInputs().values().stream().map(LogInput::column).toList();
        List<Column> offered = OperationFile.offered(plant);
        MeasuredFile source = source(offered);
        List<Column> columns = columns(source, offered);
        if (columns.isEmpty() || levers.containsAll(columns) && further.isEmpty()) {
            throw unnamed(plant.probes().getLast(), source.headers());
        }
        SeriesFile read = open(source);
        PeriodRun replay = PeriodRun.of(job, Optional.of(read), warnings);
        Extent extent = Extent.of(replay);
        double[] days = days(read, extent.calendar);
        int[] rows = covered(days, extent);
        source.unused(read).ifPresent(warnings);
        TimeSeries readings = part(source, read, rows, days, columns.stream().filter(each -> !levers.contains(each)));
        TimeSeries operation = rows(OperationFile.inputs(source, read, plant), rows, days);
        if (!operation.columns().isEmpty()) {
            readings = withoutFilled(readings,
                    OperationFile.log(file, operation, extent.calendar, job.plant().plant(), plant, warnings));
        }
        readings.columns().forEach(probe -> doubtRange(plant, probe, source.values(read, probe.name(), from(probe))));
        return joined(replay, read.start().isPresent(), readings, operation, further, warnings);
    }

    /** Where the inputs have been filled in, so have the readings. */
    private TimeSeries withoutFilled(TimeSeries readings, OperatingLog log) {
        List<OperatingLog.Pause> filled = log.pauses().stream().filter(OperatingLog.Pause::filled).toList();
        IntPredicate isFilled = row -> filled.stream().anyMatch(pause -> pause.holds(readings.time(row)));
        if (!filled.isEmpty()) {
            warnings.accept(file + ": the " + IntStream.range(0, readings.size()).filter(isFilled).count()
                    + " rows that lie on straight lines are no measurements, and are not scored.");
        }
        return PlantLog.blanked(readings, (column, row) -> isFilled.test(row));
    }

    private void doubtRange(Flowsheet plant, Column probe, double... values) {
        plant.sensorOf(probe).ifPresent(sensor -> {
            double slack = BEYOND_RANGE * (sensor.maximum() - sensor.minimum());
            long beyond = DoubleStream.of(values)
                    .filter(value -> value < sensor.minimum() - slack || value > sensor.maximum() + slack).count();
            if (beyond > 0) {
                warnings.accept(file + ": " + beyond + " readings of " + probe.name() + " lie beyond the range of "
                        + sensor.name() + ", which cannot show them. Widen its minimum and maximum.");
            }
        });
    }

    /** For a study that has only such further readings, and no file of measurements. */
    public static Measured without(PeriodRun replay, List<LoggedColumn> further, Consumer<String> warnings) {
        return joined(replay, further.stream().anyMatch(column -> column.calendar().isDated()),
                JoinedColumns.nothing(), JoinedColumns.nothing(), further, warnings);
    }

    private static Measured joined(PeriodRun replay, boolean dated, TimeSeries own, TimeSeries operation,
            List<LoggedColumn> further, Consumer<String> warnings) {
        Job job = replay.job();
        Extent extent = Extent.of(replay);
        List<LoggedColumn> placed = further.stream().map(column -> extent.covered(column.on(extent.calendar), warnings))
                .filter(column -> column.size() > 0).toList();
        TimeSeries readings = JoinedColumns.of(own, placed);
        if (readings.columns().isEmpty()) {
            throw new InputException("No reading lies within " + extent.words() + ". Give an influent for the period "
                    + "of the readings.");
        }
        List<Feed> feeds = replay.weather().apply(job.flowsheet());
        double last = readings.time(readings.size() - 1);
        (operation.columns().isEmpty() ? job.flowsheet().gaps(feeds, last, "run")
                : job.flowsheet().gapsOfData(feeds, last, "run")).forEach(warnings);
        PlantCalendar clock = dated ? extent.calendar : PlantCalendar.UNDATED;
        List<SampleKind> samplings = new SamplingPlan(job.settings(), warnings).choose(
                Spot.of(readings.columns(), job.plant().plant(), job.flowsheet()), clock,
                spot -> rhythm(readings, spot, clock));
        return new Measured(replay, whole(new PlantLog(readings, operation, samplings), extent, warnings));
    }

    /** The days of the influent, from day 0 to an end. */
    private record Extent(PlantCalendar calendar, double end) {
        static Extent of(PeriodRun replay) {
            return new Extent(replay.calendar(), replay.weather().apply(replay.job().flowsheet()).stream()
                    .mapToDouble(Feed::span).filter(end -> end > 0).reduce(Feed.MOST_DAYS, Math::min));
        }

        boolean covers(double day) {
            return day >= 0 && day <= end + 1.0 / 1440;
        }

        LoggedColumn covered(LoggedColumn column, Consumer<String> warnings) {
            LoggedColumn kept = column.keeping(row -> covers(column.days()[row]));
            if (kept.size() < column.size()) {
                warnings.accept(column.label() + ": " + (column.size() - kept.size()) + " of its readings lie outside "
                        + words() + ", and are left out.");
            }
            return kept;
        }

        String words() {
            return !calendar.isDated() ? "the influent's days 0 to " + Numbers.format(end)
                    : "the influent's days from " + calendar.text(0)
                            + (end < Feed.MOST_DAYS ? " to " + calendar.text(end) : " on");
        }
    }

    /** The days of the run on which the rows lie. */
    private double[] days(SeriesFile read, PlantCalendar calendar) {
        PlantCalendar own = PlantCalendar.of(read);
        calendar.doubt(own).ifPresent(text -> warnings.accept(file + ": " + text));
        if (own.isDated() && !calendar.equals(job.flowsheet().calendar(
                PeriodRun.feeds(job, "weather", job.flowsheet(), Optional.empty(), warning -> { })))
                && Labels.isBlank(job.plant().plant().getStart())) {
            warnings.accept(file + " has dates, but the influent has no data with dates. The run begins at midnight on "
                    + calendar.start().toLocalDate() + ".");
        }
        return calendar.place(own, read.series().times());
    }

    private static Rhythm rhythm(TimeSeries readings, Spot spot, PlantCalendar calendar) {
        double[] values = readings.values(spot.probe().name());
        return Rhythm.of(calendar.isDated(), IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row])).mapToDouble(readings::time)
                .map(day -> day + calendar.lead(day)).toArray());
    }

    /** Without the composites of which a part was collected outside the influent's days. */
    private static PlantLog whole(PlantLog log, Extent extent, Consumer<String> warnings) {
        return log.without((column, row) -> {
            SampleKind sampling = log.samplings().get(column);
            double day = log.readings().time(row);
            return sampling.isComposite()
                    && Math.max(-sampling.from(day), sampling.until(day) - extent.end) > OVERHANG * sampling.length();
        }, column -> log.samplings().get(column).words() + " would reach beyond " + extent.words() + " there. If it "
                + "was taken otherwise, say so in the setting samplingOf.", warnings);
    }

    /** Those of the offered columns for which the file has numbers, in all its rows and on its own clock. */
    public TimeSeries read(List<Column> offered) {
        MeasuredFile source = source(offered);
        List<Column> columns = columns(source, offered);
        if (columns.isEmpty()) {
            throw unnamed(offered.getFirst(), source.headers());
        }
        SeriesFile read = open(source);
        TimeSeries series = read.series();
        return part(source, read, IntStream.range(0, series.size()).toArray(), series.times(),
                columns.stream().filter(column -> MeasuredFile.indexOf(column.name(), series) >= 0));
    }

    /** The setting for the order of dates comes before what the study's mapping says of it. */
    public MeasuredFile source(List<Column> offered) {
        SeriesMapping mapping = settings.has(DATE_ORDER.name())
                ? stored().withDateOrder(settings.parse(DATE_ORDER.name(), String::strip)) : stored();
        List<String> names = offered.stream().map(Column::name).toList();
        MeasuredFile source = new MeasuredFile(file, mapping, settings.parse(MeasuredFile.PROBES, PathList::read),
                names);
        source.unknown().forEach(name -> warnings.accept(file + ": \"" + name + "\" is no probe of use here, and is "
                + "left out. " + Uncarried.hint(name, job.flowsheet().biology(), names)));
        return source;
    }

    /** The study's mapping. If it has none, the log's serves for a file that has any of the headers that it names. */
    private SeriesMapping stored() {
        Plant plant = job.plant().plant();
        SeriesMapping own = job.mapping();
        SeriesMapping ofLog = Logs.mapping(plant);
        boolean lends = own.equals(Mappings.in(Calendars.zone(plant), SeriesMapping.AUTOMATIC)) && !own.equals(ofLog)
                && (ownLog(job).equals(Optional.of(file)) || SeriesReader.layout(file, own).columns().stream().anyMatch(
                        header -> ofLog.columns().stream().anyMatch(entry -> entry.source().equals(header))));
        return lends ? ofLog : own;
    }

    private List<Column> columns(MeasuredFile source, List<Column> offered) {
        return PlantLog.pick(settings.has(MeasuredFile.PROBES) ? MeasuredFile.PROBES : "mapping", source.paths(),
                offered, job.flowsheet().biology());
    }

    private InputException unnamed(Column example, List<String> headers) {
        return new InputException(file + " has no column that is named like a probe of the plant, such as "
                + example.name() + ". Rename its columns, or write PATH: HEADER in the setting probes. It has "
                + String.join(", ", headers) + "." + headers.stream().map(MeasuredFile::withoutUnit)
                        .flatMap(name -> Uncarried.reason(name, job.flowsheet().biology()).stream()).distinct()
                        .map(reason -> " " + reason).collect(Collectors.joining()));
    }

    private SeriesFile open(MeasuredFile source) {
        SeriesFile read = source.read();
        read.warnings().forEach(warnings);
        Mappings.idleZone(job.mapping(), Calendars.zone(job.plant().plant()), read)
                .ifPresent(text -> warnings.accept(file + ": " + text));
        if (settings.has(DATE_ORDER.name()) && read.start().isEmpty()) {
            warnings.accept("setting dateOrder: it has no effect, because " + file + " has no dates. Leave it empty.");
        }
        return read;
    }

    private int[] covered(double[] days, Extent extent) {
        int[] rows = IntStream.range(0, days.length).filter(row -> extent.covers(days[row])).toArray();
        if (rows.length == 0) {
            throw new InputException(file + " runs from " + extent.calendar.describe(days[0]) + " to "
                    + extent.calendar.describe(days[days.length - 1]) + ", outside " + extent.words()
                    + ". Give an influent for the same period.");
        }
        if (rows.length < days.length) {
            warnings.accept(file + ": " + (days.length - rows.length) + " of its rows lie outside " + extent.words()
                    + ", and are left out.");
        }
        return rows;
    }

    private TimeSeries part(MeasuredFile source, SeriesFile read, int[] rows, double[] days, Stream<Column> wanted) {
        List<Column> columns = wanted.toList();
        return rows(new TimeSeries(read.series().times(), columns, columns.stream()
                .map(column -> source.values(read, column.name(), from(column))).toArray(double[][]::new)), rows, days);
    }

    private static Function<String, DoubleUnaryOperator> from(Column column) {
        return unit -> Units.conversion(unit, column.unit());
    }

    /** Some rows of a series, on other days. Each column must have a number among them. */
    private TimeSeries rows(TimeSeries series, int[] rows, double... days) {
        double[][] values = IntStream.range(0, series.columns().size())
                .mapToObj(k -> IntStream.of(rows).mapToDouble(row -> series.value(k, row)).toArray())
                .toArray(double[][]::new);
        IntStream.range(0, values.length).filter(k -> DoubleStream.of(values[k]).noneMatch(Double::isFinite))
                .forEach(k -> {
                    throw new InputException(file + " has no numbers for " + series.columns().get(k).name() + " in the "
                            + "days of the influent. List the other columns in the setting probes, each of them once.");
                });
        return new TimeSeries(IntStream.of(rows).mapToDouble(row -> days[row]).toArray(), series.columns(), values);
    }
}

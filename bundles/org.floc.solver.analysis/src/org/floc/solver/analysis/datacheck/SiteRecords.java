package org.floc.solver.analysis.datacheck;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.data.Units;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.SeriesFile;
import org.floc.solver.analysis.measured.LogFile;
import org.floc.solver.analysis.measured.LoggedColumn;
import org.floc.solver.analysis.measured.PeriodRun;

/**
 * Every column of numbers in a study's online log and in its laboratory file, on the plant's calendar. A column whose
 * path is known is in the unit of that path.
 *
 * @param first the file that gives the calendar its dates, if the plant has none
 * @param named the paths that the online log has by the setting probes, by the mapping or by their exact names
 */
public record SiteRecords(List<LoggedColumn> online, List<LoggedColumn> laboratory, PlantCalendar calendar,
        SeriesFile first, List<String> named) {
    static final String LABORATORY = "laboratory";
    static final String COLUMNS = "laboratoryColumns";
    public static final List<Setting> SETTINGS = Stream.concat(LogFile.SETTINGS.stream()
            .map(each -> each == LogFile.DATE_ORDER ? each.when("measurements!= or laboratory!=") : each),
            Stream.of(Setting.file(LABORATORY, "A data file of laboratory results, with dates of its own. Every sheet "
                    + "of a workbook is read."),
                    Setting.text(COLUMNS, "", "The laboratory's columns that are used, as PATH: HEADER or PATH: "
                            + "SHEET!HEADER, with semicolons between them. If empty, all are read, and placed by "
                            + "their headers and sheets.").when("laboratory!="))).toList();

    /** Throws an {@link InputException} if the study names no file, or one cannot be read. */
    public static SiteRecords read(Job job, Consumer<String> warnings) {
        RecordReader reader = new RecordReader(job, warnings);
        List<LoggedColumn> online = LogFile.file(job).map(reader::online).orElse(List.of());
        List<LoggedColumn> laboratory = job.settings().file(LABORATORY).map(reader::laboratory).orElse(List.of());
        SeriesFile first = reader.first().orElseThrow(() -> new InputException("There are no data. Name the online "
                + "log in the setting measurements, the laboratory's results in the setting laboratory, or both."));
        PlantCalendar calendar = job.flowsheet().calendar(
                PeriodRun.feeds(job, "weather", job.flowsheet(), Optional.of(first), warning -> { }));
        return new SiteRecords(online.stream().map(column -> column.on(calendar)).toList(),
                laboratory.stream().map(column -> column.on(calendar)).toList(), calendar, first, reader.named());
    }

    /** The laboratory's column for a path, or else the online log's. */
    public Optional<LoggedColumn> column(String path) {
        return all().filter(column -> column.path().equals(path)).findFirst();
    }

    Stream<LoggedColumn> all() {
        return Stream.concat(laboratory.stream(), online.stream());
    }

    /** In another unit, if its own can be converted. A column that states none is taken to be in it. */
    static Optional<LoggedColumn> converted(LoggedColumn column, String unit) {
        try {
            return Optional.of(new LoggedColumn(column.header(), column.path(), unit, column.calendar(), column.days(),
                    DoubleStream.of(column.values()).map(Units.conversion(column.unit(), unit)).toArray()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The mean of each day by the plant's clock. */
    public static NavigableMap<Long, Double> daily(LoggedColumn column) {
        return IntStream.range(0, column.size()).boxed().collect(Collectors.groupingBy(row -> date(column, row),
                TreeMap::new, Collectors.averagingDouble(row -> column.values()[row])));
    }

    /** The number of a reading's day by the plant's clock. */
    public static long date(LoggedColumn column, int row) {
        return (long) Math.floor(column.days()[row] + column.calendar().lead(column.days()[row]) + 1e-6);
    }
}

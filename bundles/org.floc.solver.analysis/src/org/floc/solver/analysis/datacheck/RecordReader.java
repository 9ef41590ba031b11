package org.floc.solver.analysis.datacheck;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

import org.floc.api.study.Job;
import org.floc.api.study.MeasuredFile;
import org.floc.api.study.OperationFile;
import org.floc.api.study.PathList;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.series.FileLayout;
import org.floc.data.series.SeriesFile;
import org.floc.data.series.SeriesMapping;
import org.floc.data.series.SeriesReader;
import org.floc.data.series.SourceColumn;
import org.floc.model.Plant;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Mappings;
import org.floc.model.edit.Plants;
import org.floc.solver.analysis.measured.LogFile;
import org.floc.solver.analysis.measured.LoggedColumn;

/** Reads the files of the {@link SiteRecords}, each column on the calendar of its own file. */
final class RecordReader {
    /** Keeps the reader from taking a column for one of the influent's quantities. */
    private static final String MARK = "checked ";

    private final Job job;
    private final Consumer<String> warnings;
    private final Plant plant;
    private final Map<String, String> units = new LinkedHashMap<>();
    private final ColumnPaths paths;
    private SeriesFile first;
    private List<String> onlinePaths = List.of();

    RecordReader(Job job, Consumer<String> warnings) {
        this.job = job;
        this.warnings = warnings;
        plant = job.plant().plant();
        OperationFile.offered(job.flowsheet()).forEach(column -> units.put(column.name(), column.unit()));
        paths = new ColumnPaths(plant, List.copyOf(units.keySet()));
    }

    Optional<SeriesFile> first() {
        return Optional.ofNullable(first);
    }

    List<String> named() {
        return onlinePaths;
    }

    List<LoggedColumn> online(Path file) {
        MeasuredFile source = new LogFile(job, warning -> { }).source(OperationFile.offered(job.flowsheet()));
        SeriesMapping stored = source.mapping();
        Map<String, String> named = source.sources();
        named.keySet().forEach(path -> requireKnown(MeasuredFile.PROBES, path));
        onlinePaths = List.copyOf(named.keySet());
        try {
            return unique(read(file, stored, named, true, false));
        } catch (InputException e) {
            if (named.isEmpty()) {
                throw e;
            }
            List<LoggedColumn> columns = read(file, stored, named, false, false);
            warnings.accept("Only the columns that stand for something in the plant are checked. " + e.getMessage());
            return columns;
        }
    }

    List<LoggedColumn> laboratory(Path file) {
        SeriesMapping plain = withDateOrder(Mappings.in(Calendars.zone(plant), SeriesMapping.AUTOMATIC));
        Map<String, String> named = job.settings().parse(SiteRecords.COLUMNS, PathList::read);
        FileLayout layout = SeriesReader.layout(file, plain);
        Map<String, Map<String, String>> bySheet = new LinkedHashMap<>();
        named.forEach((path, source) -> {
            requireKnown(SiteRecords.COLUMNS, path);
            String[] parts = (source.isEmpty() ? path : source).split("!", layout.sheets().isEmpty() ? 1 : 2);
            bySheet.computeIfAbsent(parts.length > 1 ? parts[0].strip() : layout.sheet(), key -> new LinkedHashMap<>())
                    .put(path, parts[parts.length - 1].strip());
        });
        List<LoggedColumn> columns = new ArrayList<>();
        bySheet.forEach((sheet, own) -> columns.addAll(read(file, plain.withSheet(sheet), own, false, true)));
        for (String sheet : !named.isEmpty() ? List.<String>of()
                : layout.sheets().isEmpty() ? List.of("") : layout.sheets()) {
            try {
                columns.addAll(read(file, plain.withSheet(sheet), Map.of(), true, true));
            } catch (InputException e) {
                if (sheet.equals(layout.sheet())) {
                    throw e;
                }
                warnings.accept("The laboratory's sheet \"" + sheet + "\" is left out. " + e.getMessage());
            }
        }
        return unique(columns);
    }

    private SeriesMapping withDateOrder(SeriesMapping mapping) {
        String name = LogFile.DATE_ORDER.name();
        return job.settings().has(name) ? mapping.withDateOrder(job.settings().text(name)) : mapping;
    }

    /** A path may also name what the kinetic model does not carry, since the check needs no model. */
    private void requireKnown(String setting, String path) {
        int dot = Math.max(0, path.lastIndexOf('.'));
        if (!units.containsKey(path) && (Plants.element(plant, path.substring(0, dot)).isEmpty()
                || !ColumnPaths.quantity(path.substring(dot + 1)).equals(Optional.of(path.substring(dot + 1))))) {
            throw new InputException("setting " + setting + ": \"" + path + "\" is not among what the plant offers "
                    + "here. " + Suggestions.hint(path, units.keySet()));
        }
    }

    /** The named columns, which are headers by their paths, and if asked for all the others too. */
    private List<LoggedColumn> read(Path file, SeriesMapping stored, Map<String, String> named, boolean others,
            boolean ofLaboratory) {
        FileLayout layout = SeriesReader.layout(file, stored);
        SeriesMapping mapping = stored;
        for (String header : layout.columns()) {
            SeriesMapping.Entry entry = MeasuredFile.entry(stored, header);
            String name = MeasuredFile.withoutUnit(header);
            if (!others && !MeasuredFile.isHelper(entry)) {
                mapping = mapping.withColumn(header, SeriesMapping.IGNORE, "");
            } else if (entry.quantity().isEmpty() && !"t".equalsIgnoreCase(name)
                    && ColumnPaths.quantity(name).isPresent()) {
                mapping = mapping.withColumn(header, MARK + "as " + header, entry.unit());
            }
        }
        // A column that is both an input and a probe ends up as the probe.
        for (Map.Entry<String, String> source : named.entrySet().stream()
                .sorted(Comparator.comparing(each -> !job.flowsheet().logInputs().containsKey(each.getKey())))
                .toList()) {
            mapping = mapping.withColumn(source.getValue(), MARK + source.getKey(),
                    MeasuredFile.entry(stored, source.getValue()).unit());
        }
        SeriesFile read = SeriesReader.readAsMeasured(file, mapping);
        read.warnings().forEach(warnings);
        first = first == null ? read : first;
        List<LoggedColumn> columns = new ArrayList<>();
        for (SourceColumn source : read.columns()) {
            int index = source.quantity().isEmpty() ? -1 : read.series().indexOf(source.quantity());
            if (index >= 0) {
                double[] values = read.series().values(index);
                Optional<String> path = named.keySet().stream().filter(each -> source.quantity().equals(MARK + each))
                        .findFirst();
                columns.add(inUnit(new LoggedColumn((layout.sheets().size() > 1 && ofLaboratory ? layout.sheet() + "!"
                        : "") + source.source(), path.orElseGet(() -> paths.path(layout.sheet(), source.source(),
                                ofLaboratory)), source.unit(), PlantCalendar.of(read), read.series().times(), values)
                        .keeping(row -> Double.isFinite(values[row])), path.isPresent(), ofLaboratory));
            }
        }
        return columns.stream().filter(column -> column.size() > 0).toList();
    }

    /** In the unit of its path. A path that was only guessed is given up if the unit does not bear it out. */
    private LoggedColumn inUnit(LoggedColumn column, boolean named, boolean ofLaboratory) {
        boolean flow = ColumnPaths.FLOW.equals(column.quantity());
        if (column.path().isEmpty() || flow && !named && !ofLaboratory && column.unit().isEmpty()) {
            return column.at("");
        }
        String unit = units.getOrDefault(column.path(), flow ? "m3/d"
                : SeriesReader.quantity(column.quantity()).map(Column::unit).orElse(""));
        // A table of days gives its flows as volumes.
        Optional<LoggedColumn> converted = SiteRecords.converted(column, unit).or(() -> !flow
                || SiteRecords.daily(column).size() < column.size() ? Optional.empty()
                : SiteRecords.converted(new LoggedColumn(column.header(), column.path(),
                        MeasuredFile.withoutUnit(column.unit()) + "/d", column.calendar(), column.days(),
                        column.values()), unit));
        // An input may be logged as something else, such as air for whether a reactor is aerated.
        if (converted.isEmpty() && named && !job.flowsheet().logInputs().containsKey(column.path())) {
            throw new InputException(column.label() + ": its unit " + column.unit() + " cannot be converted to " + unit
                    + ". Correct the unit in the file, or name another column.");
        }
        return converted.orElseGet(() -> column.at(""));
    }

    /** The first column for a path keeps it. */
    private List<LoggedColumn> unique(List<LoggedColumn> columns) {
        Set<String> taken = new HashSet<>();
        return columns.stream().map(column -> {
            if (column.path().isEmpty() || taken.add(column.path())) {
                return column;
            }
            warnings.accept(column.header() + " looks like " + column.path() + ", but so does an earlier column, which "
                    + "is taken. Say which is which in the setting probes or " + SiteRecords.COLUMNS + ".");
            return column.at("");
        }).toList();
    }
}

package org.floc.solver.analysis.datacheck;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.model.Plant;
import org.floc.solver.analysis.measured.JoinedColumns;
import org.floc.solver.analysis.measured.LoggedColumn;
import org.hipparchus.stat.StatUtils;

/** All checks of a site's records, and how a result tells them. */
public final class DataCheck {
    /** A column with fewer readings, or fewer a day, is no online signal. */
    private static final int LEAST_READINGS = 48;
    private static final double LEAST_A_DAY = 4;
    private static final int MOST_NAMED = 6;
    private static final int MOST_DRAWN = 12;

    private final SiteRecords records;
    private final List<DataFault> faults = new ArrayList<>();
    private final List<CheckedFigure> figures = new ArrayList<>();
    private final List<LoggedColumn> signals;
    private final SiteRecords sound;

    public DataCheck(Job job, SiteRecords records) {
        this.records = records;
        job.monitor().checkCancelled();
        Set<String> levers = job.flowsheet().levers().stream().map(Column::name).collect(Collectors.toSet());
        signals = records.all().filter(column -> column.size() >= LEAST_READINGS
                && column.size() >= LEAST_A_DAY * SiteRecords.daily(column).size()).toList();
        for (int k = 0; k < signals.size(); k++) {
            job.monitor().checkCancelled();
            LoggedColumn column = signals.get(k);
            SignalKind kind = SignalKind.of(column);
            // The flow of a pump or a blower may be a command, and not a reading.
            boolean command = levers.contains(column.path()) && kind == SignalKind.FLOW;
            if (kind != SignalKind.OPERATED && !command) {
                checkAlone(column, kind);
                signals.subList(0, k).stream().filter(other -> kind != SignalKind.FLOW
                        && kind != SignalKind.TEMPERATURE && SignalKind.of(other) != SignalKind.OPERATED)
                        .flatMap(other -> ColumnComparison.copy(other, column).stream()).limit(1).forEach(faults::add);
            }
        }
        spreadFilledGaps();
        sound = new SiteRecords(records.online().stream().map(this::sound).filter(each -> each.size() > 0)
                .toList(), records.laboratory(), records.calendar(), records.first(), records.named());
        sound.online().stream().filter(probe -> !probe.path().isEmpty()).forEach(probe -> records.laboratory().stream()
                .filter(samples -> samples.path().equals(probe.path()))
                .forEach(samples -> ColumnComparison.withLaboratory(probe, samples).ifPresent(faults::add)));
        Plant plant = job.plant().plant();
        MeasuredBalances balances = new MeasuredBalances(sound, plant);
        figures.addAll(List.of(balances.water(), balances.phosphorus()));
        figures.addAll(new LaboratoryRatios(sound, plant).figures());
    }

    private void checkAlone(LoggedColumn column, SignalKind kind) {
        Optional<DataFault> end = kind == SignalKind.TEMPERATURE ? Optional.empty() : RangeEnd.find(column, kind);
        end.ifPresent(faults::add);
        // A peak beyond the range is flat for some hours, and still says something.
        new StuckReadings(column, kind).find().stream().filter(stuck -> stuck.to() - stuck.from() > 1
                || end.filter(limit -> limit.marks(stuck.from(), stuck.level())).isEmpty()).forEach(faults::add);
        if (kind == SignalKind.CONCENTRATION || kind == SignalKind.UNKNOWN) {
            new ProbeDrift(sound(column)).find().forEach(drift -> faults.add(drift.of(column)));
        }
    }

    /** A gap that was filled in several columns was filled in all, though rounding or a flat line may hide it. */
    private void spreadFilledGaps() {
        Map<List<Double>, List<DataFault>> byTime = faults.stream()
                .filter(fault -> fault.kind() == DataFault.Kind.FILLED).collect(Collectors.groupingBy(
                        fault -> List.of(fault.from(), fault.to()), LinkedHashMap::new, Collectors.toList()));
        for (List<DataFault> same : byTime.values().stream().filter(each -> each.size() >= 3).toList()) {
            DataFault gap = same.getFirst();
            List<LoggedColumn> file = records.online().contains(gap.column()) ? records.online() : records.laboratory();
            faults.removeIf(fault -> file.contains(fault.column()) && fault.from() >= gap.from()
                    && fault.to() <= gap.to());
            file.stream().filter(column -> signals.contains(column) && SignalKind.of(column) != SignalKind.OPERATED)
                    .forEach(column -> faults.add(gap.of(column)));
        }
    }

    /** Without the readings that a fault spoils. */
    private LoggedColumn sound(LoggedColumn column) {
        List<DataFault> own = faults.stream().filter(fault -> fault.column() == column && fault.spoils()).toList();
        return column.keeping(row -> own.stream().noneMatch(fault -> fault.marks(column.days()[row],
                column.values()[row])));
    }

    /** The records without the online readings that are spoilt. */
    public SiteRecords sound() {
        return sound;
    }

    public List<DataFault> faults() {
        return List.copyOf(faults);
    }

    /** A sentence on what was checked and found. */
    public String summary() {
        long made = figures.stream().filter(CheckedFigure::isMade).count();
        String open = figures.stream().filter(figure -> !figure.isMade())
                .map(figure -> figure.title().toLowerCase(Locale.ROOT)).collect(Collectors.joining(", "));
        return "Online signals with faults: " + faults.stream().map(fault -> fault.column().header()).distinct().count()
                + " of " + signals.size() + "." + (made == 0 ? "" : " Balances and ratios that fail: "
                        + figures.stream().filter(CheckedFigure::failed).count() + " of " + made + ".")
                + (open.isEmpty() ? "" : " Too few data for: " + open + ". The table checks says what is missing.");
    }

    /** Adds the warnings, the metrics, the tables, and under a name the series of the columns that have faults. */
    public void report(String series, Result.Builder result) {
        warnings().forEach(result::warn);
        result.calendar(records.calendar()).metric("faults",
                faults.size() + figures.stream().filter(CheckedFigure::failed).count(), "");
        for (CheckedFigure figure : figures.stream().filter(CheckedFigure::isMade).toList()) {
            result.metric(figure.key(), figure.value(), figure.unit());
            if (figure.failed()) {
                result.warn(figure.note());
            }
        }
        if (!faults.isEmpty()) {
            result.series(series, curves()).table("faults", new Table(List.of(new Column("column", ""),
                    new Column("fault", ""), new Column("start", "d"), new Column("end", "d"), new Column("level", ""),
                    new Column("unit", "")), faults.stream().map(fault -> List.<Object>of(fault.column().header(),
                            fault.kind().words(), fault.from(), fault.to(), fault.level(), fault.column().unit()))
                    .toList()));
        }
        result.table("checks", new Table(CheckedFigure.COLUMNS, figures.stream().map(CheckedFigure::row).toList()))
                .table("columns", new Table(Column.plain("column", "file", "taken as", "unit", "readings", "median"),
                        Stream.concat(records.online().stream().map(column -> row(column, "online")),
                                records.laboratory().stream().map(column -> row(column, "laboratory"))).toList()));
    }

    private static List<Object> row(LoggedColumn column, String file) {
        return List.of(column.header(), file, column.path(), column.unit(), (double) column.size(),
                StatUtils.percentile(column.values(), 50));
    }

    /** One for each column and kind of fault, or for all columns that have it at one time. */
    private List<String> warnings() {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        faults.stream().collect(Collectors.groupingBy(fault -> List.of(fault.column().label(), fault.kind()),
                LinkedHashMap::new, Collectors.toList())).values().forEach(same -> {
                    DataFault longest = Collections.max(same,
                            Comparator.comparingDouble(each -> each.to() - each.from()));
                    columns.computeIfAbsent(longest.text() + (same.size() == 1 ? "" : " The table faults has "
                            + (same.size() - 1) + " more such " + (same.size() == 2 ? "time." : "times.")),
                            text -> new ArrayList<>()).add(longest.column().label());
                });
        return columns.entrySet().stream().map(entry -> {
            List<String> names = entry.getValue();
            return (names.size() > 1 ? "Each of " : "") + String.join(", ", names.subList(0, Math.min(names.size(),
                    MOST_NAMED))) + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "")
                    + ": " + entry.getKey();
        }).toList();
    }

    /** Each column with faults, and the readings that show them. */
    private TimeSeries curves() {
        List<LoggedColumn> curves = new ArrayList<>();
        Map<String, List<DataFault>> byColumn = faults.stream().collect(Collectors.groupingBy(
                fault -> fault.column().header(), LinkedHashMap::new, Collectors.toList()));
        byColumn.values().stream().limit(MOST_DRAWN).forEach(own -> {
            LoggedColumn column = own.getFirst().column();
            LoggedColumn marked = column.keeping(row -> own.stream()
                    .anyMatch(fault -> fault.marks(column.days()[row], column.values()[row])));
            curves.add(column.at(column.header()));
            curves.add(marked.at(Companion.SUSPECT.of(column.header())));
        });
        return JoinedColumns.of(JoinedColumns.nothing(), curves);
    }
}

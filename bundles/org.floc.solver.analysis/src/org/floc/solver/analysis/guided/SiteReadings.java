package org.floc.solver.analysis.guided;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Items;
import org.floc.api.Setting;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PathList;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.kinetics.Biology;
import org.floc.model.Reactor;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Range;
import org.floc.solver.analysis.calibration.CalibrationSolver;
import org.floc.solver.analysis.calibration.FitData;
import org.floc.solver.analysis.calibration.HeldOut;
import org.floc.solver.analysis.datacheck.DataFault;
import org.floc.solver.analysis.datacheck.SiteRecords;
import org.floc.solver.analysis.measured.LogFile;
import org.floc.solver.analysis.measured.LoggedColumn;
import org.floc.solver.analysis.measured.PeriodRun;
import org.floc.solver.analysis.measured.PlantLog;
import org.floc.solver.analysis.measured.SampleKind;
import org.floc.solver.analysis.measured.Uncarried;
import org.hipparchus.stat.StatUtils;

/** The readings of all of a study's files on one clock, without those that the data check has found to be spoilt. */
final class SiteReadings {
    static final Setting TYPICAL = Setting.text("typical", "", "What is known only as a usual value, as in "
            + "\"tank5.TSS: 4500\". It counts as a reading at noon of each day.");

    private final Job job;
    private final PeriodRun replay;
    private final HeldOut period;
    private final PlantLog log;
    /** Where the range of a probe ends. */
    private final Map<String, Double> ceilings = new HashMap<>();
    private final Set<String> influents;

    /** The analyses of the influents are among the readings only if they are wanted. */
    SiteReadings(Job job, SiteRecords records, List<DataFault> faults, boolean withInfluents, Result.Builder result) {
        this.job = job;
        influents = Set.copyOf(job.flowsheet().influents());
        Map<String, LoggedColumn> further = new LinkedHashMap<>();
        Stream.concat(records.named().isEmpty() ? records.online().stream() : Stream.empty(),
                records.laboratory().stream()).filter(column -> !column.path().isEmpty()
                        && !records.named().contains(column.path()) && !"flow".equals(column.quantity())
                        && (withInfluents || !influents.contains(column.place())))
                .filter(column -> isOffered(column, result))
                .forEach(column -> further.putIfAbsent(column.path(), column));
        String unplaced = records.laboratory().stream().filter(column -> column.path().isEmpty())
                .map(LoggedColumn::header).collect(Collectors.joining(", "));
        if (!unplaced.isEmpty()) {
            result.warn("These columns of the laboratory stand for nothing in the plant, and are not used: " + unplaced
                    + ". List those that are wanted in the setting laboratoryColumns.");
        }
        typical(records).forEach(column -> {
            if (further.put(column.path(), column) != null || records.named().contains(column.path())) {
                throw new InputException("setting typical: " + column.path() + " is also measured. Take it out here.");
            }
        });
        if (further.isEmpty() && records.named().isEmpty()) {
            throw new InputException("No column is known to stand for something in the plant. Write PATH: HEADER in "
                    + "the setting probes or laboratoryColumns, as in " + job.flowsheet().probes().getLast().name()
                    + ": " + Stream.concat(records.online().stream(), records.laboratory().stream())
                            .map(LoggedColumn::header).findFirst().orElse("AT101") + ".");
        }
        LogFile.Measured measured = records.named().isEmpty()
                ? LogFile.without(PeriodRun.of(job, Optional.of(records.first()), result::warn),
                        List.copyOf(further.values()), result::warn)
                : new LogFile(job, result::warn).read(job.flowsheet(), List.copyOf(further.values()));
        replay = measured.replay();
        PlantLog all = measured.log();
        period = HeldOut.of(job.settings(), replay.calendar(), all.readings());
        faults.stream().filter(fault -> fault.kind() == DataFault.Kind.AT_LIMIT)
                .forEach(fault -> ceilings.put(fault.column().path(), fault.level()));
        log = CalibrationSolver.withWater(replay, job.plant(), sound(new PlantLog(period.used(all.readings()),
                all.operation(), all.samplings()), faults, result), result);
    }

    private boolean isOffered(LoggedColumn column, Result.Builder result) {
        boolean offered = job.flowsheet().probes().stream().anyMatch(probe -> probe.name().equals(column.path()));
        if (!offered && Biology.VSS.equals(column.quantity()) && !influents.contains(column.place())) {
            result.warn(column.label() + " is checked but not fitted, because the plant as drawn has no minerals. Give "
                    + "its influent some; minerals=0 is enough.");
        }
        return offered;
    }

    private List<LoggedColumn> typical(SiteRecords records) {
        DoubleSummaryStatistics span = Stream.concat(records.online().stream(), records.laboratory().stream())
                .flatMapToDouble(column -> DoubleStream.of(column.days())).summaryStatistics();
        double noon = 0.5 - records.calendar().lead(0);
        double[] noons = DoubleStream.iterate(noon - 1, day -> day <= span.getMax(), day -> day + 1)
                .filter(day -> day >= Math.max(0, span.getMin())).toArray();
        double[] days = noons.length > 0 ? noons : new double[] {span.getMin()};
        return job.settings().parse(TYPICAL.name(), text -> PathList.read(text, (path, typed) -> {
            Column probe = job.flowsheet().probes().stream().filter(each -> each.name().equals(path)).findFirst()
                    .orElseThrow(() -> new InputException("\"" + path + "\" is no probe of the plant. "
                            + Uncarried.hint(path, job.flowsheet().biology(),
                                    job.flowsheet().probes().stream().map(Column::name).toList())));
            double value = Items.number(typed, probe.unit(), Range.atLeast(0));
            return new LoggedColumn(path, path, probe.unit(), records.calendar(), days,
                    DoubleStream.of(days).map(day -> value).toArray());
        }));
    }

    private static PlantLog sound(PlantLog all, List<DataFault> faults, Result.Builder result) {
        TimeSeries readings = all.readings();
        List<List<DataFault>> spoiling = readings.columns().stream().map(probe -> faults.stream()
                .filter(fault -> fault.spoils() && fault.column().path().equals(probe.name())).toList()).toList();
        return all.without((column, row) -> spoiling.get(column).stream()
                .anyMatch(fault -> fault.marks(readings.time(row), readings.value(column, row))),
                column -> "the data check has found a fault in them. To use them all the same, set "
                        + "leaveOutFaults to no.", result::warn);
    }

    PeriodRun replay() {
        return replay;
    }

    HeldOut period() {
        return period;
    }

    PlantLog log() {
        return log;
    }

    /** For a run that starts from the contents of its tanks: the first day's TSS of each reactor that states none. */
    Map<String, String> solidsAtStart() {
        Map<String, String> solids = new LinkedHashMap<>();
        TimeSeries readings = log.readings();
        for (Reactor reactor : replay.steady() ? List.<Reactor>of() : Plants.all(job.plant().plant(), Reactor.class)) {
            int probe = readings.indexOf(reactor.getName() + ".TSS");
            String path = reactor.getName() + ".initial.TSS";
            int[] rows = IntStream.range(0, probe < 0 ? 0 : readings.size())
                    .filter(row -> readings.time(row) < period.split() && readings.value(probe, row) > 0).toArray();
            if (rows.length > 0 && job.plant().quantity(path).value().isEmpty()) {
                solids.put(path, Numbers.exact(Numbers.rounded(StatUtils.percentile(IntStream.of(rows)
                        .filter(row -> readings.time(row) < readings.time(rows[0]) + 1)
                        .mapToDouble(row -> readings.value(probe, row)).toArray(), 50), 3)));
            }
        }
        return solids;
    }

    /** The columns that a step is about. An influent's own belong to the first. */
    int[] probes(CalibrationStep step) {
        return IntStream.range(0, log.samplings().size()).filter(probe -> {
            String name = log.samplings().get(probe).name();
            return isOfInfluent(probe) ? step == CalibrationStep.INFLUENT : CalibrationStep.ofQuantity(
                    name.substring(name.lastIndexOf('.') + 1), job.flowsheet().biology()).equals(Optional.of(step));
        }).toArray();
    }

    boolean isOfInfluent(int probe) {
        String name = log.samplings().get(probe).name();
        return influents.contains(name.substring(0, name.lastIndexOf('.')));
    }

    /** Some of the columns, and the way to get them from a variant of a plant. The model is cut at a probe's range. */
    FitData data(PlantCase plant, List<Integer> probes) {
        List<SampleKind> samplings = probes.stream().map(log.samplings()::get).toList();
        TimeSeries readings = new TimeSeries(log.readings().times(),
                probes.stream().map(log.readings().columns()::get).toList(),
                probes.stream().map(probe -> log.readings().values(probe)).toArray(double[][]::new));
        return new FitData(plant, readings, period.split(), period.split(), (variant, days) -> {
            PeriodRun.Run run = replay.run(variant, log.operation(), samplings, days);
            return new PeriodRun.Run(new TimeSeries(days, run.readings().columns(), samplings.stream()
                    .map(SampleKind::name).map(name -> DoubleStream.of(run.readings().values(name))
                            .map(value -> Math.min(value, ceilings.getOrDefault(name, Double.POSITIVE_INFINITY)))
                            .toArray()).toArray(double[][]::new)), run.warnings());
        });
    }
}

package org.floc.solver.analysis.guided;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.kinetics.Biology;
import org.floc.solver.analysis.calibration.FitData;
import org.floc.solver.analysis.calibration.FitReport;
import org.floc.solver.analysis.calibration.Proposal;
import org.floc.solver.analysis.calibration.StepwiseFit;
import org.floc.solver.analysis.datacheck.DataFault;
import org.floc.solver.analysis.datacheck.SiteRecords;
import org.floc.solver.analysis.measured.PeriodRun;

/**
 * Goes through the steps, and tells of each in a sentence, a row of a table and a series. A step fits its own readings
 * together with those of the steps before, so that it does not undo them. Since later steps also move what earlier
 * ones have fitted, a last one fits all their parameters together.
 */
final class StepSequence {
    private static final int LAST = CalibrationStep.values().length + 2;
    private static final String TOGETHER = "All together";

    private final Job job;
    private final SiteReadings readings;
    private final Result.Builder result;
    private final StepwiseFit fit;
    private final FitData all;
    private final FitReport report;
    private final List<List<Object>> steps = new ArrayList<>();
    private final List<List<Object>> proposals = new ArrayList<>();
    /** The columns and the candidates of the steps so far. */
    private final List<Integer> probes = new ArrayList<>();
    private final Set<Variable> offered = new LinkedHashSet<>();
    /** What was taken from the readings without a fit. */
    private final Map<String, String> adopted = new LinkedHashMap<>();
    private final Map<String, String> solids = new LinkedHashMap<>();
    private Map<String, String> shown = Map.of();
    private PeriodRun.Run last;

    StepSequence(Job job, SiteReadings readings, Result.Builder result) {
        this.job = job;
        this.readings = readings;
        this.result = result;
        fit = new StepwiseFit(job);
        all = readings.data(job.plant(), IntStream.range(0, readings.log().samplings().size()).boxed().toList());
        report = new FitReport(all);
        last = report.before();
    }

    void run(String check, SiteRecords records, List<CalibrationStep> wanted) {
        tell(1, "Data check", check);
        if (wanted.contains(CalibrationStep.INFLUENT)) {
            InfluentAnalyses analyses = new InfluentAnalyses(records, readings.period(), job.plant(),
                    StepCandidates.fixed(job.settings(), job.plant()), result::warn);
            adopted.putAll(analyses.changes());
            analyses.table().ifPresent(table -> result.table("analyses", table));
        }
        if (wanted.contains(CalibrationStep.SLUDGE)) {
            solids.putAll(readings.solidsAtStart());
            solids.keySet().removeAll(StepCandidates.fixed(job.settings(), job.plant()));
        }
        PlantCase base = job.plant().with(adopted).with(solids);
        StepCandidates candidates = new StepCandidates(job.settings(), base,
                readings.log().operation().columns().stream().map(Column::name).toList());
        for (CalibrationStep step : CalibrationStep.values()) {
            job.monitor().progress(0.6 * step.number() / LAST, "Step " + step.number() + ": " + step.title());
            step(step, base, wanted.contains(step) ? Optional.of(candidates.of(step)) : Optional.empty());
        }
        if (!offered.isEmpty()) {
            job.monitor().progress(0.6, "Step " + LAST + ": " + TOGETHER);
            List<Proposal> made = fit.finish(readings.data(base, probes), List.copyOf(offered), result);
            note(TOGETHER, made);
            TimeSeries earlier = advance();
            tell(LAST, TOGETHER, values(made) + errors(earlier, probes.stream().mapToInt(each -> each).toArray()));
        }
        report.report(last, result);
    }

    /** It has no candidates if it is not wanted. */
    private void step(CalibrationStep step, PlantCase base, Optional<List<Variable>> candidates) {
        int[] drawn = readings.probes(step);
        int[] own = IntStream.of(drawn).filter(probe -> !readings.isOfInfluent(probe) && all.fitted(probe).length > 0)
                .toArray();
        Biology biology = job.flowsheet().biology();
        Optional<String> obstacle = step.lack(biology)
                .map(lack -> "The kinetic model " + biology.model().name() + " has no " + lack + ".")
                .or(() -> candidates.isEmpty() ? Optional.of("The setting fit does not list it.")
                        : own.length == 0 ? Optional.of("It needs " + step.needs() + ", in the fitted period.")
                        : candidates.get().isEmpty() ? Optional.of("The plant has no value that it could fit. Name one "
                                + "in the setting parameters.") : Optional.empty());
        int first = probes.size();
        IntStream.of(own).forEach(probes::add);
        if (step == CalibrationStep.SLUDGE) {
            adopted.putAll(solids);
        }
        String text = measured(step == CalibrationStep.INFLUENT ? adopted : step == CalibrationStep.SLUDGE ? solids
                : Map.of());
        if (obstacle.isEmpty()) {
            List<Proposal> made = fit.step(readings.data(base, probes), candidates.orElseThrow(),
                    IntStream.range(first, probes.size()).toArray());
            offered.addAll(candidates.orElseThrow());
            note(step.title(), made);
            text += values(made);
        } else if (text.isEmpty()) {
            boolean analysed = candidates.isPresent() && IntStream.of(drawn).anyMatch(readings::isOfInfluent);
            text = analysed ? "The analyses change nothing in the influent as it is drawn."
                    : "Skipped. " + obstacle.get();
        }
        TimeSeries earlier = advance();
        if (drawn.length > 0) {
            result.series("step-" + step.number() + "-" + step.word(), report.curves(earlier, last.readings(), drawn));
        }
        tell(step.number(), step.title(), text.strip() + errors(earlier, own));
    }

    /** Runs the plant with the values so far, if any are new. Returns the curves as they were. */
    private TimeSeries advance() {
        TimeSeries earlier = last.readings();
        Map<String, String> changes = new LinkedHashMap<>(adopted);
        changes.putAll(fit.changes());
        if (!changes.equals(shown)) {
            last = report.run(job.plant().with(changes));
            shown = changes;
            changes.forEach(result::change);
        }
        report.reportScores(last.readings(), result);
        return earlier;
    }

    private static String measured(Map<String, String> values) {
        return values.isEmpty() ? "" : "As measured: " + values.entrySet().stream()
                .map(each -> each.getKey() + (each.getValue().isEmpty() ? " is cleared" : " = " + each.getValue()))
                .collect(Collectors.joining(", ")) + ". ";
    }

    private String values(List<Proposal> made) {
        Map<String, String> values = fit.changes();
        String fitted = made.stream().filter(Proposal::isFitted).map(each -> each.parameter().path())
                .map(path -> path + " = " + DataFault.rough(Double.parseDouble(values.get(path))))
                .collect(Collectors.joining(", "));
        return fitted.isEmpty() ? "The readings decide no better value for any parameter."
                : "Fitted " + fitted + ".";
    }

    private String errors(TimeSeries earlier, int... columns) {
        String errors = IntStream.of(columns).filter(probe -> Double.isFinite(report.relativeError(earlier, probe)))
                .mapToObj(probe -> {
                    long before = Math.round(report.relativeError(earlier, probe));
                    long after = Math.round(report.relativeError(last.readings(), probe));
                    return all.readings().columns().get(probe).name() + " " + (before == after ? ""
                            : "from " + before + " to ") + after + " %";
                }).collect(Collectors.joining(", "));
        return errors.isEmpty() ? "" : " Error in the fitted period: " + errors + ".";
    }

    private void note(String step, List<Proposal> made) {
        made.forEach(each -> proposals.add(Stream.concat(Stream.of(step, each.parameter().path(), each.outcome(),
                each.parameter().unit()), Table.cells(new double[] {each.gain(), each.parameter().low(),
                    each.parameter().high()}).stream()).toList()));
        result.table("proposals", new Table(List.of(new Column("step", ""), new Column("parameter", ""),
                new Column("outcome", ""), new Column("unit", ""), new Column("gain", "%"),
                new Column("lower bound", ""), new Column("upper bound", "")), proposals));
    }

    private void tell(int number, String title, String text) {
        steps.add(List.of(number + ". " + title, text));
        job.publish(result.basis(number + ". " + title + ". " + text)
                .table("steps", new Table(Column.plain("step", "outcome"), steps)));
    }
}

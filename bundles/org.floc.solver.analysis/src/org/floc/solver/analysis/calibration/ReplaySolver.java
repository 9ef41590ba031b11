package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.OperatingLog;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.solver.analysis.measured.LogFile;
import org.floc.solver.analysis.measured.PeriodRun;
import org.floc.solver.analysis.measured.PlantLog;
import org.floc.solver.analysis.measured.SamplingPlan;
import org.floc.solver.analysis.measured.SamplingReport;
import org.floc.solver.simulation.Sampling;

/** Runs a plant once as its log says, and scores its probes against what was measured. */
public final class ReplaySolver implements Solver {
    /** In days. */
    private static final double INSTANT = 1e-8;

    @Override
    public List<Setting> settings() {
        return Stream.of(LogFile.SETTINGS, SamplingPlan.SETTINGS, HeldOut.OF_REPLAY, PeriodRun.SETTINGS,
                List.of(Sampling.INTERVAL), Job.integrationSettings(1e-4)).flatMap(List::stream).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        LogFile.Measured measured = new LogFile(job, result::warn).read(job.flowsheet());
        PeriodRun period = measured.replay();
        PlantLog log = measured.log();
        PlantCalendar calendar = period.calendar();
        Simulation simulation = job.isResumed() ? job.simulate(period.weather().apply(job.flowsheet()))
                : period.begin(job.plant(), job.flowsheet());
        HeldOut judged = HeldOut.judged(job.settings(), calendar, simulation.day() - INSTANT);
        TimeSeries readings = judged.used(log.readings());
        if (readings.size() == 0 || readings.time(readings.size() - 1) < judged.split()) {
            throw new InputException("Nothing is left to judge from " + calendar.describe(Math.max(0, judged.split()))
                    + " on. The measurements run from " + calendar.describe(log.readings().time(0)) + " to "
                    + calendar.describe(log.readings().time(log.readings().size() - 1))
                    + ". Choose judgedFrom and judgedUntil, or a saved state, within them.");
        }
        double first = simulation.day();
        double last = readings.time(readings.size() - 1);
        // The last row lasts as long as the one before it, so that a saved end meets the next file's start.
        double end = Math.min(judged.end(), 2 * last - readings.time(Math.max(0, readings.size() - 2)));
        NavigableMap<Double, Runnable> agenda =
                period.takeOver(simulation, job.flowsheet(), log.operation(), result::warn);
        Recording recording = Sampling.record(simulation, end - first, job, result);
        List<Judge> judge = new ArrayList<>();
        double from = Math.max(first, Math.max(judged.split(), agenda.isEmpty() ? 0 : agenda.firstKey()));
        Runnable before = agenda.getOrDefault(from, () -> { });
        agenda.put(from, () -> {
            before.run();
            judge.add(simulation.judge());
        });
        TimeSeries model = PeriodRun.sample(simulation, job.flowsheet(), log.samplings(), readings.times(), agenda,
                day -> job.monitor().progress((day - first) / (end - first + INSTANT), "Replaying"));
        simulation.advance(Math.max(log.operation().columns().isEmpty() ? 0 : end - simulation.day(), 0));
        if (!judge.isEmpty() && simulation.day() > from + INSTANT) {
            result.judgement(judge.getFirst().judgement());
        }
        result.recording(recording).calendar(calendar);
        simulation.warnings().forEach(result::warn);
        PlantLog scored = new PlantLog(readings, log.operation(), log.samplings()).without(
                (column, row) -> Double.isNaN(model.value(column, row)),
                column -> "in the model no water has passed there by then.", result::warn);
        new ReplayReport(scored.readings(), model, judged.split(), cycleLength(job.flowsheet(), log.operation()))
                .report(job.flowsheet(), result);
        SamplingReport.addTable(log.samplings(), result);
    }

    /** That of the log that the run follows; NaN if it has no phases that recur. */
    private static double cycleLength(Flowsheet plant, TimeSeries operation) {
        return (operation.columns().isEmpty() ? plant.log()
                : Optional.of(OperatingLog.of(operation, PlantCalendar.UNDATED, plant)))
                .map(log -> log.cycleLength().orElse(Double.NaN)).orElse(Double.NaN);
    }
}

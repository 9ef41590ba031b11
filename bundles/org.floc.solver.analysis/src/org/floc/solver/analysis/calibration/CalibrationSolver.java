package org.floc.solver.analysis.calibration;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.data.TimeSeries;
import org.floc.model.meta.Range;
import org.floc.solver.analysis.measured.LogFile;
import org.floc.solver.analysis.measured.PeriodRun;
import org.floc.solver.analysis.measured.PlantLog;
import org.floc.solver.analysis.measured.SamplingPlan;
import org.floc.solver.analysis.measured.SamplingReport;

/** Fits numbers of a plant to a file of measurements, and tests the fit on the end of their period. */
public final class CalibrationSolver implements Solver {
    @Override
    public List<Setting> settings() {
        return Stream.of(LogFile.SETTINGS, SamplingPlan.SETTINGS, Calibration.SETTINGS,
                List.of(Setting.number("heldOut", "%", Range.between(0, 90), 30,
                        "The end of the measured period that is not fitted, and tests the fit.")),
                PeriodRun.SETTINGS, Job.integrationSettings(1e-4)).flatMap(List::stream).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        LogFile.Measured measured = new LogFile(job, result::warn).read(job.flowsheet());
        PeriodRun replay = measured.replay();
        PlantLog log = withWater(replay, job.plant(), measured.log(), result);
        result.calendar(replay.calendar());
        TimeSeries readings = log.readings();
        DoubleSummaryStatistics period = IntStream.range(0, readings.size())
                .filter(row -> IntStream.range(0, readings.columns().size())
                        .anyMatch(probe -> Double.isFinite(readings.value(probe, row))))
                .mapToDouble(readings::time).summaryStatistics();
        double split = Math.nextUp(
                period.getMax() - job.settings().number("heldOut") / 100 * (period.getMax() - period.getMin()));
        PlantCase fitted = new Calibration(job, new FitData(job.plant(), readings, split, split,
                (variant, days) -> replay.run(variant, log.operation(), log.samplings(), days)), true).run(result);
        SamplingReport.addTable(log.samplings(), result);
        SamplingReport.doubtGuesses(replay, List.of(job.plant(), fitted), log, result);
    }

    /** Without the readings of pipes through which nothing has flowed by then. */
    private static PlantLog withWater(PeriodRun replay, PlantCase plant, PlantLog log, Result.Builder result) {
        if (log.samplings().stream().noneMatch(sampling -> sampling.spot().isStream())) {
            return log;
        }
        TimeSeries model = replay.run(plant, log.operation(), log.samplings(), log.readings().times()).readings();
        return log.without((column, row) -> Double.isNaN(model.value(column, row)), column -> "in the model no water "
                + "has passed there by then. Give the run a warm-up in the setting warmUpDays, or see whether any "
                + "water gets there.", result::warn);
    }
}

package org.floc.solver.analysis.calibration;

import java.util.List;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.data.TimeSeries;
import org.floc.solver.analysis.measured.LogFile;
import org.floc.solver.analysis.measured.PeriodRun;
import org.floc.solver.analysis.measured.PlantLog;
import org.floc.solver.analysis.measured.SamplingPlan;
import org.floc.solver.analysis.measured.SamplingReport;

/** Fits numbers of a plant to a file of measurements, and tests the fit on the end of their period. */
public final class CalibrationSolver implements Solver {
    @Override
    public List<Setting> settings() {
        return Stream.of(LogFile.SETTINGS, SamplingPlan.SETTINGS, Calibration.SETTINGS, HeldOut.SETTINGS,
                PeriodRun.SETTINGS, Job.integrationSettings(1e-4)).flatMap(List::stream).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        LogFile.Measured measured = new LogFile(job, result::warn).read(job.flowsheet());
        PeriodRun replay = measured.replay();
        PlantLog log = withWater(replay, job.plant(), measured.log(), result);
        result.calendar(replay.calendar());
        HeldOut period = HeldOut.of(job.settings(), replay.calendar(), log.readings());
        TimeSeries readings = period.used(log.readings());
        PlantCase fitted = new Calibration(job, new FitData(job.plant(), readings, period.split(), period.split(),
                (variant, days) -> replay.run(variant, log.operation(), log.samplings(), days)), true).run(result);
        SamplingReport.addTable(log.samplings(), result);
        SamplingReport.doubtGuesses(replay, List.of(job.plant(), fitted),
                new PlantLog(readings, log.operation(), log.samplings()), result);
    }

    /** Without the readings of pipes through which nothing has flowed by then. */
    public static PlantLog withWater(PeriodRun replay, PlantCase plant, PlantLog log, Result.Builder result) {
        if (log.samplings().stream().noneMatch(sampling -> sampling.spot().isStream())) {
            return log;
        }
        TimeSeries model = replay.run(plant, log.operation(), log.samplings(), log.readings().times()).readings();
        return log.without((column, row) -> Double.isNaN(model.value(column, row)), column -> "in the model no water "
                + "has passed there by then. Give the run a warm-up in the setting warmUpDays, or see whether any "
                + "water gets there.", result::warn);
    }
}

package org.floc.solver.analysis.guided;

import java.util.List;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.solver.analysis.calibration.HeldOut;
import org.floc.solver.analysis.calibration.StepwiseFit;
import org.floc.solver.analysis.datacheck.DataCheck;
import org.floc.solver.analysis.datacheck.SiteRecords;
import org.floc.solver.analysis.measured.PeriodRun;
import org.floc.solver.analysis.measured.SamplingPlan;
import org.floc.solver.analysis.measured.SamplingReport;

/** Checks a site's data, and then calibrates its plant one part after the other. */
public final class GuidedCalibration implements Solver {
    private static final String FIT = "fit";
    private static final String NONE = "none";
    private static final List<String> WORDS = Stream.of(CalibrationStep.values()).map(CalibrationStep::word).toList();

    @Override
    public List<Setting> settings() {
        return Stream.of(SiteRecords.SETTINGS, List.of(SiteReadings.TYPICAL, Setting.flag("leaveOutFaults", true,
                        "Whether readings are left out that the data check finds to be stuck, filled in or drifting.")),
                HeldOut.SETTINGS, List.of(Setting.text(FIT, String.join("; ", WORDS), "The steps that may change the "
                        + "plant. With \"none\", it is only judged as it is drawn.")),
                Stream.concat(StepCandidates.SETTINGS.stream(), StepwiseFit.SETTINGS.stream()).toList(),
                SamplingPlan.SETTINGS, PeriodRun.SETTINGS, Job.integrationSettings(1e-4))
                .flatMap(List::stream).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        List<String> wanted = job.settings().list(FIT);
        wanted.stream().filter(word -> !WORDS.contains(word) && !List.of(NONE).equals(wanted)).forEach(word -> {
            throw new InputException("setting fit: \"" + word + "\" is no step. List any of " + String.join(", ", WORDS)
                    + ", or write only " + NONE + ".");
        });
        job.monitor().progress(0, "Checking the data");
        SiteRecords records = SiteRecords.read(job, result::warn);
        DataCheck check = new DataCheck(job, records);
        check.report("step-1-data-check", result);
        boolean leavesOut = job.settings().flag("leaveOutFaults");
        SiteReadings readings = new SiteReadings(job, records,
                check.faults().stream().filter(fault -> leavesOut || !fault.spoils()).toList(),
                wanted.contains(CalibrationStep.INFLUENT.word()), result);
        new StepSequence(job, readings, result.calendar(readings.replay().calendar())).run(check.summary(),
                leavesOut ? check.sound() : records,
                Stream.of(CalibrationStep.values()).filter(step -> wanted.contains(step.word())).toList());
        SamplingReport.addTable(readings.log().samplings(), result);
    }
}

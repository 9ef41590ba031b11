package org.floc.solver.simulation;

import org.floc.api.Setting;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Numbers;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.model.meta.Range;

/** How often results are kept. */
public final class Sampling {
    public static final Setting INTERVAL = Setting.number("interval", "min", Range.atLeast(0.01), 15,
            "Time between two rows of the results. It changes no figure by more than the tolerance does.");
    /** The most numbers that a series holds at its interval, and at changes of phase: 200 MB in all. */
    private static final double MOST_VALUES = 1e7;
    private static final long MOST_VALUES_AT_CHANGES = 15_000_000;

    private Sampling() {
    }

    /** Starts to record for so many days, at a multiple of the study's interval if that would keep too much. */
    public static Recording record(Simulation simulation, double days, Job job, Result.Builder result) {
        double minutes = job.settings().number(INTERVAL.name());
        double multiple = Math.ceil(days * 1440 / minutes * job.flowsheet().probes().size() / MOST_VALUES);
        if (multiple > 1) {
            minutes *= multiple;
            result.warn("Results are kept every " + Numbers.format(minutes) + " min, because a series holds at most "
                    + Numbers.format(MOST_VALUES / 1e6) + " million numbers.");
        }
        Recording recording = simulation.record(minutes / 1440);
        recording.limitChanges(MOST_VALUES_AT_CHANGES, day -> result.warn("From "
                + recording.calendar().describe(day)
                + " on, the series has no extra rows where a phase changes, because those hold at most "
                + MOST_VALUES_AT_CHANGES / 1_000_000 + " million numbers. No figure depends on them."));
        job.wantedProbes().ifPresent(recording::keepOnly);
        return recording;
    }
}

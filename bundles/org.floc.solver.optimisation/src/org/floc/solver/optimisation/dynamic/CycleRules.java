package org.floc.solver.optimisation.dynamic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.floc.api.Settings;
import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.engine.Monitor;
import org.floc.model.meta.Range;

/**
 * What is asked of on/off cycles. Times are in days.
 *
 * @param equal whether all cycles last equally long
 * @param identical whether they are also on for equally long, as those of a timer are
 */
record CycleRules(double days, Range on, Range off, boolean equal, boolean identical) {
    static final int MOST = 200;
    private static final double MINUTES = 1440;
    private static final double ROUNDING = 1e-9;

    static CycleRules read(Settings settings) {
        boolean identical = settings.flag("equalOnTimes");
        return new CycleRules(settings.number("days"), range(settings, "On"), range(settings, "Off"),
                identical || settings.flag("equalCycles"), identical);
    }

    private static Range range(Settings settings, String part) {
        if (settings.number("shortest" + part) > settings.number("longest" + part)) {
            throw new InputException("setting shortest" + part + ": it is above longest" + part + ". Lower it.");
        }
        return Range.between(settings.number("shortest" + part) / MINUTES, settings.number("longest" + part) / MINUTES);
    }

    int fewest() {
        return Math.max(1, (int) Math.ceil(days / (on.high() + off.high()) - ROUNDING));
    }

    int most() {
        return (int) Math.min(MOST, Math.floor(days / (on.low() + off.low()) + ROUNDING));
    }

    /** Throws an {@link InputException} unless so many cycles can fill the horizon. */
    void check(int count) {
        if (count < fewest() || count > most()) {
            throw new InputException(count + " cycles of " + Numbers.format(MINUTES * (on.low() + off.low())) + " to "
                    + Numbers.format(MINUTES * (on.high() + off.high())) + " min cannot fill " + Numbers.format(days)
                    + " d" + (fewest() > most() ? ", nor can any other number up to " + MOST + ". Change days or the "
                            + "durations." : ". Set cycles between " + fewest() + " and " + most() + "."));
        }
    }

    /** The guess is a timer that is on for half of the time, or as near to that as is allowed. */
    PlanLayout layout(ControlTask problem, int count, Monitor monitor) {
        double length = days / count;
        double offTime = Math.clamp(length / 2, off.low(), off.high());
        double onTime = Math.clamp(length - offTime, on.low(), on.high());
        double[] times = new double[2 * count + 1];
        Arrays.setAll(times, j -> j / 2 * days / count + j % 2 * onTime);
        double[][] levels = new double[2 * count][];
        Arrays.setAll(levels, j -> problem.ownLevels());
        for (int j = 0; j < levels.length; j++) {
            for (int i = 0; i < problem.controls(); i++) {
                levels[j][i] = j % 2 == 0 ? problem.knobs().get(i).high() : problem.knobs().get(i).low();
            }
        }
        PlanLayout layout = problem.layout(times, levels, monitor);
        int[] free = IntStream.range(1, levels.length).filter(j -> !equal || j % 2 == 1).toArray();
        if (identical) {
            layout.free(length / 2, free);
        } else {
            Arrays.stream(free).forEach(j -> layout.free(length / 2, j));
        }
        for (int j = 0; j < levels.length; j++) {
            Range range = j % 2 == 0 ? on : off;
            layout.boundDuration(j, range.low(), range.high());
        }
        return layout;
    }

    static void describe(Plan plan, Result.Builder result) {
        result.metric(Figure.ON_SHARE, plan.onShare(), "").metric("cycles", plan.intervals() / 2.0, "");
        result.table("switches", new Table(List.of(new Column("cycle", ""), new Column("start", "min"),
                new Column("on", "min"), new Column("off", "min")), IntStream.range(0, plan.intervals() / 2)
                        .mapToObj(k -> List.<Object>of(k + 1.0, MINUTES * plan.times()[2 * k],
                                MINUTES * plan.duration(2 * k), MINUTES * plan.duration(2 * k + 1))).toList()));
    }
}

package org.floc.solver.scheduling;

import java.util.List;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.model.meta.Range;

/** The settings that both solvers have. */
final class Options {
    static final String HOLDS = "Whether a drawn or optimised cycle may also stand unstirred between parts of its "
            + "aeration, to wait for the cheap hours.";
    static final Setting EFFORT = Setting.number("effort", "", Range.between(0.001, 1000), 1,
            "How long annealing searches, as a multiple of the usual.");

    private static final Range WEIGHT = Range.between(0, 1e9);

    private Options() {
    }

    /** What is to be planned, and under which rules. */
    static Stream<Setting> problem() {
        return Stream.of(
                Setting.number("days", "d", Range.between(0.25, 366), 14, "How far ahead to plan."),
                Setting.text("maintenance", "", "The days on which reactors are out of service, as in "
                        + "\"sbr2 3 to 5; sbr4 7 to 7.5\"."),
                Setting.integer("simultaneousFills", Range.atLeast(1), 0,
                        "How many reactors may fill at once. If empty, any number.").optional(),
                Setting.number("peakPower", "kW", Range.above(0), 0,
                        "The most that all jobs may draw together. If empty, there is no cap.").optional(),
                Setting.number("longestIdle", "h", Range.atLeast(0), 0,
                        "How long a reactor's sludge may wait for its next job. If empty, for ever.").optional(),
                Setting.number("endLevel", "%", Range.between(0, 100), 0, "How full the first store should be at the "
                        + "end. If empty, as at the start, but at most 35 %.").optional(),
                Setting.number("reserve", "%", Range.between(0, 90), 0,
                        "How far above its minimum level the first store is kept, as a share of its volume."),
                Setting.number("costWeight", "", WEIGHT, 10, "Weight of the cost of a m³."),
                Setting.number("balanceWeight", "", WEIGHT, 1,
                        "Weight of the standard deviation of the reactors' busy days."),
                Setting.number("endLevelWeight", "", WEIGHT, 1, "Weight of the stores' distance from their end level."),
                Setting.number("penaltyWeight", "", WEIGHT, 10,
                        "Weight of broken rules, which count in days and in batches of water."),
                Setting.choice("jobBy", List.of("storedWater", "startDay"), "storedWater", "What decides a job's type: "
                        + "the water in the store as it starts, or the weather of that day, as in the thesis."),
                Setting.number("dryBelow", "m3/d", Range.atLeast(0), 0,
                        "A day with less flow is dry. If empty, 95 % of the mean.").optional(),
                Setting.number("rainAbove", "m3/d", Range.above(0), 0,
                        "A day with more flow is rainy. If empty, 125 % of the mean.").optional(),
                Setting.number("inflowError", "%", Range.between(0, 200), 15,
                        "The standard deviation of a day's flow from its forecast, for the risk of overflow."),
                Setting.integer("trials", Range.between(1, 1_000_000), 1000,
                        "On how many perturbed inflows the schedule is tried."),
                Setting.number("grid", "min", Range.between(0.1, 1440), 1, "Jobs start at multiples of this time."));
    }
}

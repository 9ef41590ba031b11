package org.floc.solver.optimisation.dynamic;

import java.util.List;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.model.meta.Range;

/** Finds when to switch the aeration of a continuous plant, or anything else, on and off (Fikar 2001). */
public final class SwitchingSolver implements Solver {
    @Override
    public List<Setting> settings() {
        Range minutes = Range.atLeast(1);
        return ProblemSettings.around(List.of(
                Setting.integer("cycles", Range.between(0, CycleRules.MOST), 15,
                        "How many cycles, each on and then off. With 0, the best number is searched for."),
                Setting.flag("equalCycles", false, "All cycles last equally long."),
                Setting.flag("equalOnTimes", false, "All cycles are the same, as those of a timer are."),
                Setting.number("shortestOn", "min", minutes, 15, "The least time on."),
                Setting.number("longestOn", "min", minutes, 120, "The most time on."),
                Setting.number("shortestOff", "min", minutes, 15, "The least time off."),
                Setting.number("longestOff", "min", minutes, 120, "The most time off.")),
                "What is switched, with its values when off and when on, as in \"tank.kla: 0..108\".",
                Figure.ON_SHARE);
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        ControlTask problem = ProblemSettings.read(job, result);
        CycleRules cycles = CycleRules.read(job.settings());
        int asked = job.settings().integer("cycles");
        int fewest = asked > 0 ? asked : cycles.fewest();
        cycles.check(fewest);
        PlanSearch search = new PlanSearch(problem, job, CycleRules::describe);
        CountSearch counts = new CountSearch(fewest, asked > 0 ? asked : cycles.most(), Optimum.bestFirst(problem));
        search.report(counts.run((count, progress) -> search.optimise(cycles.layout(problem, count, job.monitor()),
                progress), job.monitor()), result);
        if (asked == 0) {
            result.table("cycle-counts", counts.table());
        }
    }
}

package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.floc.api.Items;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Table;
import org.floc.model.meta.Range;
import org.floc.solver.optimisation.core.Aim;
import org.floc.solver.optimisation.core.Algorithms;
import org.floc.solver.optimisation.core.Optimisation;
import org.floc.solver.optimisation.search.BranchAndBound;
import org.floc.solver.optimisation.search.Evolution;
import org.floc.solver.optimisation.search.EvolutionaryMethod;
import org.floc.solver.optimisation.search.Genetic;

/** The one best cycle of equal reaction phases, and their number (Ujazdowski 2026, appendix C). */
public final class BestSolver implements Solver {
    /** The root and its two branches are often all that is searched. */
    private static final int USUAL_BRANCHES = 3;

    @Override
    public List<Setting> settings() {
        Range phases = Range.between(1, 24);
        List<Setting> own = new ArrayList<>(List.of(
                Setting.text("objective", "thesisCost", "What is to be low. " + CycleFigures.HELP),
                Setting.integer("fewestPhases", phases, 1, "The least number of reaction phases."),
                Setting.integer("mostPhases", phases, 7, "The greatest number of reaction phases.")));
        own.addAll(CycleFamily.bounds(Optional.of(Range.between(0.48, 2.4)), ""));
        return CycleDesign.settings(own, List.of(Algorithms.evaluations(2400, "So many are judged in each branch."),
                EvolutionaryMethod.patience(), EvolutionaryMethod.population(80)));
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Settings settings = job.settings();
        if (Items.of(settings.text("objective")).size() != 1) {
            throw new InputException("setting objective: name one figure. The solver cycle-front takes several.");
        }
        List<Aim> objective = Aim.parse(settings.text("objective"));
        LoadCases bench = new LoadCases(job);
        CycleFamily cycles = new EqualPhases(bench, settings);
        Evolution.Budget budget = new Evolution.Budget(settings.integer("evaluations"), settings.integer("patience"));
        Optimisation.Search search = (problem, archive, random) -> result.table("branches", table(objective.getFirst(),
                new BranchAndBound(cycles.variables(), problem, archive)
                        .run(new Genetic(settings.integer("population")), budget, random)));
        new CycleDesign(job, bench, cycles).optimise(objective, result,
                optimisation -> optimisation.run(1, USUAL_BRANCHES * budget.evaluations(), search));
    }

    private static Table table(Aim objective, List<BranchAndBound.Branch> branches) {
        return new Table(Column.plain("fewest", "most", "phases", "bound"),
                branches.stream().map(branch -> List.<Object>of(branch.low(), branch.high(), branch.bound().point()[0],
                        branch.bound().isFeasible() ? (Object) (objective.sign() * branch.bound().objectives()[0])
                                : "infeasible")).toList());
    }
}

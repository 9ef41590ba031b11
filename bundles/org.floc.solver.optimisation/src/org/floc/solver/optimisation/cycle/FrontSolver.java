package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.model.meta.Range;
import org.floc.solver.optimisation.core.Aim;
import org.floc.solver.optimisation.core.Algorithms;
import org.floc.solver.optimisation.core.Optimisation;
import org.floc.solver.optimisation.core.Picking;

/** The cycles of a batch reactor of which none is better than another in every objective. */
public final class FrontSolver implements Solver {
    private static final String USUAL = "oxygen, TN, TP, COD";

    @Override
    public List<Setting> settings() {
        List<Setting> own = new ArrayList<>(List.of(
                Setting.text("objectives", USUAL, "What is to be low. " + CycleFigures.HELP),
                Setting.integer("phases", Range.between(1, 24), 1, "The number of reaction phases. If empty, or as "
                        + "many as the reactor has aerated phases, its cycle keeps its order.").optional()));
        own.addAll(CycleFamily.bounds(Optional.empty(),
                " If empty, they last 4 to 10 h in a cycle of one reaction phase "
                + "and else 0.5 to 4 h, or as the reactor's own do."));
        return CycleDesign.settings(own,
                Stream.concat(Picking.settings().stream(), Algorithms.settings(5000).stream()).toList());
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Settings settings = job.settings();
        boolean isUsual = USUAL.equals(settings.text("objectives")) && !settings.has("weights");
        // Nobody has asked for a usual objective that the model lacks, so it goes without a warning.
        List<Aim> objectives = Aim.parse(settings.text("objectives")).stream()
                .filter(aim -> !isUsual || aim.lack(job.flowsheet().biology()).isEmpty()).toList();
        LoadCases bench = new LoadCases(job);
        new CycleDesign(job, bench, new FreePhases(bench, settings)).optimise(objectives, result, Optimisation::search);
    }
}

package org.floc.solver.optimisation.general;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.Variable;
import org.floc.solver.optimisation.core.Aim;
import org.floc.solver.optimisation.core.Algorithms;
import org.floc.solver.optimisation.core.Bound;
import org.floc.solver.optimisation.core.Optimisation;
import org.floc.solver.optimisation.core.Picking;

/** The best values of any numbers of a plant, for one or several metrics of another of its studies. */
public final class OptimiseSolver implements Solver {
    @Override
    public List<Setting> settings() {
        return Stream.of(List.of(Job.INNER_STUDY,
                Setting.text("variables", "", "What may change. " + Variable.SYNTAX),
                Setting.text("objectives", "EQI, OCI",
                        "The metrics that are to be low. Write \"max\" before one that is to be high."),
                Setting.flag("permit", true, "A candidate must keep the permit."),
                Optimisation.constraints("effluent.S_NH <= 2; effluent.flow >= 5000")),
                Picking.settings(), Algorithms.settings(1000)).flatMap(List::stream).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Settings settings = job.settings();
        PathDesign design = new PathDesign(job);
        List<Bound> bounds = new ArrayList<>(design.permit());
        bounds.addAll(Bound.list(settings));
        List<Aim> objectives = Aim.parse(settings.text("objectives"));
        try (Optimisation optimisation = new Optimisation(job, design, objectives, bounds, result)) {
            job.report(design.changes(optimisation.search().point()), result);
        }
    }
}

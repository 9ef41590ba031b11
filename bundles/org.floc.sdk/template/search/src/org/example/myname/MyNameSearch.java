package org.example.myname;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.floc.api.Scored;
import org.floc.api.SearchMethod;
import org.floc.api.SearchProblem;
import org.floc.api.Setting;

/** Compass search: it tries a step up and down in each variable, and halves the step when none of them is better. */
public final class MyNameSearch implements SearchMethod {
    private static final double SMALLEST_STEP = 1e-4;

    /** Floc makes the form, the help and the checks from these. */
    @Override
    public List<Setting> settings() {
        return List.of(Setting.number("step", "", 0.01, 1, 0.25, "The first step, as a share of each range."));
    }

    @Override
    public void search(SearchProblem problem) {
        Scored best = problem.evaluate(problem.start());
        double step = problem.settings().number("step");
        while (step > SMALLEST_STEP) {
            List<double[]> around = new ArrayList<>();
            for (int i = 0; i < problem.variables().size(); i++) {
                for (double share : new double[] {-step, step}) {
                    double[] point = best.point().clone();
                    point[i] += share * (problem.variables().get(i).high() - problem.variables().get(i).low());
                    around.add(point);
                }
            }
            // Points that are given together are simulated side by side.
            Scored next = Collections.min(problem.evaluate(around), Scored.BEST_FIRST);
            if (next.dominates(best)) {
                best = next;
            } else {
                step /= 2;
            }
        }
    }
}

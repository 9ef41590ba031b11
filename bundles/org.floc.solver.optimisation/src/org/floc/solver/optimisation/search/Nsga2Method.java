package org.floc.solver.optimisation.search;

import org.floc.api.SearchProblem;
import org.floc.api.Settings;
import org.floc.model.meta.NoEffect;

/** The search method {@code nsga2}. */
public final class Nsga2Method extends EvolutionaryMethod {
    @Override
    Evolution.Method forFront(int population, Settings settings) {
        return new Nsga2(population);
    }

    @Override
    public void search(SearchProblem problem) {
        if (problem.objectives() == 1) {
            problem.warn(new NoEffect("nsga2 leaves one objective to a genetic algorithm", "name a second objective")
                    .about("The setting algorithm"));
        }
        super.search(problem);
    }
}

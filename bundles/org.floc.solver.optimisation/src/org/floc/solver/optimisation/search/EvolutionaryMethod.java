package org.floc.solver.optimisation.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.floc.api.SearchMethod;
import org.floc.api.SearchProblem;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.model.meta.Range;

/** Offers an {@link Evolution} of fronts as a search method. One objective is left to the {@link Genetic} one. */
public abstract class EvolutionaryMethod implements SearchMethod {
    /** The condition of a setting that only a search for a front reads. */
    public static final String SEVERAL = "#objectives!=1";

    public static Setting patience() {
        return Setting.integer("patience", Range.atLeast(0), 15,
                "The search also ends after so many generations without an improvement; 0 for never.");
    }

    public static Setting population(int byDefault) {
        return Setting.integer("population", Range.between(4, 2000), byDefault, "The size of the population.");
    }

    abstract Evolution.Method forFront(int population, Settings settings);

    @Override
    public List<Setting> settings() {
        return List.of(patience(), population(EvMoga.THESIS.population()));
    }

    @Override
    public boolean takesSeveralObjectives() {
        return true;
    }

    @Override
    public void search(SearchProblem problem) {
        Settings settings = problem.settings();
        int population = settings.integer("population");
        new Evolution(problem.variables(), problem::evaluate, new BoxArchive(problem.resolution())).run(
                problem.objectives() == 1 ? new Genetic(population) : forFront(population, settings),
                new Evolution.Budget(problem.budget(), settings.integer("patience")),
                Stream.of(problem.present()).filter(values -> Arrays.stream(values).noneMatch(Double::isNaN)).toList(),
                problem.random());
    }
}

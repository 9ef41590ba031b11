package org.floc.solver.optimisation.core;

import java.util.List;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.model.meta.Range;
import org.floc.solver.optimisation.search.EvMoga;
import org.floc.solver.optimisation.search.Evolution;
import org.floc.solver.optimisation.search.Genetic;
import org.floc.solver.optimisation.search.Nsga2;

/** The settings that choose and tune the search for a front. The defaults are those of the thesis's table 5.7. */
public final class Algorithms {
    /** The condition of a setting that only a search for a front reads. */
    static final String SEVERAL = "#objectives!=1";

    private static final String EV_MOGA = SEVERAL + "; algorithm=ev-moga";
    private static final Range SHARE = new Range(0, false, 1, true);
    private static final Range PER_CENT = new Range(0, false, 100, true);

    private Algorithms() {
    }

    public static List<Setting> settings(int defaultEvaluations) {
        EvMoga thesis = EvMoga.THESIS;
        return List.of(Setting.choice("algorithm", List.of("ev-moga", "nsga2"), "ev-moga",
                        "The search for several objectives. One alone is left to a genetic algorithm.").when(SEVERAL),
                evaluations(defaultEvaluations, "The search ends with the generation that has judged so many."),
                patience(), population(thesis.population()),
                Setting.integer("boxes", Range.between(1, 1000), 50,
                        "Into how many boxes each objective is divided. A box holds one point of the front.")
                        .when(SEVERAL),
                Setting.integer("auxiliary", Range.between(2, 1000), thesis.auxiliary(),
                        "The children in a generation of εv-MOGA. No more threads than this are kept busy.")
                        .when(EV_MOGA),
                Setting.number("mutation", "", Range.between(0, 1), thesis.mutation(),
                        "The share of its pairs that εv-MOGA mutates, and does not cross.").when(EV_MOGA),
                Setting.number("firstReach", "", SHARE, thesis.reach().first(),
                        "How far beyond its parents εv-MOGA may put a child at first, as a share of their distance.")
                        .when(EV_MOGA),
                Setting.number("lastReach", "", SHARE, thesis.reach().last(), "The same in the last generation.")
                        .when(EV_MOGA),
                Setting.number("firstSpread", "%", PER_CENT, 100 * thesis.spread().first(),
                        "The standard deviation of εv-MOGA's first mutations, as a share of a variable's range.")
                        .when(EV_MOGA),
                Setting.number("lastSpread", "%", PER_CENT, 100 * thesis.spread().last(),
                        "The same in the last generation.").when(EV_MOGA));
    }

    public static Setting evaluations(int byDefault, String help) {
        return Setting.integer("evaluations", Range.between(1, 1_000_000), byDefault, "How many candidates. " + help);
    }

    public static Setting patience() {
        return Setting.integer("patience", Range.atLeast(0), 15,
                "The search also ends after so many generations without an improvement; 0 for never.");
    }

    public static Setting population(int byDefault) {
        return Setting.integer("population", Range.between(4, 2000), byDefault, "The size of the population.");
    }

    public static Evolution.Budget budget(Settings settings) {
        return new Evolution.Budget(settings.integer("evaluations"), settings.integer("patience"));
    }

    static Evolution.Method method(Settings settings, int objectives) {
        int population = settings.integer("population");
        if (objectives == 1) {
            return new Genetic(population);
        }
        return "nsga2".equals(settings.text("algorithm")) ? new Nsga2(population)
                : new EvMoga(population, settings.integer("auxiliary"), settings.number("mutation"),
                        new EvMoga.Fading(settings.number("firstReach"), settings.number("lastReach")),
                        new EvMoga.Fading(settings.number("firstSpread") / 100, settings.number("lastSpread") / 100));
    }
}

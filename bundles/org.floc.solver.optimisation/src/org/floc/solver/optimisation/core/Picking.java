package org.floc.solver.optimisation.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.model.meta.Range;
import org.floc.solver.optimisation.search.EvolutionaryMethod;
import org.floc.solver.optimisation.search.GreyRelations;

/**
 * How one point is picked from a front.
 *
 * @param pick {@link #BALANCED}, {@link #IMPROVED}, or the key of an objective
 */
public record Picking(String pick, GreyRelations grading, double[] weights) {
    static final String BALANCED = "balanced";
    static final String IMPROVED = "improved";

    public static List<Setting> settings() {
        return List.of(Setting.text("pick", BALANCED, "The point that is reported: \"balanced\" for the highest grey "
                        + "relational grade, \"improved\" for one that beats the plant as it is in every objective, "
                        + "or an objective for its best."),
                Setting.text("weights", "", "A weight for each objective in the grade. If empty, they are equal.")
                        .when(EvolutionaryMethod.SEVERAL),
                Setting.choice("grading", List.of("dynamic", "plain"), "dynamic",
                        "The kind of grey relational analysis.").when(EvolutionaryMethod.SEVERAL));
    }

    /** A solver of one objective need not declare the settings. The weights are given for all that are named. */
    static Picking of(Settings settings, List<Aim> named, List<Aim> objectives) {
        String pick = settings.has("pick") ? settings.text("pick").strip() : BALANCED;
        List<String> known = Stream.concat(Stream.of(BALANCED, IMPROVED), objectives.stream().map(Aim::key)).toList();
        if (!known.contains(pick)) {
            throw new InputException("setting pick: \"" + pick + "\" is no objective. "
                    + Suggestions.hint(pick, known));
        }
        List<Double> given = settings.numbers("weights", "", Range.between(0, 1e12));
        double[] weights = given.isEmpty() || given.size() == named.size() ? objectives.stream()
                .mapToDouble(aim -> given.isEmpty() ? 1 : given.get(named.indexOf(aim))).toArray() : new double[0];
        if (Arrays.stream(weights).sum() == 0) {
            throw new InputException("setting weights: give one for each of the " + named.size()
                    + " objectives, not all of them 0, or leave it empty.");
        }
        return new Picking(pick, "plain".equals(settings.parse("grading", String::strip)) ? GreyRelations.PLAIN
                : GreyRelations.DYNAMIC, weights);
    }
}

package org.floc.engine.influent;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;

/** Which total each component of a model is mainly a part of, and what share of that total it takes. Immutable. */
final class Fractions {
    /** The relative error that sums of typed numbers may have. */
    static final double ROUNDING = 1e-6;

    private final Biology biology;
    private final Assay assay;
    private final Content[] families;
    private final double[] shares;
    private final boolean[] pinned;

    /** The given fractions stand; those of the model for the other parts of the COD are scaled to fill it. */
    Fractions(Biology biology, Map<String, Double> given) {
        this.biology = biology;
        assay = new Assay(biology);
        List<String> names = biology.componentNames();
        families = names.stream().map(name -> biology.family(name).orElse(null)).toArray(Content[]::new);
        pinned = new boolean[names.size()];
        IntStream.range(0, pinned.length).forEach(k -> pinned[k] = given.containsKey(names.get(k)));
        double[] own = biology.concentrations(given);
        double[] usual = biology.concentrations(biology.model().fractions());
        double fixed = sum(Content.COD, k -> own[k]);
        double open = sum(Content.COD, k -> pinned[k] ? 0 : usual[k]);
        if (fixed > 1 + ROUNDING || fixed > 0 && open == 0 && fixed < 1 - ROUNDING) {
            throw new InputException("the fractions of the COD add up to " + Numbers.format(fixed)
                    + ". Make them add up to 1.");
        }
        shares = IntStream.range(0, names.size()).mapToDouble(k -> pinned[k] ? own[k]
                : isPartOf(Content.COD, k) && open > 0 ? usual[k] * Math.max(0, 1 - fixed) / open : usual[k]).toArray();
    }

    Biology biology() {
        return biology;
    }

    Assay assay() {
        return assay;
    }

    boolean isPartOf(Content family, int component) {
        return families[component] == family;
    }

    double share(int component) {
        return shares[component];
    }

    /** Whether the user gave its share. */
    boolean isPinned(int component) {
        return pinned[component];
    }

    /** The sum of a term over the components of a family. */
    double sum(Content family, IntToDoubleFunction term) {
        double sum = 0;
        for (int k = 0; k < families.length; k++) {
            sum += families[k] == family ? term.applyAsDouble(k) : 0;
        }
        return sum;
    }
}

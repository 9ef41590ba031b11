package org.floc.engine.influent;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;

/**
 * Divides laboratory totals among the components of a model. COD goes by fractions. Nitrogen and phosphorus go first to
 * the organic matter, then by fractions, and what is left is ammonium and phosphate. A component that is given keeps
 * its value.
 */
final class Fractionation {
    /** The totals, in the order in which they are divided. */
    static final List<String> TOTALS = List.of("COD", "TN", "TP");
    private static final List<Content> CONTENTS = List.of(Content.COD, Content.NITROGEN, Content.PHOSPHORUS);
    private static final double ROUNDING = 1e-6;

    private final Biology biology;
    private final int[] families;
    private final double[] fractions;
    private final int[] remainders;

    /** The given fractions stand; those of the model for the other parts of the COD are scaled to fill it. */
    Fractionation(Biology biology, Map<String, Double> given) {
        this.biology = biology;
        List<String> names = biology.componentNames();
        families = IntStream.range(0, names.size()).map(k -> IntStream.range(0, TOTALS.size())
                .filter(total -> biology.content(CONTENTS.get(total), k) > 0).findFirst().orElse(-1)).toArray();
        remainders = new int[] {-1, biology.index(KineticModel.Role.AMMONIUM).orElse(-1),
            biology.index(KineticModel.Role.PHOSPHATE).orElse(-1)};
        double[] own = biology.concentrations(given);
        double[] usual = biology.concentrations(biology.model().fractions());
        double fixed = sum(0, k -> own[k]);
        double open = sum(0, k -> given.containsKey(names.get(k)) ? 0 : usual[k]);
        if (fixed > 1 + ROUNDING || fixed > 0 && open == 0 && fixed < 1 - ROUNDING) {
            throw new InputException("the fractions of the COD add up to " + Numbers.format(fixed)
                    + ". Make them add up to 1.");
        }
        fractions = IntStream.range(0, names.size()).mapToDouble(k -> given.containsKey(names.get(k)) ? own[k]
                : families[k] == 0 && open > 0 ? usual[k] * Math.max(0, 1 - fixed) / open : usual[k]).toArray();
    }

    /** The place in {@link #TOTALS} of the total that a component is mainly a part of, or -1. */
    int family(int component) {
        return families[component];
    }

    /** Whether a total has a component left to go to, or can only be compared with those that are given. */
    boolean canDivide(int total, boolean[] given) {
        return sum(total, k -> given[k] ? 0 : k == remainders[total] ? 1 : fractions[k]) > 0;
    }

    /** Fills in the components of one total that are not given. */
    void divide(int total, double amount, boolean[] given, double[] concentrations) {
        String name = TOTALS.get(total);
        double bound = biology.measure(name, concentrations);
        int rest = remainders[total] >= 0 && !given[remainders[total]] ? remainders[total] : -1;
        double open = sum(total, k -> given[k] || k == rest ? 0 : fractions[k]);
        double shared = rest >= 0 ? amount * open : Math.max(0, amount - bound);
        if (bound + shared > amount * (1 + ROUNDING)) {
            throw new InputException(name + " is " + Numbers.format(amount) + " g/m³, but the other components hold "
                    + Numbers.format(bound + shared) + " already. Raise " + name + ", or lower what holds it.");
        }
        Content content = CONTENTS.get(total);
        for (int k = 0; k < concentrations.length; k++) {
            if (k == rest) {
                concentrations[k] = Math.max(0, amount - bound - shared) / biology.content(content, k);
            } else if (families[k] == total && !given[k] && open > 0) {
                concentrations[k] = shared * fractions[k] / open / biology.content(content, k);
            }
        }
    }

    private double sum(int family, IntToDoubleFunction term) {
        double sum = 0;
        for (int k = 0; k < families.length; k++) {
            sum += families[k] == family ? term.applyAsDouble(k) : 0;
        }
        return sum;
    }
}

package org.floc.solver.analysis.measured;

import java.util.Collection;
import java.util.Optional;

import org.floc.data.Suggestions;
import org.floc.kinetics.Biology;

/** Explains why a probe or a metric is missing, where the reason is a laboratory total that the model lacks. */
public final class Uncarried {
    private Uncarried() {
    }

    /** Two sentences, if the name ends in such a total. */
    public static Optional<String> reason(String name, Biology biology) {
        return Optional.of(name.substring(name.lastIndexOf('.') + 1))
                .filter(total -> Biology.TOTALS.contains(total) && !biology.carries(total))
                .map(total -> "The kinetic model " + biology.model().name() + " carries no " + total + ". Take a "
                        + "model that does, or leave it out.");
    }

    /** The reason, or else the known names that are like this one. */
    public static String hint(String name, Biology biology, Collection<String> known) {
        return reason(name, biology).orElseGet(() -> Suggestions.hint(name, known));
    }
}

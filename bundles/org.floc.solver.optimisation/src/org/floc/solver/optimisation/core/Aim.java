package org.floc.solver.optimisation.core;

import java.util.List;
import java.util.Optional;

import org.floc.api.Items;
import org.floc.data.InputException;
import org.floc.kinetics.Biology;

/**
 * A figure that is to be low or high.
 *
 * @param sign 1 for low, and -1 for high
 */
public record Aim(String key, int sign) {
    /** Reads a list such as {@code energy, max effluent.flow}. */
    public static List<Aim> parse(String text) {
        List<Aim> aims = Items.of(text).stream().map(item -> new Aim(item.replaceFirst("^(max|min)\\s+", ""),
                item.matches("max\\s.*") ? -1 : 1)).toList();
        if (aims.isEmpty() || aims.stream().map(Aim::key).distinct().count() < aims.size()) {
            throw new InputException("setting objectives: name at least one figure, and none of them twice.");
        }
        return aims;
    }

    /** Why the figure cannot exist, if it is of a total that the kinetic model does not carry. */
    public Optional<String> lack(Biology biology) {
        String quantity = key.substring(key.lastIndexOf('.') + 1);
        return biology.quantities().contains(quantity) && !biology.carries(quantity)
                ? Optional.of("the kinetic model " + biology.model().name() + " carries no " + quantity)
                : Optional.empty();
    }

    /** The heading of its column, in which lower is better. */
    String column() {
        return sign > 0 ? key : "minus " + key;
    }
}

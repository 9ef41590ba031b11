package org.floc.kinetics;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A process: a row of the Gujer matrix.
 *
 * @param given the coefficients that the file states, by component
 * @param balanced the coefficients that are left to conservation
 * @param place the file and the line where it starts, for messages
 */
public record Reaction(String name, Formula rate, Map<String, Formula> given, List<Unknown> balanced, String place) {
    /** One unknown coefficient: that of a component, and its opposite for the product if there is one. */
    public record Unknown(String component, Optional<String> product) {
    }

    public Reaction {
        given = Map.copyOf(given);
        balanced = List.copyOf(balanced);
    }
}

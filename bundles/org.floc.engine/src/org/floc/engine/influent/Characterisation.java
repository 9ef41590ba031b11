package org.floc.engine.influent;

import java.util.List;
import java.util.Map;

/**
 * How an influent is divided among the components of its model. Amounts are flow-weighted means.
 *
 * @param parts the components that hold COD, and then the minerals
 * @param totals what a laboratory would find in that water in g/m³, by the names of the influent's attributes
 * @param parameters the values of kinetic parameters with which the analyses of the solids would be met too
 * @param warnings those that a run gives of the influent
 */
public record Characterisation(List<Part> parts, Map<String, Double> totals, Map<String, Double> parameters,
        List<String> warnings) {
    /**
     * One component.
     *
     * @param concentration in its own unit
     * @param share of the COD from 0 to 1, or for the minerals of the TSS
     * @param measured false if it rests on nothing but the model's usual fractions
     * @param reason a sentence that says what decided it
     */
    public record Part(String component, double concentration, double share, boolean measured, String reason) {
    }
}

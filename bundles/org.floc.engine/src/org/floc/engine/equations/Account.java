package org.floc.engine.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;

/** A running total of a run. The item is a component, a total or a conserved substance, or else empty. */
public record Account(Kind kind, String item) {
    /** The items of the balances. Water is in m³, and all else in g. */
    public static final List<String> BALANCED = List.of("water", "COD", "N", "P");

    private static final Map<String, Content> CONTENTS =
            Arrays.stream(Content.values()).collect(Collectors.toMap(Content::symbol, content -> content));

    /** What is counted. */
    public enum Kind {
        INFLUENT,
        /** Of water, and of each component. */
        EFFLUENT,
        /** Of the balanced items, and of TSS. */
        SLUDGE,
        OVERFLOW,
        GAS,
        /** What settlers that follow only the sum of their solids have put by. */
        SETTLED,
        /** Transferred, in g. */
        OXYGEN,
        /** Of each reactor: the days in which it got air. */
        AERATED,
        /** From blowers, in m³ at 20 °C and one atmosphere. */
        AIR,
        /** In kWh, for aeration, pumping and mixing. */
        ENERGY,
        /** The part of the energy that goes into what controllers move. */
        CONTROLLED,
        /** Of each controller with a set point: the time integrals of its true error and of the square of that. */
        ABSOLUTE_ERROR,
        SQUARED_ERROR,
        COST
    }

    /** The item for a component, which no name in a model can clash with. */
    public static String component(int index) {
        return "#" + index;
    }

    /** What one unit of a component adds to a balanced item other than water, or to TSS. */
    public static double weight(Biology biology, String item, int component) {
        return biology.content(CONTENTS.get(item), component);
    }
}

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

    /** The item of the effluent that holds how much more BOD5 its untreated water has than its components show. */
    public static final String RAW_BOD = "#BOD5";
    /** The items of what is held. What is aerobic is a part of what is in reactors. */
    public static final String IN_REACTORS = "reactors";
    public static final String AEROBIC = "aerobic";
    /** The volatile part of what is in reactors. */
    public static final String VOLATILE = "volatile";
    public static final String IN_SETTLERS = "settlers";
    private static final Map<String, Content> CONTENTS =
            Arrays.stream(Content.values()).collect(Collectors.toMap(Content::symbol, content -> content));

    /** What is counted. */
    public enum Kind {
        INFLUENT,
        /** Of what a laboratory finds in the influent, for each quantity whose removal is reported. */
        LOAD,
        /** The same in what overflows. */
        SPILT,
        /** Dosed as substrate, in g of COD. */
        CARBON,
        /** Of water, and of each component. */
        EFFLUENT,
        /** Of the balanced items, and of TSS. */
        SLUDGE,
        OVERFLOW,
        GAS,
        /** What settlers that follow only the sum of their solids have put by. */
        SETTLED,
        /** Activated sludge that leaves by any way, in g. The solids of untreated water are none. */
        SLUDGE_LEAVING,
        /** The time integral of the activated sludge that is held, in g·d. */
        SLUDGE_HELD,
        /** The same for aerobic water, in m³·d. */
        WATER_HELD,
        /** Oxygen that the biology takes up in aerobic water, in g. */
        RESPIRED,
        /** Of each tank with ideal aeration: the oxygen that is taken out of it to hold its set point, in g. */
        STRIPPED,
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
        /** Of each {@code PlantTotal}, by its key. */
        TOTAL,
        COST,
        /** Of a batch reactor with several flows at once: its feed less the liquor drawn, in per cent of its volume. */
        TAKEN_IN,
        /** Of such a reactor: the solids wasted, in kg. */
        WASTED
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

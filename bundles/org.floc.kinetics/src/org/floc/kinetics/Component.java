package org.floc.kinetics;

import java.util.Map;

/**
 * A column of the Gujer matrix.
 *
 * @param contents what one unit of it holds; what is absent is zero
 */
public record Component(String name, Kind kind, String unit, Map<Content, Formula> contents, String help) {
    /** How a component moves. */
    public enum Kind {
        SOLUBLE,
        /** Settles. */
        PARTICULATE,
        /** Stays in the water like a soluble, but no laboratory total counts it. */
        DISSOLVED_GAS,
        /** Leaves the water as it is formed. */
        GAS
    }

    public Component {
        contents = Map.copyOf(contents);
    }

    public boolean settles() {
        return kind == Kind.PARTICULATE;
    }
}

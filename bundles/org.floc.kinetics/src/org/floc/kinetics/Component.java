package org.floc.kinetics;

import java.util.Map;
import java.util.Set;

/**
 * A column of the Gujer matrix.
 *
 * @param contents what one unit of it holds; what is absent is zero
 * @param scale a small but usual amount of it in its own unit, as 1 g/m³ is in activated sludge
 * @param inertia how many times more of it a mixed vessel holds than its concentration says, which slows its changes
 */
public record Component(String name, Kind kind, String unit, Map<Content, Formula> contents, String help,
        double scale, double inertia) {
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

    /** With a scale and an inertia of 1. */
    public Component(String name, Kind kind, String unit, Map<Content, Formula> contents, String help) {
        this(name, kind, unit, contents, help, 1, 1);
    }

    /** Whether it is solids and nothing else. */
    boolean isMineral() {
        return settles() && contents.keySet().equals(Set.of(Content.SOLIDS));
    }

    public boolean settles() {
        return kind == Kind.PARTICULATE;
    }
}

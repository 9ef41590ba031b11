package org.floc.engine.equations;

import java.util.LinkedHashMap;
import java.util.Map;

import org.floc.data.Column;
import org.floc.kinetics.symbolic.Expr;

/** The states and the probes that a unit has claimed. A slip with either would give wrong figures in silence. */
final class UnitClaims {
    /** The names of the states that have no slope yet. */
    private final Map<Expr, String> withoutSlope = new LinkedHashMap<>();
    private final Map<String, Expr> probes = new LinkedHashMap<>();

    Expr state(Expr state, String name) {
        withoutSlope.put(state, name);
        return state;
    }

    void slope(Expr state) {
        withoutSlope.remove(state);
    }

    void probe(String name, Expr value) {
        probes.put(name, value);
    }

    /** Is given all that is reported of the unit, once that has written its equations. */
    void check(Map<Column, Expr> reported) {
        if (!withoutSlope.isEmpty()) {
            throw new IllegalStateException("It gives no slope to " + String.join(", ", withoutSlope.values()));
        }
        reported.forEach((column, value) -> {
            if (probes.getOrDefault(column.name(), value) != value) {
                throw new IllegalStateException("Its probe " + column.name() + " has the name of another figure");
            }
        });
    }
}

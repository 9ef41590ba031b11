package org.floc.kinetics;

import java.util.function.ToDoubleFunction;

import org.floc.data.InputException;
import org.floc.kinetics.symbolic.Graph;

/** Works a formula out at once, by building it from constants. */
final class FormulaValues {
    /** A division by zero inside a formula gives about 1e30 rather than an infinity. */
    private static final double ABSURD = 1e20;

    private FormulaValues() {
    }

    static double of(Formula formula, ToDoubleFunction<String> scope) {
        Graph graph = new Graph();
        double value = formula.in(graph, name -> graph.constant(scope.applyAsDouble(name))).number();
        if (!(Math.abs(value) < ABSURD)) {
            throw new InputException(formula + " is not finite. Check for a division by zero.");
        }
        return value;
    }
}

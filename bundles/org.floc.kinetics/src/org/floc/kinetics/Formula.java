package org.floc.kinetics;

import java.util.Collections;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

import org.floc.data.InputException;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/** Arithmetic on named numbers, as written in a model file. It can do nothing else. */
public final class Formula {
    /** A division by zero inside a formula gives about 1e30 rather than an infinity. */
    private static final double ABSURD = 1e20;

    private final String text;
    private final Set<String> names;
    private final BiFunction<Graph, Function<String, Expr>, Expr> builder;

    Formula(String text, Set<String> names, BiFunction<Graph, Function<String, Expr>, Expr> builder) {
        this.text = text;
        this.names = Collections.unmodifiableSet(names);
        this.builder = builder;
    }

    /** The names that it uses. */
    public Set<String> names() {
        return names;
    }

    Expr in(Graph graph, Function<String, Expr> scope) {
        return builder.apply(graph, scope);
    }

    /** Works it out at once, by building it from constants. */
    double value(ToDoubleFunction<String> scope) {
        Graph graph = new Graph();
        double value = in(graph, name -> graph.constant(scope.applyAsDouble(name))).number();
        if (!(Math.abs(value) < ABSURD)) {
            throw new InputException(text + " is not finite. Check for a division by zero.");
        }
        return value;
    }

    /** The formula as it was written. */
    @Override
    public String toString() {
        return text;
    }
}

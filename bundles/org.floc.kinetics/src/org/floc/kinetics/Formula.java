package org.floc.kinetics;

import java.util.Collections;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/** Arithmetic on named numbers, as written in a model file. It can do nothing else. */
public final class Formula {
    private final String text;
    private final Set<String> names;
    private final BiFunction<Graph, Function<String, Expr>, Expr> builder;

    Formula(String text, Set<String> names, BiFunction<Graph, Function<String, Expr>, Expr> builder) {
        this.text = text;
        this.names = Collections.unmodifiableSet(names);
        this.builder = builder;
    }

    /** The names that it uses. */
    Set<String> names() {
        return names;
    }

    Expr in(Graph graph, Function<String, Expr> scope) {
        return builder.apply(graph, scope);
    }

    /** The formula as it was written. */
    @Override
    public String toString() {
        return text;
    }
}

package org.floc.engine.equations;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/** A stream: its flow in m³/d, and its concentrations. */
record Water(Expr flow, Expr[] concentrations) {
    static Water mix(Graph graph, List<Water> streams) {
        if (streams.size() == 1) {
            return streams.getFirst();
        }
        Expr flow = graph.sum(streams.stream().map(Water::flow));
        Expr perFlow = graph.one().safelyOver(flow);
        Expr[] shares = streams.stream().map(stream -> stream.flow.times(perFlow)).toArray(Expr[]::new);
        return new Water(flow, each(streams.getFirst().concentrations.length, k -> graph.dot(shares,
                streams.stream().map(stream -> stream.concentrations[k]).toArray(Expr[]::new))));
    }

    static Expr[] each(int count, IntFunction<Expr> expression) {
        return IntStream.range(0, count).mapToObj(expression).toArray(Expr[]::new);
    }

    static Expr[] scale(Expr[] values, Expr factor) {
        return each(values.length, k -> values[k].times(factor));
    }

    /** What it carries of a component, in g/d. */
    Expr load(int component) {
        return flow.times(concentrations[component]);
    }
}

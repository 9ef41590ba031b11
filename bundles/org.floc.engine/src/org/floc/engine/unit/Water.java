package org.floc.engine.unit;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.floc.kinetics.Biology;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/**
 * A stream.
 *
 * @param biology says what its components are
 * @param flow in m³/d
 * @param temperature in °C
 */
public record Water(Biology biology, Expr flow, Expr[] concentrations, Expr temperature) {
    /** The mixture of one or more streams with the same components. */
    public static Water mix(List<Water> streams) {
        Water first = streams.getFirst();
        if (streams.size() == 1) {
            return first;
        }
        Graph graph = first.flow.graph();
        Expr flow = graph.sum(streams.stream().map(Water::flow));
        Expr perFlow = graph.one().safelyOver(flow);
        Expr[] shares = streams.stream().map(stream -> stream.flow.times(perFlow)).toArray(Expr[]::new);
        return new Water(first.biology, flow, each(first.concentrations.length, k -> graph.dot(shares,
                streams.stream().map(stream -> stream.concentrations[k]).toArray(Expr[]::new))),
                first.temperature.plus(graph.dot(shares, streams.stream()
                        .map(stream -> stream.temperature.minus(first.temperature)).toArray(Expr[]::new))));
    }

    /** An array of so many expressions. */
    public static Expr[] each(int count, IntFunction<Expr> expression) {
        return IntStream.range(0, count).mapToObj(expression).toArray(Expr[]::new);
    }

    public static Expr[] scale(Expr[] values, Expr factor) {
        return each(values.length, k -> values[k].times(factor));
    }

    /** What it carries of a component, in g/d. */
    public Expr load(int component) {
        return flow.times(concentrations[component]);
    }

    /** Its concentrations, with those of all particulate components multiplied by a factor. */
    public Expr[] withSolids(Expr factor) {
        return each(concentrations.length,
                k -> biology.components().get(k).settles() ? concentrations[k].times(factor) : concentrations[k]);
    }
}

package org.floc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import org.floc.kinetics.Biology;
import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.kinetics.symbolic.Program;

/** The rates of a biology in a water, given as its concentrations and then its temperature. For one thread. */
final class WaterRates {
    private final Biology biology;
    private final Program.Evaluator evaluator;
    private final List<Integer> guarded;
    private final int processes;
    private final double[] rates;

    WaterRates(Biology biology) {
        this.biology = biology;
        Graph graph = new Graph();
        int count = biology.components().size();
        Expr[] water = IntStream.range(0, count).mapToObj(graph::state).toArray(Expr[]::new);
        Rates model = new Rates(biology, graph.state(count));
        guarded = model.guarded();
        List<Expr> outputs = new ArrayList<>(List.of(model.processes(water)));
        processes = outputs.size();
        guarded.forEach(component -> outputs.add(model.withheld(water, component)));
        rates = new double[outputs.size()];
        evaluator = Program.of(outputs).bind(graph.parameterValues());
    }

    /** How fast a component is formed by the processes that form it, in g/m³ a day. */
    double forming(int component, double[] water) {
        return sum(component, water, 1);
    }

    /** The same for those that consume it. */
    double consuming(int component, double[] water) {
        return sum(component, water, -1);
    }

    /** What {@link Rates#withheld} says of a component that is guarded. */
    double withheld(int component, double[] water) {
        evaluator.evaluate(water, rates);
        return rates[processes + guarded.indexOf(component)];
    }

    private double sum(int component, double[] water, int sign) {
        evaluator.evaluate(water, rates);
        double sum = 0;
        for (int r = 0; r < processes; r++) {
            sum += Math.max(0, sign * biology.coefficient(r, component)) * rates[r];
        }
        return sum;
    }
}

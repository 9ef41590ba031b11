package org.floc.engine.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.model.flow.Driver;
import org.floc.model.kind.FlowRule;

/**
 * Gives pumps and fills what there is. A pipe whose flow is a difference must not run backwards, so those that take
 * from it share what arrives, in proportion to their wishes. One that more such pipes depend on lies upstream of the
 * others, and is served first.
 */
final class Rationing {
    private final Assembly assembly;
    /** The weights of the drivers in each such pipe. */
    private final List<Map<Driver, Double>> differences;
    private final Function<Driver, Expr> wanted;
    private final Map<Driver, Expr> granted = new HashMap<>();

    Rationing(Assembly assembly, Stream<Map<Driver, Double>> pipes, Function<Driver, Expr> wanted) {
        this.assembly = assembly;
        differences = pipes.filter(pipe -> pipe.values().stream().anyMatch(weight -> weight < 0)).distinct().toList();
        this.wanted = wanted;
    }

    /** Whether it is a flow that is drawn, and so can be less than was asked for. */
    static boolean canYield(Driver driver) {
        return driver.decision() == FlowRule.Decision.DRAWN;
    }

    /** To be called when what the drivers want has changed. */
    void forget() {
        granted.clear();
    }

    Expr granted(Driver driver) {
        if (!granted.containsKey(driver)) {
            Expr wish = wanted.apply(driver);
            // Where two feed each other, the second reckons with the whole wish of the first.
            granted.put(driver, wish);
            Expr flow = wish;
            for (Map<Driver, Double> pipe : takenFrom(driver)) {
                flow = flow.min(ration(driver, pipe));
            }
            granted.put(driver, flow);
            if (flow != wish) {
                assembly.alarms.put(new Alarm(driver.element().getName(), "it finds too little water on day {day}, and "
                        + "takes what there is. If that is not meant, lower its flow, or put a store before it.",
                        false), flow.minus(wish.times(0.999)));
            }
        }
        return granted.get(driver);
    }

    private List<Map<Driver, Double>> takenFrom(Driver driver) {
        return differences.stream().filter(pipe -> canYield(driver) && pipe.getOrDefault(driver, 0.0) < 0).toList();
    }

    private Expr ration(Driver driver, Map<Driver, Double> pipe) {
        int rank = takenFrom(driver).size();
        Graph graph = assembly.graph;
        Expr left = graph.zero();
        List<Expr> wishes = new ArrayList<>();
        for (Map.Entry<Driver, Double> term : pipe.entrySet()) {
            int itsRank = takenFrom(term.getKey()).size();
            if (term.getValue() > 0 || itsRank == 0 || itsRank > rank) {
                left = left.plus(granted(term.getKey()).times(graph.factor(term.getValue())));
            } else if (itsRank == rank) {
                wishes.add(wanted.apply(term.getKey()).times(graph.factor(-term.getValue())));
            }
        }
        return left.positive().times(wishes.size() == 1 ? graph.factor(-1 / pipe.get(driver))
                : wanted.apply(driver).safelyOver(graph.sum(wishes.stream())));
    }
}

package org.floc.model.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.kind.FlowRule;
import org.floc.model.kind.Kinds;

/**
 * The flow in every pipe as a linear combination of the {@link Driver}s, found by Gauss-Jordan elimination on the water
 * balances of the elements whose volume is constant.
 */
public final class FlowNetwork {
    private static final double ZERO = 1e-12;

    private final List<Link> pipes;
    private final Map<Link, Integer> columns = new HashMap<>();
    private final List<Driver> drivers = new ArrayList<>();
    /** Each row says: the pipe flows times its first part equal the drivers times its second. */
    private final List<double[]> rows = new ArrayList<>();
    private final Map<Link, Map<Driver, Double>> solved = new HashMap<>();
    private final List<List<Driver>> conflicts = new ArrayList<>();

    public FlowNetwork(Plant plant, Wiring wiring) {
        pipes = wiring.pipes();
        pipes.forEach(pipe -> columns.put(pipe, columns.size()));
        plant.getElements().stream().flatMap(element -> Driver.of(element).stream())
                .filter(driver -> isAdded(driver) || !wiring.at(driver.element(), driver.port()).isEmpty())
                .flatMap(driver -> driver.decision() != FlowRule.Decision.DEALT ? Stream.of(driver)
                        : wiring.at(driver.element(), driver.port()).stream()
                                .map(pipe -> new Driver(driver.element(), driver.port(), pipe)))
                .forEach(drivers::add);
        drivers.stream().filter(driver -> !isAdded(driver)).forEach(driver -> row(driver.pipe() != null
                ? List.of(driver.pipe()) : wiring.at(driver.element(), driver.port()),
                List.of(), 0)[column(driver)] = 1);
        for (Element element : plant.getElements()) {
            FlowRule rule = Kinds.flows(element);
            if (rule.passesOn()) {
                double[] balance = row(wiring.pipesOutOf(element), wiring.pipesInto(element), 1);
                Driver.of(element).stream().filter(FlowNetwork::isAdded).forEach(added -> balance[column(added)] = 1);
            }
            rule.shares().forEach((port, share) -> row(wiring.at(element, port), wiring.pipesInto(element), share));
        }
        interpret(eliminate());
    }

    private static boolean isAdded(Driver driver) {
        return driver.decision() == FlowRule.Decision.ADDED;
    }

    private int column(Driver driver) {
        return pipes.size() + drivers.indexOf(driver);
    }

    public List<Driver> drivers() {
        return Collections.unmodifiableList(drivers);
    }

    /** The weight of each driver in the flow of a pipe that is determined. */
    public Map<Driver, Double> flow(Link pipe) {
        return solved.get(pipe);
    }

    /** The pipes whose flow nothing decides. */
    public List<Link> undetermined() {
        return pipes.stream().filter(pipe -> !solved.containsKey(pipe)).toList();
    }

    /** Groups of drivers that cannot all have their way. */
    public List<List<Driver>> conflicts() {
        return Collections.unmodifiableList(conflicts);
    }

    private double[] row(List<Link> these, List<Link> equalThose, double times) {
        double[] row = new double[pipes.size() + drivers.size()];
        these.forEach(pipe -> row[columns.get(pipe)] += 1);
        equalThose.forEach(pipe -> row[columns.get(pipe)] -= times);
        rows.add(row);
        return row;
    }

    private int eliminate() {
        int rank = 0;
        for (int column = 0; column < pipes.size() && rank < rows.size(); column++) {
            int best = rank;
            for (int i = rank; i < rows.size(); i++) {
                if (Math.abs(rows.get(i)[column]) > Math.abs(rows.get(best)[column])) {
                    best = i;
                }
            }
            if (Math.abs(rows.get(best)[column]) > ZERO) {
                Collections.swap(rows, rank, best);
                clear(column, rows.get(rank++));
            }
        }
        return rank;
    }

    private void clear(int column, double[] pivot) {
        double scale = pivot[column];
        Arrays.setAll(pivot, k -> pivot[k] / scale);
        for (double[] row : rows) {
            double factor = row[column];
            if (row != pivot && factor != 0) {
                Arrays.setAll(row, k -> row[k] - factor * pivot[k]);
            }
        }
    }

    private void interpret(int rank) {
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            Map<Driver, Double> weights = new LinkedHashMap<>();
            for (int k = 0; k < drivers.size(); k++) {
                if (Math.abs(row[pipes.size() + k]) > ZERO) {
                    weights.put(drivers.get(k), row[pipes.size() + k]);
                }
            }
            int[] unknowns = IntStream.range(0, pipes.size()).filter(k -> Math.abs(row[k]) > ZERO).toArray();
            if (i >= rank && !weights.isEmpty()) {
                conflicts.add(List.copyOf(weights.keySet()));
            } else if (unknowns.length == 1) {
                solved.put(pipes.get(unknowns[0]), Collections.unmodifiableMap(weights));
            }
        }
    }
}

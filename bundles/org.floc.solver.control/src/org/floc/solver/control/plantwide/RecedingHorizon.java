package org.floc.solver.control.plantwide;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

import org.floc.engine.ControlLaw;
import org.floc.engine.Memory;
import org.floc.engine.Metric;

/**
 * Observes, plans, and makes the plan's first move. When that fails, it follows the last good plan for as long as that
 * reaches, and then goes back to the values in the drawing.
 */
final class RecedingHorizon implements ControlLaw {
    private final MovePlanner planner;
    private final Supplier<Observer> observers;
    private final Loads loads;
    private final DailyPattern pattern;
    private final int[] watched;
    private final double period;
    private final List<MovedInput> levers;
    private final Horizon horizon;
    private final double[] nominal;
    private final double[] inputs;
    private Observer observer;
    private double[] plan;
    /** Days since the plan was made. */
    private double age = Double.POSITIVE_INFINITY;
    private int fallbacks;

    /** The sensors in {@code watched} are those that measure the model's first outputs. */
    RecedingHorizon(MovePlanner planner, Supplier<Observer> observers, Loads loads, DailyPattern pattern, int[] watched,
            double period) {
        this.planner = planner;
        this.observers = observers;
        this.loads = loads;
        this.pattern = pattern;
        this.watched = watched;
        this.period = period;
        levers = planner.prediction().levers();
        horizon = planner.prediction().horizon();
        nominal = planner.prediction().model().dynamics().nominalInputs();
        inputs = nominal.clone();
        observer = observers.get();
        plan = new double[levers.size() * horizon.blocks()];
    }

    @Override
    public boolean isLeftOutOfSearches() {
        return true;
    }

    @Override
    public void move(double day, double setPoint, double[] measurements, double[] outputs) {
        System.arraycopy(outputs, 0, inputs, 0, outputs.length);
        double[] past = inputs.clone();
        loads.estimate(measurements, nominal, inputs);
        Arrays.setAll(past, k -> (past[k] + inputs[k]) / 2);
        Optional<Observer.Estimate> estimate = observer.observe(past,
                Arrays.stream(watched).mapToDouble(i -> measurements[i]).toArray());
        if (estimate.isEmpty()) {
            observer = observers.get();
        }
        DoubleFunction<double[]> forecast = pattern.forecast(inputs);
        age += period;
        double[] rest = rest();
        Optional<double[]> better = estimate.flatMap(start -> planner.improve(rest, start, forecast));
        if (better.isPresent()) {
            plan = better.get();
            age = 0;
        } else {
            fallbacks++;
        }
        Arrays.setAll(outputs, j -> levers.get(j).value(better.orElse(rest)[j]));
    }

    /** What is left of the last good plan. */
    private double[] rest() {
        int count = levers.size();
        boolean spent = age >= horizon.end();
        double[] rest = new double[count * horizon.blocks()];
        for (int block = 0; block < horizon.blocks(); block++) {
            int old = horizon.blockAt(age + horizon.start(block));
            for (int j = 0; j < count; j++) {
                rest[block * count + j] = spent ? levers.get(j).position(nominal[j]) : plan[old * count + j];
            }
        }
        return rest;
    }

    @Override
    public boolean remember(Memory memory) {
        memory.expect("states", planner.prediction().model().dynamics().states());
        memory.numbers("inputs", inputs);
        memory.numbers("plan", plan);
        age = memory.number("age", age);
        fallbacks = memory.count("fallbacks", fallbacks);
        observer.remember(memory.part("observer"));
        pattern.remember(memory.part("pattern"));
        return true;
    }

    @Override
    public List<Metric> metrics() {
        return List.of(new Metric("fallbacks", fallbacks, ""));
    }
}

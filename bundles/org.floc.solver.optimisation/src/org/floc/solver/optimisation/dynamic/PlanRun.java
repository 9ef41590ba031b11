package org.floc.solver.optimisation.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.Judgement;
import org.floc.engine.Metric;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.engine.SimulationException;
import org.floc.solver.simulation.Sampling;
import org.hipparchus.util.MathArrays;

/** Runs a plan on the ordinary engine, from which all reported figures come. */
final class PlanRun {
    /** A plan after which a state differs from its start by this share is not periodic. */
    private static final double OPEN = 2e-3;

    private final ControlTask problem;
    private final Plan plan;
    private final Job job;
    private final double allowance;
    private final List<Flowsheet> variants;
    private final List<Figure> extremes;
    private final List<Column> columns;

    PlanRun(ControlTask problem, Plan plan, Job job) {
        this.problem = problem;
        this.plan = plan;
        this.job = job;
        allowance = job.settings().number("allowance") / 100;
        Map<List<Double>, Flowsheet> compiled = new HashMap<>();
        variants = Arrays.stream(plan.levels()).map(levels -> compiled.computeIfAbsent(
                Arrays.stream(levels).boxed().toList(), key -> problem.at(levels).flowsheet(warning -> { }))).toList();
        extremes = problem.conditions().stream().map(FigureLimit::figure).filter(Figure::isExtreme).distinct().toList();
        columns = extremes.stream().map(figure -> new Column(figure.key(), probes().get(place(figure)).unit()))
                .toList();
    }

    /** Throws a {@link SimulationException} that names each constraint that the plan breaks. */
    void report(Result.Builder result) {
        Simulation simulation = start(plan.start());
        if (problem.meetsOtherPrices()) {
            simulation.repeatEvery(problem.days());
        }
        double[] start = simulation.state();
        Recording recording = Sampling.record(simulation, plan.horizon(), job, result);
        Judge judge = simulation.judge();
        double[] found = run(simulation);
        Judgement judgement = judge.judgement();
        ToDoubleFunction<Figure> value = figure -> figure.isExtreme() ? found[extremes.indexOf(figure)]
                : figure.kind() == Figure.Kind.ON_SHARE ? plan.onShare() : judgement.metric(figure.key()).orElseThrow();
        checkConditions(value, result);
        result.metric("objective", value.applyAsDouble(problem.objective()), judgement.metrics().stream()
                .filter(metric -> metric.key().equals(problem.objective().key())).map(Metric::unit).findFirst()
                .orElse(""));
        addExtremes("", found, result);
        result.judgement(judgement).recording(recording);
        simulation.warnings().forEach(result::warn);
        if (!judgement.limits().isEmpty()) {
            result.basis("The verdict rests on "
                    + (problem.periodic() ? "the plan as it repeats." : "one run of the plan."));
        }
        if (problem.periodic()) {
            // Ideal oxygen comes back to its start only as the next run begins.
            simulation.retune(variants.getFirst());
            checkClosure(start, simulation.state(), result);
        }
    }

    private void checkConditions(ToDoubleFunction<Figure> value, Result.Builder result) {
        ToDoubleFunction<FigureLimit> miss = each -> -each.margin(value.applyAsDouble(each.figure()));
        List<FigureLimit> broken = problem.conditions().stream()
                .filter(each -> miss.applyAsDouble(each) > FigureLimit.UNNOTICED).toList();
        String text = "No plan was found that keeps " + broken.stream().map(each -> each + " (the nearest comes to "
                + Numbers.format(value.applyAsDouble(each.figure())) + ")").collect(Collectors.joining(" and ")) + ".";
        if (broken.stream().anyMatch(each -> miss.applyAsDouble(each) > allowance)) {
            throw new SimulationException(text + " Ease the limit, widen the ranges of the controls and durations, "
                    + "raise maxIterations, or see whether the start already breaks it. To see that plan, raise "
                    + "allowance.");
        }
        if (!broken.isEmpty()) {
            result.breach(text);
        }
    }

    private void checkClosure(double[] start, double[] end, Result.Builder result) {
        IntToDoubleFunction gap = i -> Math.abs(end[i] - start[i]) / ControlTask.scale(end[i]);
        int worst = IntStream.range(0, end.length).boxed().max(Comparator.comparingDouble(gap::applyAsDouble))
                .orElseThrow();
        if (gap.applyAsDouble(worst) > OPEN) {
            throw new SimulationException("No plan was found that keeps its limits and can be repeated: "
                    + problem.model().states().get(worst) + " goes from " + Numbers.format(start[worst]) + " to "
                    + Numbers.format(end[worst]) + ". Ease the limits, or see whether sludge is wasted.");
        }
        result.metric("closure", gap.applyAsDouble(worst), "");
    }

    /** Runs the plan again and again from the study's own start, each time under the same stretch of influent. */
    void repeat(int times, Result.Builder result) {
        Simulation simulation = start(problem.start());
        List<List<Object>> rows = new ArrayList<>();
        double[] found = {};
        for (int count = 1; count <= times; count++) {
            simulation.restart(problem.flowsheet().feeds());
            found = run(simulation);
            rows.add(Table.cells(new double[] {count}, found));
        }
        result.table("repetitions",
                new Table(Stream.concat(Stream.of(new Column("run", "")), columns.stream()).toList(), rows));
        addExtremes("repeated.", found, result);
        for (FigureLimit condition : problem.conditions()) {
            int index = extremes.indexOf(condition.figure());
            if (index >= 0 && condition.margin(found[index]) < -allowance) {
                result.breach("Repeated, the plan breaks " + condition + ": it comes to " + Numbers.format(found[index])
                        + " in run " + times + ". " + (problem.periodic() ? "The plant has not reached its periodic "
                                + "state by then." : "Set periodic for a plan that lasts."));
            }
        }
    }

    private void addExtremes(String prefix, double[] found, Result.Builder result) {
        IntStream.range(0, found.length)
                .forEach(i -> result.metric(prefix + columns.get(i).name(), found[i], columns.get(i).unit()));
    }

    private Simulation start(double[] state) {
        Simulation simulation = job.simulate(problem.plant(), variants.getFirst());
        simulation.setState(state);
        return simulation;
    }

    /** Returns the {@link #extremes}. */
    private double[] run(Simulation simulation) {
        int[] places = extremes.stream().mapToInt(this::place).toArray();
        double[] signs = extremes.stream().mapToDouble(each -> each.kind() == Figure.Kind.PEAK ? 1 : -1).toArray();
        double[] most = new double[places.length];
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        simulation.onStep(probes -> {
            for (int i = 0; i < most.length; i++) {
                most[i] = Math.max(most[i], signs[i] * probes[places[i]]);
            }
        });
        for (int j = 0; j < plan.intervals(); j++) {
            simulation.retune(variants.get(j));
            simulation.advance(plan.times()[j + 1] - simulation.day());
        }
        return MathArrays.ebeMultiply(most, signs);
    }

    private List<Column> probes() {
        return problem.flowsheet().probes();
    }

    private int place(Figure figure) {
        return probes().stream().map(Column::name).toList().indexOf(figure.output());
    }
}

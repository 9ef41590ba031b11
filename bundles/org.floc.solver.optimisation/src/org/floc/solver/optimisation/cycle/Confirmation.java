package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.LoneReactor;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.Units;
import org.floc.engine.Judgement;
import org.floc.engine.Metric;
import org.floc.engine.Simulation;
import org.floc.engine.SimulationException;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Settling;
import org.floc.model.edit.CycleText;
import org.floc.model.edit.Plants;
import org.floc.solver.optimisation.core.Aim;
import org.floc.solver.optimisation.core.Figures;
import org.floc.solver.optimisation.core.Jury;

/** A closer look at the cycle that a reactor was given: under each condition, and on the reactor as it is drawn. */
record Confirmation(Job job, Bench bench, Jury jury, BatchReactor reactor) {
    /** Adds the table {@code conditions}, if there are several. */
    void listConditions(Figures searched, Result.Builder result) {
        List<Bench.Condition> conditions = bench.conditions();
        if (conditions.size() > 1) {
            result.table("conditions", new Table(Stream.concat(
                    Stream.of(new Column("load", "%"), new Column("temperature", "degC")),
                    jury.shown().stream().map(aim -> new Column(aim.key(), searched.unit(aim.key())))).toList(),
                    IntStream.range(0, conditions.size()).mapToObj(i -> Table.cells(
                            new double[] {conditions.get(i).load(), conditions.get(i).celsius()}, jury.shown().stream()
                                    .mapToDouble(aim -> searched.conditions().get(i).get(aim.key()).value()).toArray()))
                            .toList()));
        }
    }

    /** Adds the table {@code confirmation}, unless the reactor is drawn as the fast model has it. */
    void compare(Figures searched, Result.Builder result) {
        boolean controlled = !Plants.all(bench.conditions().getFirst().fast().plant(), Controller.class).isEmpty();
        if (!controlled && reactor.getSettling() == Settling.IDEAL) {
            return;
        }
        String model = "With the reactor's own settling" + (controlled ? " and its controllers" : "");
        job.monitor().progress(1, "Confirming the picked cycle");
        try {
            Figures confirmed = jury.select(bench.conditions().stream()
                    .map(condition -> bench.figures(simulate(condition.drawn(), controlled), reactor)).toList());
            List<List<Object>> rows = new ArrayList<>();
            for (Aim aim : jury.shown()) {
                result.metric("confirmed." + aim.key(), confirmed.worst(aim), confirmed.unit(aim.key()));
                rows.add(List.of(aim.key(), Units.display(searched.unit(aim.key())), searched.worst(aim),
                        confirmed.worst(aim), confirmed.worst(aim) - searched.worst(aim)));
            }
            result.table("confirmation",
                    new Table(Column.plain("figure", "unit", "searched", "confirmed", "difference"), rows));
            if (!jury.breaches(confirmed).isEmpty()) {
                result.warn(model + ", the picked cycle breaks a limit: " + jury.breaches(confirmed)
                        + ". Pick another point, or search again with a tighter limit.");
            }
        } catch (InputException | SimulationException e) {
            result.warn(model + ", the picked cycle cannot be simulated: " + e.getMessage());
        }
    }

    /**
     * Controllers are slow to simulate and need never repeat exactly. So they take over from the periodic state that is
     * found without them, and their second cycle is judged.
     */
    private List<Metric> simulate(LoneReactor drawn, boolean controlled) {
        LoneReactor lone = drawn.with(Map.of(reactor.getName() + ".phases", CycleText.of(reactor.getPhases())));
        if (bench.isPeriodic()) {
            PlantCase plain = lone.controlled(false).plant();
            Judgement repeated = Bench.cycle(bench.start(plain, plain.flowsheet(warning -> { }), reactor));
            if (!controlled) {
                return repeated.metrics();
            }
            lone = lone.with(contents(repeated));
        }
        PlantCase plant = lone.controlled(true).plant();
        Simulation simulation = job.simulate(plant, plant.flowsheet(warning -> { }));
        if (bench.isPeriodic()) {
            simulation.advanceCycle();
        }
        return Bench.cycle(simulation).metrics();
    }

    /** The overrides with which the reactor starts as that cycle ended. */
    private Map<String, String> contents(Judgement cycle) {
        UnaryOperator<String> last = quantity -> Numbers.exact(
                Math.max(0, cycle.metric("final." + reactor.getName() + "." + quantity).orElseThrow()));
        Map<String, String> contents = new HashMap<>(Map.of(reactor.getName() + ".initialLevel", last.apply("level")));
        job.flowsheet().biology().componentNames()
                .forEach(name -> contents.put(reactor.getName() + ".initial." + name, last.apply(name)));
        return contents;
    }
}

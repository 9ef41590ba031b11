package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.floc.engine.Simulation;
import org.floc.engine.SimulationException;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Settling;
import org.floc.model.edit.CycleText;
import org.floc.model.edit.Plants;
import org.floc.solver.optimisation.core.Aim;
import org.floc.solver.optimisation.core.CaseFigures;
import org.floc.solver.optimisation.core.Scorer;

/** A closer look at the cycle that a reactor was given: under each condition, and on the reactor as it is drawn. */
record Confirmation(Job job, LoadCases bench, Scorer scorer, BatchReactor reactor) {
    /** Adds the cycle's figures and curves, and its verdict by the closest look that was taken. */
    void report(CaseFigures searched, Result.Builder result) {
        List<LoadCases.Cycle> fast = bench.cycles(reactor);
        Set<String> told = new HashSet<>();
        warn(fast, "", told, result);
        listConditions(searched, result);
        boolean controlled = !Plants.all(bench.conditions().getFirst().fast().plant(), Controller.class).isEmpty();
        boolean differs = controlled || reactor.getSettling() != Settling.IDEAL;
        String model = "the reactor's own settling" + (controlled ? " and its controllers" : "");
        Optional<List<LoadCases.Cycle>> confirmed = job.settings().flag("confirm") && differs
                ? confirm(searched, controlled, model, result) : Optional.empty();
        confirmed.ifPresent(cycles -> warn(cycles, "With " + model + ": ", told, result));
        Judgement judgement = bench.permit().restate(fast.getFirst().judgement(),
                confirmed.orElse(fast).stream().map(LoadCases.Cycle::judgement).toList());
        result.judgement(judgement).recording(bench.record(reactor));
        if (!judgement.limits().isEmpty()) {
            result.basis("The verdict rests on the picked cycle, " + (bench.isPeriodic() ? "repeated" : "run once")
                    + " in " + reactor.getName() + " alone at the mean inflow"
                    + (fast.size() > 1 ? ", under the worst of " + fast.size() + " conditions" : "")
                    + (differs ? (confirmed.isPresent() ? ", with " : ", without ") + model : "") + ".");
        }
    }

    /** Each warning once, under the first condition that gives it. */
    private void warn(List<LoadCases.Cycle> cycles, String prefix, Set<String> told, Result.Builder result) {
        for (int i = 0; i < cycles.size(); i++) {
            String place = prefix + (cycles.size() > 1 ? "At " + bench.conditions().get(i).words() + ": " : "");
            cycles.get(i).warnings().stream().filter(told::add).forEach(warning -> result.warn(place + warning));
        }
    }

    /** Adds the table {@code conditions}, if there are several. */
    private void listConditions(CaseFigures searched, Result.Builder result) {
        List<LoadCases.Condition> conditions = bench.conditions();
        List<Aim> shown = scorer.shown(searched);
        if (conditions.size() > 1) {
            result.table("conditions", new Table(Stream.concat(
                    Stream.of(new Column("load", "%"), new Column("temperature", "degC")),
                    shown.stream().map(aim -> new Column(aim.key(), searched.unit(aim.key())))).toList(),
                    IntStream.range(0, conditions.size()).mapToObj(i -> Table.cells(
                            new double[] {conditions.get(i).load(), conditions.get(i).celsius()}, shown.stream()
                                    .mapToDouble(aim -> searched.conditions().get(i).get(aim.key()).value()).toArray()))
                            .toList()));
        }
    }

    /** Adds the table {@code confirmation}. Empty if the reactor as it is drawn cannot be simulated. */
    private Optional<List<LoadCases.Cycle>> confirm(CaseFigures searched, boolean controlled, String model,
            Result.Builder result) {
        job.monitor().progress(1, "Confirming the picked cycle");
        try {
            List<LoadCases.Cycle> cycles = bench.conditions().stream()
                    .map(condition -> simulate(condition.drawn(), controlled)).toList();
            CaseFigures confirmed = scorer.select(cycles.stream().map(cycle -> bench.assess(cycle, reactor)).toList());
            List<List<Object>> rows = new ArrayList<>();
            for (Aim aim : scorer.shown(confirmed).stream().filter(each -> searched.has(each.key())).toList()) {
                result.metric("confirmed." + aim.key(), confirmed.worst(aim), confirmed.unit(aim.key()));
                rows.add(List.of(aim.key(), Units.display(searched.unit(aim.key())), searched.worst(aim),
                        confirmed.worst(aim), confirmed.worst(aim) - searched.worst(aim)));
            }
            result.table("confirmation",
                    new Table(Column.plain("figure", "unit", "searched", "confirmed", "difference"), rows));
            if (!scorer.breaches(confirmed).isEmpty()) {
                result.breach("With " + model + ", the picked cycle breaks a limit: " + scorer.breaches(confirmed)
                        + ". Pick another point, or search again with a tighter limit.");
            }
            return Optional.of(cycles);
        } catch (InputException | SimulationException e) {
            result.doubt("With " + model + ", the picked cycle cannot be simulated: " + e.getMessage());
            return Optional.empty();
        }
    }

    /**
     * Controllers are slow to simulate and need never repeat exactly. So they take over from the periodic state that is
     * found without them, and their second cycle is judged.
     */
    private LoadCases.Cycle simulate(LoneReactor drawn, boolean controlled) {
        LoneReactor lone = drawn.with(Map.of(reactor.getName() + ".phases", CycleText.of(reactor.getPhases())));
        if (bench.isPeriodic()) {
            PlantCase plain = lone.controlled(false).plant();
            LoadCases.Cycle repeated = LoadCases.Cycle.of(bench.start(plain, plain.flowsheet(warning -> { }), reactor));
            if (!controlled) {
                return repeated;
            }
            lone = lone.with(contents(repeated.judgement()));
        }
        PlantCase plant = lone.controlled(true).plant();
        Simulation simulation = job.simulate(plant, plant.flowsheet(warning -> { }));
        if (bench.isPeriodic()) {
            simulation.advanceCycle();
        }
        return LoadCases.Cycle.of(simulation);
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

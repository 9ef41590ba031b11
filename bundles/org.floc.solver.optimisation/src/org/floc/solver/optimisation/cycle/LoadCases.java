package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.Job;
import org.floc.api.study.LoneReactor;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.Judgement;
import org.floc.engine.Monitor;
import org.floc.engine.Recipe;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.engine.SimulationException;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.FlocPackage;
import org.floc.model.PhaseKind;
import org.floc.model.Settling;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleOutline;
import org.floc.model.flow.Phases;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Range;
import org.floc.solver.optimisation.core.Assessment;
import org.floc.solver.simulation.KnownCycle;
import org.floc.solver.simulation.PeriodicState;

/**
 * The reactor alone under each load and temperature, on the fast model: mixed, with ideal settling and no controllers.
 * It is compiled once, and then tries any cycle on any thread, always from the reactor's initial contents.
 */
final class LoadCases {
    private static final int MOST_CONDITIONS = 100;
    /** In days. */
    private static final double INTERVAL = 5.0 / 1440;

    private final Job job;
    private final LoneReactor lone;
    private final CyclePermit permit;
    private final boolean periodic;
    private final List<Condition> conditions = new ArrayList<>();

    /**
     * One load, in per cent, at one temperature.
     *
     * @param drawn the reactor with its own settling and controllers
     * @param known the periodic state of its own cycle, if that is needed and there is one
     */
    record Condition(double load, double celsius, LoneReactor drawn, PlantCase fast, Flowsheet compiled,
            Optional<KnownCycle> known) {
        String words() {
            return Numbers.format(load) + " % of the load and " + Numbers.format(celsius) + " °C";
        }
    }

    /** A cycle as it was simulated. */
    record Cycle(Judgement judgement, List<String> warnings) {
        /** Runs the next one. */
        static Cycle of(Simulation simulation) {
            Judge judge = simulation.judge();
            simulation.advanceCycle();
            return new Cycle(judge.judgement(), simulation.warnings());
        }
    }

    LoadCases(Job job) {
        this.job = job;
        Settings settings = job.settings();
        periodic = "periodic".equals(settings.text("judged"));
        lone = LoneReactor.of(CyclePermit.onMeans(job.plant(), job.flowsheet()), job.flowsheet(),
                settings.parse("reactor", String::strip)).flatPrice(meanPrice(job.flowsheet()));
        permit = new CyclePermit(job, reactor().getName());
        if (reactor().getPhases().stream().noneMatch(phase -> Phases.fills(phase.getKind()))
                || PhaseLayout.phases(reactor(), PhaseKind.DECANT).isEmpty()) {
            throw new InputException(reactor().getName() + ": its cycle must fill and decant before it can be "
                    + "optimised. Add the missing phase.");
        }
        List<Double> loads = orElse(settings.numbers("loads", "%", new Range(0, false, 1000, true)), 100);
        List<Double> temperatures = orElse(settings.numbers("temperatures", "degC",
                new Attribute(FlocPackage.Literals.INFLUENT__TEMPERATURE).range()), lone.temperature());
        if ((long) loads.size() * temperatures.size() > MOST_CONDITIONS) {
            throw new InputException("Settings loads and temperatures: each load is judged at each temperature, and "
                    + "there may be " + MOST_CONDITIONS + " such pairs. Give fewer.");
        }
        loads.forEach(load -> temperatures.forEach(celsius -> {
            LoneReactor drawn = lone.loaded(load / 100).at(celsius);
            PlantCase fast = fast(drawn).plant();
            Flowsheet compiled = fast.flowsheet(warning -> { });
            conditions.add(new Condition(load, celsius, drawn, fast, compiled, known(fast, compiled)));
        }));
    }

    private Optional<KnownCycle> known(PlantCase fast, Flowsheet compiled) {
        try {
            return periodic ? KnownCycle.of(start(fast, compiled, reactor())) : Optional.empty();
        } catch (SimulationException e) {
            // Judging the reactor's own cycle reports it.
            return Optional.empty();
        }
    }

    static List<Setting> settings() {
        return List.of(Setting.text("reactor", "", "The batch reactor whose cycle is sought. If empty, the first."),
                Setting.choice("judged", List.of("periodic", "first"), "periodic", "Judge the cycle that the reactor "
                        + "comes to repeat, or only the first one from its initial contents."),
                Setting.text("loads", "100", "Strengths of the wastewater, in per cent of its mean, such as "
                        + "\"80, 120\". Each figure counts as it is under the worst load and temperature."),
                Setting.text("temperatures", "", "In °C, such as \"10, 20\". If empty, the influent's mean."));
    }

    private static List<Double> orElse(List<Double> values, double only) {
        return values.isEmpty() ? List.of(only) : values;
    }

    private static LoneReactor fast(LoneReactor drawn) {
        return drawn.settling(Settling.IDEAL).controlled(false);
    }

    /** A cycle that repeats starts at any hour, so it pays the mean price: of four weeks, or of a whole file. */
    private static double meanPrice(Flowsheet flowsheet) {
        double days = Double.isFinite(flowsheet.pricesEnd()) ? Math.max(1, flowsheet.pricesEnd()) : 28;
        TimeSeries prices = flowsheet.prices(days, warning -> { });
        double[] values = prices.values(0);
        return IntStream.range(0, values.length).mapToDouble(
                i -> values[i] * ((i + 1 < values.length ? prices.time(i + 1) : days) - prices.time(i))).sum() / days;
    }

    /** A copy of the reactor as it is drawn. */
    BatchReactor reactor() {
        return lone.reactor();
    }

    List<Condition> conditions() {
        return conditions;
    }

    CyclePermit permit() {
        return permit;
    }

    boolean isPeriodic() {
        return periodic;
    }

    /** The hours that a cycle may take, if the reactor takes turns at a store. */
    OptionalDouble turn() {
        return waits(reactor()) ? OptionalDouble.of(lone.turn()) : OptionalDouble.empty();
    }

    private static boolean waits(BatchReactor reactor) {
        return reactor.getPhases().stream().anyMatch(CycleOutline::waits);
    }

    /** Whether the set point decides the air. */
    boolean holdsSetPoint() {
        return reactor().getAeration() == Aeration.IDEAL || reactor().getAeration() == Aeration.EQUIPMENT
                && Plants.all(conditions.getFirst().fast.plant(), Blower.class).stream()
                        .anyMatch(blower -> blower.getMode() == BlowerMode.MODULATING);
    }

    /** The figures of the reactor's cycle under each condition. */
    List<Assessment> judge(BatchReactor reactor) {
        return cycles(reactor).stream().map(cycle -> assess(cycle, reactor)).toList();
    }

    /** One for each condition. */
    List<Cycle> cycles(BatchReactor reactor) {
        return conditions.stream().map(condition -> Cycle.of(start(condition, reactor))).toList();
    }

    /** The curves under the first condition. Recording changes the steps, and so the figures' last digits. */
    Recording record(BatchReactor reactor) {
        Simulation simulation = start(conditions.getFirst(), reactor);
        Recording recording = simulation.record(INTERVAL);
        simulation.advanceCycle();
        return recording;
    }

    /** A study that simulates the same by itself. */
    Request preview(Map<String, String> cycle) {
        PlantCase plant = fast(conditions.getFirst().drawn).with(cycle).plant();
        Map<String, String> settings = new HashMap<>();
        (periodic ? List.of("integrator", "tolerance", "closure", "maxCycles") : List.of("integrator", "tolerance"))
                .forEach(name -> settings.put(name, job.settings().typed(name)));
        settings.putAll(periodic ? Map.of("interval", "5") : Map.of("interval", "5", "cycles", "1"));
        return Request.of(plant.withStudy(periodic ? "periodic" : "dynamic", settings), "");
    }

    private Simulation fresh(PlantCase plant, Flowsheet compiled, BatchReactor reactor) {
        BatchReactor paced = waits(reactor) ? PhaseLayout.copy(reactor) : reactor;
        lone.pace(paced);
        Simulation simulation = job.simulate(plant, compiled);
        simulation.repeat(reactor.getName(), Recipe.of(paced));
        return simulation;
    }

    private Simulation start(Condition condition, BatchReactor reactor) {
        if (condition.known.isPresent()) {
            Simulation simulation = fresh(condition.fast, condition.compiled, reactor);
            if (condition.known.get().lead(simulation, job.settings().number("closure"))) {
                simulation.restart(condition.compiled.feeds());
                return simulation;
            }
        }
        return start(condition.fast, condition.compiled, reactor);
    }

    /** A run that stands before the cycle that is to be judged. */
    Simulation start(PlantCase plant, Flowsheet compiled, BatchReactor reactor) {
        Simulation simulation = fresh(plant, compiled, reactor);
        if (periodic) {
            PeriodicState.reach(simulation, compiled, job.settings(), Monitor.NONE);
        }
        return simulation;
    }

    Assessment assess(Cycle cycle, BatchReactor reactor) {
        return permit.assess(cycle.judgement, CycleFigures.of(cycle.judgement.metrics(), reactor,
                waits(reactor) ? lone.pace(PhaseLayout.copy(reactor)) : 0));
    }
}

package org.floc.solver.control.plantwide;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.api.study.ReducedPlant;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.model.Controller;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Sensor;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Range;

/** Fits one of the {@link PlantMpc} laws to a drawn plant: it derives the model, the goals and the levers. */
final class Commissioning {
    /** No sensor is trusted to better than this share of its reading at rest, plus as much of its unit. */
    private static final double LEAST_NOISE = 0.01;

    private final PlantMpc type;
    private final Settings settings;
    private final ControlLoop loop;
    private final List<Sensor> sensors;
    private final List<Link> moves;
    private final ReducedPlant reduced;
    /** The places of the sensors that are inside the plant, and not on an influent. */
    private final int[] watched;
    private final Goals goals;
    private final Loads loads;
    private final Model model;

    /** Throws an {@link InputException} if the plant or the settings do not suit. */
    Commissioning(PlantMpc type, Settings settings, ControlLoop loop, PlantCase drawn) {
        this.type = type;
        this.settings = settings;
        this.loop = loop;
        Plant plant = drawn.plant();
        Signals signals = new Signals(new Wiring(plant));
        Controller controller = (Controller) Plants.element(plant, loop.controller()).orElseThrow();
        checkLinks(controller, signals);
        sensors = signals.sensors(controller);
        moves = signals.moves(controller);
        reduced = ReducedPlant.of(withoutMpc(drawn), settings.text("model"));
        watched = IntStream.range(0, sensors.size())
                .filter(i -> !reduced.influents().contains(loop.sensors().get(i).element())).toArray();
        if (watched.length == 0) {
            throw new InputException("it measures nothing inside the plant. Link a sensor on a tank to it.");
        }
        goals = new Goals(reduced, settings, Arrays.stream(watched).mapToObj(this::path).toList());
        type.aim(goals);
        loads = new Loads(reduced, loop.sensors());
        model = new Model(reduced, Stream.concat(loop.outputs().stream().map(ControlLoop.Signal::path),
                loads.paths().stream()).toList(), goals.outputs());
    }

    private static void checkLinks(Controller controller, Signals signals) {
        if (controller.getSetPoint() != null || signals.command(controller).isPresent()) {
            throw new InputException("its goals are in its settings, so it has no use for a single set point. "
                    + "Clear that, and any link to its port \"control\".");
        }
        for (Link link : signals.moves(controller)) {
            if (link.getTarget() instanceof Controller slave) {
                throw new InputException("its model holds no other controller, so it cannot move " + slave.getName()
                        + ". Link it to a pump, a blower, an aerator or a reactor.");
            }
        }
    }

    /** A model is made from the plant at rest, which would otherwise ask for a model again. */
    private static PlantCase withoutMpc(PlantCase drawn) {
        Plant plant = drawn.plant();
        Plants.all(plant, Controller.class).stream().filter(Controller::isEnabled)
                .filter(each -> Catalog.CONTROLLERS.get(each.getType()).create() instanceof PlantMpc)
                .forEach(each -> each.setEnabled(false));
        return PlantCase.of(plant, drawn.folder());
    }

    ControlLaw law() {
        List<MovedInput> levers = IntStream.range(0, moves.size()).mapToObj(this::lever).toList();
        Horizon horizon = new Horizon(Math.max(loop.period(), settings.number("horizon") / 24), loop.period(),
                settings.integer("moves"));
        MovePlanner planner = new MovePlanner(new Prediction(model, horizon, levers, goals.costs()),
                settings.integer("iterations"), settings.integer("qpIterations"));
        return new RecedingHorizon(planner, () -> type.observer(this), loads,
                new DailyPattern(levers.size(), loop.period(), settings.integer("memory")), watched, loop.period());
    }

    Observer filter() {
        return new KalmanObserver(model, loop.period(),
                model.dynamics().states().stream().mapToDouble(this::drift).toArray(),
                Arrays.stream(watched).mapToDouble(this::noise).toArray());
    }

    Observer parallelModel() {
        return new ParallelModel(model, watched.length, loop.period(), settings.number("smoothing") / 1440);
    }

    private MovedInput lever(int output) {
        Range range = loop.outputs().get(output).range();
        return new MovedInput(range.low(), range.high(), Signals.rate(moves.get(output)) / (range.high() - range.low()),
                settings.number("moveWeight"));
    }

    private String path(int sensor) {
        return loop.sensors().get(sensor).path();
    }

    private double noise(int sensor) {
        return Math.hypot(LEAST_NOISE * (1 + Math.abs(reduced.atRest(path(sensor)))),
                Signals.noise(sensors.get(sensor)));
    }

    private double drift(String state) {
        boolean solid = reduced.biology().components().stream()
                .anyMatch(component -> component.settles() && state.endsWith("." + component.name()));
        return settings.number(solid ? "solidsDrift" : "solubleDrift") / 100;
    }
}

package org.floc.solver.control.oxygen;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.floc.api.ControllerType;
import org.floc.api.Response;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.kinetics.KineticModel;
import org.floc.model.Controller;
import org.floc.model.Plant;
import org.floc.model.SensorKind;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.NoEffect;
import org.floc.model.meta.Range;

/** Nonlinear predictive control of dissolved oxygen by one blower, after Ujazdowski (2026, section 5.1). */
public class OxygenNmpc implements ControllerType {
    static final String ID = "oxygen-nmpc";
    static final String LEVEL = "level";
    static final String TEMPERATURE = "temperature";
    static final String RESPIRATION = "respiration";

    /** The same with the choices of Piotrowski, Sawicki and Żuk (2021). */
    public static final class Of2021 extends OxygenNmpc {
        static final String VARIANT_ID = "oxygen-nmpc-2021";
        private static final Map<String, String> DEFAULTS = Map.of("tracking", "1", "energy", "0.05", "smoothness", "0",
                "horizon", "10", "blocks", "1 1 1 1 1", "modelError", "false", "estimate", "respiration");

        @Override
        public List<Setting> settings() {
            return super.settings().stream()
                    .map(each -> each.withDefault(DEFAULTS.getOrDefault(each.name(), each.defaultText()))).toList();
        }
    }

    @Override
    public List<Setting> settings() {
        Range weight = Range.between(0, 1e6);
        return List.of(
                Setting.number("tracking", "", weight, 0.7, "Weight of the squared error, in g/m³."),
                Setting.number("energy", "", weight, 0.1, "Weight of the squared air flow, as a share of the most."),
                Setting.number("smoothness", "", weight, 0.2, "Weight of the squared change of that share."),
                Setting.flag("betweenMoves", false, "Count the error between two moves too, as the ISE does."),
                Setting.integer("horizon", Range.between(1, 500), 30, "How many periods it looks ahead."),
                Setting.text("blocks", "1 1 1 1 1 2 3 5",
                        "For how many periods each planned move is held. The last is held to the end of the horizon."),
                Setting.number("lowestOxygen", "g/m3", Range.atLeast(0), 0, "A soft lower limit.").optional(),
                Setting.number("highestOxygen", "g/m3", Range.above(0), 0, "A soft upper limit.").optional(),
                Setting.number("limitWeight", "", Range.between(1e-6, 1e8), 1e5,
                        "Weight of the square of the worst breach of a soft limit.")
                        .when("lowestOxygen!= or highestOxygen!="),
                Setting.number("greatestMove", "m3/h", Range.above(0), 0,
                        "The most that the air flow changes in a minute.").optional(),
                Setting.flag("modelError", true, "Add the error of the last prediction to each step of the next.")
                        .when("estimate!=transfer"),
                Setting.number("firstRespiration", "g/m3/d", Range.between(0, 1e5), 700,
                        "The respiration from which the first air flow of an aerated phase is guessed."),
                Setting.number("respirationError", "%", Range.between(-100, 1000), 0,
                        "By how much it misjudges the respiration, to test it."),
                Setting.choice("estimate", List.of("auto", "nothing", "respiration", "transfer"), "auto",
                        "What a Kalman filter finds. Auto: the respiration if no sensor shows it, or else the "
                        + "transfer if the oxygen sensor is not ideal."),
                Setting.number("halfSaturation", "g/m3", Range.between(0, 10), 0.2,
                        "The oxygen at which an estimated respiration is halved.").when("estimate=auto|respiration"),
                Setting.number("transferDrift", "%", Range.between(0, 100), 2,
                        "How much the estimate expects the transfer to change in a minute.")
                        .when("estimate=auto|transfer"),
                Setting.number("respirationDrift", "g/m3/d", Range.between(0, 1e4), 10,
                        "How much the estimate expects the respiration to change in a minute.")
                        .when("estimate!=nothing"));
    }

    @Override
    public Optional<String> objection(ControlLoop loop) {
        if (loop.outputs().size() != 1 || !"airFlow".equals(loop.outputs().getFirst().quantity())) {
            return Optional.of("it plans the air of one blower. Link it to one blower alone.");
        }
        if (!loop.hasSetPoint()) {
            return Optional.of("it has no set point. Let its blower serve one reactor that is aerated by equipment.");
        }
        List<String> further = List.of(LEVEL, TEMPERATURE, RESPIRATION);
        return !loop.sensors().isEmpty() && !further.contains(loop.sensors().getFirst().quantity())
                && loop.sensors().stream().skip(1).allMatch(sensor -> further.contains(sensor.quantity()))
                ? Optional.empty() : Optional.of("it reads the oxygen first, and then any of level, temperature and "
                        + "respiration. Link its sensors in that order.");
    }

    /** What {@code auto} comes to depends on the sensors, and so no condition on the settings can tell. */
    @Override
    public List<Doubt> doubts(Settings settings, ControlLoop loop, Response response) {
        Map<String, String> values = Map.of("estimate", Forecaster.Estimate.of("auto",
                loop.sensors().stream().anyMatch(sensor -> RESPIRATION.equals(sensor.quantity())),
                loop.sensors().getFirst().range().equals(Range.ANY) ? SensorKind.IDEAL : SensorKind.CUSTOM).name()
                .toLowerCase(Locale.ROOT));
        return settings().stream().filter(each -> "auto".equals(settings.text("estimate"))
                && settings.isGiven(each.name()) && each.condition().names().contains("estimate")
                && each.ignoredBecause(values).isPresent()).map(each -> new Doubt(each.name(), new NoEffect(
                        "with these sensors it estimates " + values.get("estimate"), "set estimate")
                        .about(each.name()))).toList();
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        Plant drawing = plant.plant();
        Controller controller = (Controller) Plants.element(drawing, loop.controller()).orElseThrow();
        AirPath path = AirPath.of(drawing, controller);
        String oxygen = path.reactor.getName() + "." + oxygen(PlantCheck.kineticModel(drawing, plant.folder()));
        if (!oxygen.equals(loop.sensors().getFirst().path())) {
            throw new InputException(loop.controller() + ": its first sensor measures "
                    + loop.sensors().getFirst().path() + ", but its blower moves " + oxygen + ". Measure that.");
        }
        return new OxygenLaw(settings, loop, path, new Signals(new Wiring(drawing)).sensors(controller).getFirst());
    }

    static String oxygen(KineticModel model) {
        return Optional.ofNullable(model.roles().get(KineticModel.Role.OXYGEN)).orElseThrow(() -> new InputException(
                "The kinetic model has no oxygen that could be controlled. Name its oxygen, or choose another model."));
    }
}

package org.floc.solver.control.plantwide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.floc.api.ControllerType;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.Constraint;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Range;

/** The three plant-wide predictive controllers of Protoulis (2023, chapter 6). */
public abstract sealed class PlantMpc implements ControllerType {
    private static final String LIST = " Written as ELEMENT.QUANTITY: NUMBER, with semicolons between.";
    private static final List<Setting> TRACKING = List.of(
            Setting.text("setPoints", "", "What it holds, and where. If empty, all that it measures inside the plant, "
                    + "at the drawn plant's steady state." + LIST),
            Setting.text("weights", "", "Cost of the square of each error; 1 if left out." + LIST));
    private static final List<Setting> FILTER = List.of(
            Setting.number("solubleDrift", "%", Range.between(0, 1000), 10,
                    "How far a soluble component may stray from the model in an hour."),
            Setting.number("solidsDrift", "%", Range.between(0, 1000), 2,
                    "How far a particulate component may stray from the model in an hour."));

    /** Tracks set points from a Kalman filter's estimate of all states. */
    public static final class Tracking extends PlantMpc {
        @Override
        public List<Setting> settings() {
            return with(TRACKING, FILTER, 20, 10);
        }
    }

    /** Tracks set points with a model that runs beside the plant. */
    public static final class ErrorCorrecting extends PlantMpc {
        @Override
        public List<Setting> settings() {
            return with(TRACKING, List.of(Setting.number("smoothing", "min", Range.atLeast(0), 0,
                    "Time constant with which it follows the model's errors. Raise it for noisy sensors.")), 20, 10);
        }

        @Override
        Observer observer(Commissioning commissioning) {
            return commissioning.parallelModel();
        }
    }

    /** Minimises energy and pollution. */
    public static final class Economic extends PlantMpc {
        @Override
        public List<Setting> settings() {
            return with(List.of(Setting.number("pollutionPrice", "", Range.atLeast(0), 1.5, "The kWh that it may "
                    + "spend to lower the EQI by one kg. With 0 it only saves energy within the limits.")),
                    FILTER, 100, 1000);
        }

        @Override
        void aim(Goals goals) {
            goals.economise();
        }
    }

    /** The default weights suit the size of the objective. */
    private static List<Setting> with(List<Setting> objective, List<Setting> observer, double moveWeight,
            double limitWeight) {
        return Stream.of(objective, List.of(
                Setting.text(Constraint.SETTING, "", "Soft limits, as in \"tank5.S_NH <= 4; tank5.S_O >= 0.5\"."),
                Setting.number("limitWeight", "", Range.atLeast(0), limitWeight,
                        "Cost of the square of what exceeds a soft limit.").when("constraints!="),
                Setting.number("moveWeight", "", Range.above(0), moveWeight,
                        "Cost of the square of a move, as a share of the actuator's range."),
                Setting.number("horizon", "h", Range.between(0.1, 240), 10, "How far it looks ahead."),
                Setting.integer("moves", Range.between(1, 24), 6, "How many moves it plans over the horizon."),
                Setting.integer("memory", Range.between(0, 365), 7, "Over how many past days it learns the daily "
                        + "pattern of the influent, to forecast it. With 0 it takes the influent to stay as it is."),
                Setting.text("model", "asm1-reduced", "The kinetic model with which it predicts: an installed one, "
                        + "which takes over the plant's parameters, or a file.")), observer, List.of(
                Setting.integer("iterations", Range.between(1, 100), 1, "The most steps of the search for one move."),
                Setting.integer("qpIterations", Range.between(1, 100_000), 2000,
                        "The most iterations for one such step. Beyond them the move is a fallback.")))
                .flatMap(List::stream).toList();
    }

    @Override
    public Optional<String> objection(ControlLoop loop) {
        return loop.outputs().stream()
                .filter(output -> !(output.range().high() > output.range().low())
                        || Double.isInfinite(output.range().high() - output.range().low()))
                .map(output -> "it needs a range in which to move " + output.path() + ". Put an actuator with a "
                        + "maximum above its minimum between them.").findFirst();
    }

    @Override
    public Set<LawInput> reads() {
        return Set.of(LawInput.SENSORS, LawInput.LAST_OUTPUTS);
    }

    @Override
    public List<String> ports(Settings settings) {
        return List.of(Signals.CONTROL);
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        try {
            return new Commissioning(this, settings, loop, plant).law();
        } catch (InputException e) {
            throw new InputException(loop.controller() + ": " + e.getMessage(), e);
        }
    }

    void aim(Goals goals) {
        goals.track();
    }

    Observer observer(Commissioning commissioning) {
        return commissioning.filter();
    }
}

package org.floc.solver.control;

import java.util.List;
import java.util.Optional;

import org.floc.api.ControllerType;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.engine.ControlLaw;
import org.floc.model.meta.Range;

/**
 * A PI controller in the incremental form (Åström and Hägglund 2006), which moves its output from where it stands. So
 * it starts without a bump, and cannot wind up at a limit.
 */
public final class PiController implements ControllerType {
    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.number("setPoint", "", Range.ANY, 2, "The value to hold, in the unit of the sensor."),
                Setting.number("gain", "", Range.ANY, 25, "Output for each unit that the measurement is too low. It is "
                        + "negative where more output lowers the measurement."),
                Setting.number("integralTime", "min", Range.above(0), 3,
                        "Time in which the integral action repeats the proportional one."),
                Setting.number("minimum", "", Range.ANY, 0, "The least output, in the unit of what it moves."),
                Setting.number("maximum", "", Range.ANY, 0, "The most output, if there is a limit.").optional());
    }

    @Override
    public Optional<String> objection(int sensors, int actuators) {
        return sensors == 1 ? Optional.empty()
                : Optional.of("a PI controller reads one sensor, but has " + sensors + ". Link exactly one to it.");
    }

    @Override
    public ControlLaw start(Settings settings, double period) {
        double setPoint = settings.number("setPoint");
        double gain = settings.number("gain");
        double repeats = period * 1440 / settings.number("integralTime");
        double least = settings.number("minimum");
        double most = settings.has("maximum") ? settings.number("maximum") : Double.POSITIVE_INFINITY;
        return new ControlLaw() {
            private double lastError = Double.NaN;

            @Override
            public void move(double day, double[] measurements, double[] outputs) {
                double error = setPoint - measurements[0];
                double change = gain * (repeats * error + (Double.isNaN(lastError) ? 0 : error - lastError));
                lastError = error;
                for (int i = 0; i < outputs.length; i++) {
                    outputs[i] = Math.max(least, Math.min(most, outputs[i] + change));
                }
            }
        };
    }
}

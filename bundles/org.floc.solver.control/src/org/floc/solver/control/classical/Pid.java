package org.floc.solver.control.classical;

import java.util.List;
import java.util.Optional;

import org.floc.api.ControllerType;
import org.floc.api.Response;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Range;
import org.floc.solver.control.PathNumbers;

/**
 * PID control after Åström and Hägglund (2006). The derivative acts on the filtered measurement alone. The integral is
 * calculated back from what the actuators really took, so it winds up neither at a limit nor behind a slow actuator.
 */
public class Pid implements ControllerType {
    /** The derivative's filter is this many times as quick as the derivative time. */
    private static final double FILTER = 10;

    /** The same without a derivative. */
    public static final class Pi extends Pid {
        @Override
        public List<Setting> settings() {
            return super.settings().stream().filter(setting -> !"derivativeTime".equals(setting.name())).toList();
        }
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.number("gain", "", Range.ANY, 25, "Output for each unit that the measurement is too low. It is "
                        + "negative where more output lowers the measurement."),
                Setting.number("integralTime", "min", Range.above(0), 3,
                        "Time in which the integral action repeats the proportional one."),
                Setting.number("derivativeTime", "min", Range.atLeast(0), 0, "How far it looks ahead."),
                Setting.number("trackingTime", "min", Range.above(0), 1, "Time in which the integral unwinds while the "
                        + "output is at a limit. If empty, the integral time.").optional(),
                Setting.number("minimum", "", Range.ANY, 0, "The least output, in the unit of what it moves."),
                Setting.number("maximum", "", Range.ANY, 0, "The most output, if there is a limit.").optional(),
                Setting.text("shares", "", "What gets another share of the output than all of it, as in "
                        + "\"tank5.kla: 0.5\". Semicolons part the entries."));
    }

    @Override
    public Optional<String> objection(ControlLoop loop) {
        return SingleLoop.objection(loop);
    }

    @Override
    public List<String> ports(Settings settings) {
        return List.of(Signals.CONTROL);
    }

    @Override
    public List<Doubt> doubts(Settings settings, ControlLoop loop, Response response) {
        double gain = settings.number("gain");
        // Wrong shares are an error before any run.
        shares(settings, loop);
        return new Doubts(settings, loop, response).closed(false).corrective(gain, "gain", "Change the sign of gain.")
                .when(gain == 0, "gain", "its gain is 0, so it never moves. Give it a gain.")
                .when(!settings.isGiven("gain") && !response.oxygenSetPoints().isEmpty()
                        && response.kind() != Response.Kind.NONE, "gain", "its gain of " + Numbers.format(gain)
                        + " suits a kLa, but it moves an oxygen set point. Give it a gain in g/m³ of oxygen for each "
                        + "unit of its sensor.").output("minimum").list();
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        if (settings.has("maximum") && settings.number("maximum") < settings.number("minimum")) {
            throw new InputException(loop.controller() + ": its maximum is below its minimum. Correct one.");
        }
        return new Law(settings, loop.period() * 1440, shares(settings, loop));
    }

    private static double[] shares(Settings settings, ControlLoop loop) {
        List<String> moved = loop.outputs().stream().map(ControlLoop.Signal::path).toList();
        PathNumbers shares = PathNumbers.of(settings, "shares", Range.above(0)).among(moved, "moved by it");
        return moved.stream().mapToDouble(path -> shares.get(path, 1)).toArray();
    }

    private static final class Law implements ControlLaw {
        private final double minutes;
        private final double gain;
        private final double repeats;
        private final double tracking;
        private final double derivativeTime;
        private final double least;
        private final double most;
        private final double[] shares;
        private double integral = Double.NaN;
        private double derivative;
        private double lastMeasurement;
        /** What it last wanted, before any limit. NaN after a pause. */
        private double wanted = Double.NaN;

        Law(Settings settings, double minutes, double[] shares) {
            this.shares = shares;
            this.minutes = minutes;
            gain = settings.number("gain");
            repeats = minutes / settings.number("integralTime");
            tracking = Math.min(1, settings.has("trackingTime") ? minutes / settings.number("trackingTime") : repeats);
            derivativeTime = settings.has("derivativeTime") ? settings.number("derivativeTime") : 0;
            least = settings.number("minimum");
            most = settings.has("maximum") ? settings.number("maximum") : Double.POSITIVE_INFINITY;
        }

        @Override
        public void move(double day, double setPoint, double[] measurements, double[] outputs) {
            double proportional = gain * (setPoint - measurements[0]);
            double taken = outputs[0] / shares[0];
            if (Double.isNaN(integral)) {
                integral = taken;
            }
            if (!Double.isNaN(wanted)) {
                integral += tracking * (taken - wanted);
                derivative = derivativeTime / (derivativeTime + FILTER * minutes)
                        * (derivative - gain * FILTER * (measurements[0] - lastMeasurement));
            }
            wanted = proportional + integral + derivative;
            integral += repeats * proportional;
            lastMeasurement = measurements[0];
            for (int i = 0; i < outputs.length; i++) {
                outputs[i] = shares[i] * Math.clamp(wanted, least, most);
            }
        }

        @Override
        public void resume() {
            wanted = Double.NaN;
            derivative = 0;
        }

        @Override
        public boolean remember(Memory memory) {
            integral = memory.number("integral", integral);
            derivative = memory.number("derivative", derivative);
            lastMeasurement = memory.number("lastMeasurement", lastMeasurement);
            wanted = memory.number("wanted", wanted);
            return true;
        }

        @Override
        public boolean comesToRest() {
            return true;
        }
    }
}

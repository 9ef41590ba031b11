package org.floc.solver.control.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Set;

import org.floc.api.ControllerType;
import org.floc.api.Response;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.model.meta.Range;

/** Switches on and off by the clock, at the controller's first move from each of its times on. */
public final class Timer implements ControllerType {
    /** A move may come early by this share of the controller's period. */
    private static final double EARLY = 0.02;

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.number("onTime", "min", Range.above(0), 60, "How long it stays on.").when("offTime!=0"),
                Setting.number("offTime", "min", Range.atLeast(0), 60, "How long it stays off."),
                Setting.number("start", "min", Range.atLeast(0), 0, "A time at which it comes on, from day 0.")
                        .when("offTime!=0"),
                Setting.number("on", "", Range.atLeast(0), 240, "The output when on, in the unit of what it moves."),
                Setting.number("off", "", Range.atLeast(0), 0, "The output when off.").when("offTime!=0"));
    }

    @Override
    public Set<LawInput> reads() {
        return Set.of();
    }

    @Override
    public List<String> ports(Settings settings) {
        return Doubts.ports(settings.number("on"), settings.number("off"));
    }

    @Override
    public List<Doubt> doubts(Settings settings, ControlLoop loop, Response response) {
        return new Doubts(settings, loop, response).output("on").output("off").list();
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        for (String name : List.of("onTime", "offTime")) {
            if (settings.number(name) > 0 && settings.number(name) / 1440 < (1 - EARLY) * loop.period()) {
                throw new InputException(loop.controller() + ": its " + name + " is shorter than its period, so it "
                        + "would miss switches. Shorten the period.");
            }
        }
        double onTime = settings.number("onTime") / 1440;
        double cycle = onTime + settings.number("offTime") / 1440;
        double start = settings.number("start") / 1440 - EARLY * loop.period();
        double on = settings.number("on");
        double off = settings.number("off");
        return new ControlLaw() {
            @Override
            public void move(double day, double setPoint, double[] measurements, double[] outputs) {
                double since = day - start;
                Arrays.fill(outputs, since - cycle * Math.floor(since / cycle) < onTime ? on : off);
            }

            @Override
            public boolean remember(Memory memory) {
                return true;
            }
        };
    }
}

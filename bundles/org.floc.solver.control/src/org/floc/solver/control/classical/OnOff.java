package org.floc.solver.control.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.floc.api.ControllerType;
import org.floc.api.Response;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.model.meta.Range;

/** Two-point control: it switches at either edge of a band around the set point, and stays as it is inside. */
public final class OnOff implements ControllerType {
    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.number("hysteresis", "", Range.atLeast(0), 1,
                        "The width of the band around the set point, in the unit of the sensor."),
                Setting.number("below", "", Range.atLeast(0), 240,
                        "The output below the band, in the unit of what it moves."),
                Setting.number("above", "", Range.atLeast(0), 0, "The output above the band."));
    }

    @Override
    public Optional<String> objection(ControlLoop loop) {
        return SingleLoop.objection(loop);
    }

    @Override
    public Set<LawInput> reads() {
        return Set.of(LawInput.SENSORS, LawInput.SET_POINT);
    }

    @Override
    public List<String> ports(Settings settings) {
        return Doubts.ports(settings.number("below"), settings.number("above"));
    }

    @Override
    public List<Doubt> doubts(Settings settings, ControlLoop loop, Response response) {
        double push = settings.number("below") - settings.number("above");
        return new Doubts(settings, loop, response).closed(true).output("below").output("above")
                .corrective(push, "below", "Swap below and above.")
                .when(push == 0, "below", "below equals above, so it never switches. Change one of them.").list();
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        double half = settings.number("hysteresis") / 2;
        double below = settings.number("below");
        double above = settings.number("above");
        return new ControlLaw() {
            private boolean low = true;

            @Override
            public void move(double day, double setPoint, double[] measurements, double[] outputs) {
                low = measurements[0] < setPoint + (low ? half : -half);
                Arrays.fill(outputs, low ? below : above);
            }

            @Override
            public boolean remember(Memory memory) {
                low = memory.flag("low", low);
                return true;
            }
        };
    }
}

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
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.model.meta.Range;

/** The master of Król (2022, 5.1.1): the oxygen set point rises with the ammonia, in a line between two points. */
public final class AmmoniaCascade implements ControllerType {
    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.number("lowAmmonia", "g/m3", Range.atLeast(0), 1, "Up to here it asks for the low oxygen."),
                Setting.number("highAmmonia", "g/m3", Range.above(0), 4, "From here on it asks for the high oxygen."),
                Setting.number("lowOxygen", "g/m3", Range.atLeast(0), 0.5, "The lowest set point."),
                Setting.number("highOxygen", "g/m3", Range.atLeast(0), 2.5, "The highest set point."));
    }

    @Override
    public Optional<String> objection(ControlLoop loop) {
        return SingleLoop.sensorObjection(loop).or(() -> loop.outputs().stream()
                .filter(output -> !List.of("setPoint", "oxygenSetPoint").contains(output.quantity())).findFirst()
                .map(output -> "it gives an oxygen set point, which is no value for " + output.path()
                        + ". Link it to an oxygen controller, or to a reactor that has a set point."));
    }

    @Override
    public Set<LawInput> reads() {
        return Set.of(LawInput.SENSORS);
    }

    @Override
    public List<Doubt> doubts(Settings settings, ControlLoop loop, Response response) {
        Doubts doubts = new Doubts(settings, loop, response);
        return response.readsOxygen() ? doubts.when(true, "in", "its law reads ammonia, but its sensor measures "
                + "oxygen. Change the sensor's quantity.").list()
                : doubts.closed(true).corrective(settings.number("lowOxygen") - settings.number("highOxygen"),
                        "lowOxygen", "Swap lowOxygen and highOxygen, or measure the ammonium.").list();
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        double low = settings.number("lowAmmonia");
        double width = settings.number("highAmmonia") - low;
        if (width <= 0) {
            throw new InputException(loop.controller() + ": highAmmonia is not above lowAmmonia. Correct one.");
        }
        double least = settings.number("lowOxygen");
        double rise = settings.number("highOxygen") - least;
        return new ControlLaw() {
            @Override
            public void move(double day, double setPoint, double[] measurements, double[] outputs) {
                Arrays.fill(outputs, least + rise * Math.clamp((measurements[0] - low) / width, 0, 1));
            }

            @Override
            public boolean remember(Memory memory) {
                return true;
            }

            @Override
            public boolean comesToRest() {
                return true;
            }
        };
    }
}

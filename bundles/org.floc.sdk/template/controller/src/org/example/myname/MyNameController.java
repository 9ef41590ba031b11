package org.example.myname;

import java.util.List;
import java.util.Optional;

import org.floc.api.ControllerType;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.model.meta.Range;

/** Integral control: each output moves at a rate that is proportional to the error. */
public final class MyNameController implements ControllerType {
    /** Floc makes the form, the help and the checks from these. */
    @Override
    public List<Setting> settings() {
        return List.of(Setting.number("rate", "", Range.ANY, 1000,
                "How far an output moves in a day for each unit by which the sensor is below the set point."));
    }

    @Override
    public Optional<String> objection(ControlLoop loop) {
        return loop.hasSetPoint() && loop.sensors().size() == 1 ? Optional.empty()
                : Optional.of("it needs a set point and one sensor. Give it both.");
    }

    /** The outputs come in as the actuators have limited them, so the law cannot wind up. */
    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        double step = settings.number("rate") * loop.period();
        return new ControlLaw() {
            @Override
            public void move(double day, double setPoint, double[] measurements, double[] outputs) {
                for (int i = 0; i < outputs.length; i++) {
                    outputs[i] += step * (setPoint - measurements[0]);
                }
            }

            // A saved run holds what is handed over here. Hand over each field: sum = memory.number("sum", sum).
            @Override
            public boolean remember(Memory memory) {
                return true;
            }
        };
    }
}

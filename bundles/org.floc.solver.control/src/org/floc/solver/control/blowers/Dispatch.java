package org.floc.solver.control.blowers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.floc.api.ControllerType;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;

/** The control law of a {@link Dispatcher}. */
public final class Dispatch implements ControllerType {
    @Override
    public List<Setting> settings() {
        return Dispatcher.SETTINGS;
    }

    @Override
    public Optional<String> objection(ControlLoop loop) {
        return Station.objection(loop);
    }

    @Override
    public Set<LawInput> reads() {
        return Set.of(LawInput.SENSORS, LawInput.LAST_OUTPUTS);
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        return new Dispatcher(Station.of(loop, plant), settings);
    }
}

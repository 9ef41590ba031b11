package org.floc.solver.control.classical;

import java.util.List;
import java.util.Optional;

import org.floc.api.ControllerType;
import org.floc.api.Response;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Range;

/** Ends an aerated phase when the measurement, as a rule ammonia, has fallen to the set point. */
public final class PhaseEnd implements ControllerType {
    @Override
    public List<Setting> settings() {
        return List.of(Setting.number("leastTime", "min", Range.atLeast(0), 15,
                "The air stays on for at least so long, which gives a slow sensor time to see the new batch."));
    }

    @Override
    public Optional<String> objection(ControlLoop loop) {
        return SingleLoop.objection(loop).or(() -> loop.outputs().size() == 1
                && Signals.END.equals(loop.outputs().getFirst().quantity()) ? Optional.empty()
                : Optional.of("it ends aerated phases. Link it to the port \"end\" of one batch reactor alone."));
    }

    @Override
    public List<String> ports(Settings settings) {
        return List.of(Signals.END);
    }

    @Override
    public List<Doubt> doubts(Settings settings, ControlLoop loop, Response response) {
        return new Doubts(settings, loop, response).closed(false).when(response.kind() == Response.Kind.RISES, "in",
                "it waits for " + loop.sensors().getFirst().path() + " to fall, but air raises that. Measure what "
                        + "air lowers, such as the ammonium.").list();
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        double leastMoves = settings.number("leastTime") / 1440 / loop.period() - 1e-6;
        return new ControlLaw() {
            private long moves;

            @Override
            public void move(double day, double setPoint, double[] measurements, double[] outputs) {
                outputs[0] = moves++ >= leastMoves && measurements[0] <= setPoint ? 1 : 0;
            }

            @Override
            public void resume() {
                moves = 0;
            }

            @Override
            public boolean remember(Memory memory) {
                moves = (long) memory.number("moves", moves);
                return true;
            }
        };
    }
}

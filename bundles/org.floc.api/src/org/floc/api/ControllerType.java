package org.floc.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.model.flow.Signals;

/** A kind of controller, contributed to the extension point {@code org.floc.api.controllers}. */
public interface ControllerType {
    /** What a law is handed at each move. */
    enum LawInput { SENSORS, SET_POINT, LAST_OUTPUTS }

    /**
     * A warning about a loop that can run, but hardly as it was meant to.
     *
     * @param field the setting or the port of the controller that it is about
     * @param text the cause and the way out
     */
    record Doubt(String field, String text) {
    }

    List<Setting> settings();

    /** What it makes use of. A user who gives it anything else is told so. */
    default Set<LawInput> reads() {
        return EnumSet.allOf(LawInput.class);
    }

    /** The ports of a batch reactor that its output suits, the likeliest first. */
    default List<String> ports(Settings settings) {
        return List.of(Signals.CONTROL, Signals.END);
    }

    /** Why it cannot work with these links, with the way out; empty if it can. */
    default Optional<String> objection(ControlLoop loop) {
        return Optional.empty();
    }

    /** What is amiss in a loop to which it has no {@link #objection}. */
    default List<Doubt> doubts(Settings settings, ControlLoop loop, Response response) {
        return List.of();
    }

    /**
     * A law for one run. It throws an {@link InputException} if the plant or the settings do not suit it.
     *
     * @param plant the drawing, from which a law may derive its own model. It tells nothing of the run's state
     */
    ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant);
}

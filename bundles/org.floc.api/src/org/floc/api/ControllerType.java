package org.floc.api;

import java.util.List;
import java.util.Optional;

import org.floc.engine.ControlLaw;

/** A kind of controller, contributed to the extension point {@code org.floc.api.controllers}. */
public interface ControllerType {
    List<Setting> settings();

    /** Why it cannot work with so many sensors and actuators, with the way out; empty if it can. */
    default Optional<String> objection(int sensors, int actuators) {
        return Optional.empty();
    }

    /** A law for one run, which is asked to move once in each period, given in days. */
    ControlLaw start(Settings settings, double period);
}

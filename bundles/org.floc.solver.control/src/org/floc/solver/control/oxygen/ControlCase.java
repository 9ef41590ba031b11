package org.floc.solver.control.oxygen;

import java.util.HashMap;
import java.util.Map;

import org.floc.data.Numbers;

/**
 * A controller, and what it is tried under.
 *
 * @param minutes between two moves
 * @param supervised whether the {@link SupervisorySequence} stands in for the drawn cycle
 * @param strength multiplies the concentrations of the influent
 * @param inflow multiplies the flow of each fill
 */
record ControlCase(String type, double minutes, Map<String, String> settings, boolean supervised, double strength,
        double inflow) {
    ControlCase {
        settings = Map.copyOf(settings);
    }

    /** Under the drawn cycle and the mean influent. */
    static ControlCase of(String type, double minutes) {
        return new ControlCase(type, minutes, Map.of(), false, 1, 1);
    }

    ControlCase with(String setting, double value) {
        return with(Map.of(setting, Numbers.exact(value)));
    }

    ControlCase with(Map<String, String> changes) {
        Map<String, String> changed = new HashMap<>(settings);
        changed.putAll(changes);
        return new ControlCase(type, minutes, changed, supervised, strength, inflow);
    }

    ControlCase every(double period) {
        return new ControlCase(type, period, settings, supervised, strength, inflow);
    }

    ControlCase underSupervisor(double otherStrength, double otherInflow) {
        return new ControlCase(type, minutes, settings, true, otherStrength, otherInflow);
    }

    boolean isPredictive() {
        return type.startsWith(OxygenNmpc.ID);
    }
}

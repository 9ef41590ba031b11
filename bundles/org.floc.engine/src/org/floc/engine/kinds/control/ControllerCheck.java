package org.floc.engine.kinds.control;

import java.util.List;
import java.util.Map;

import org.floc.data.Numbers;
import org.floc.model.Actuator;
import org.floc.model.Aeration;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Reactor;
import org.floc.model.SensorKind;
import org.floc.model.edit.Entries;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** A controller's set point can be measured, and what it may give is not meant in another unit. */
record ControllerCheck(Controller controller, Signals signals, List<Problem> problems) {
    /** The settings in which the shipped control laws hold what they may give. */
    private static final List<String> OUTPUTS = List.of("maximum", "on", "below", "above");

    void check() {
        checkOutputs();
        checkSetPoint();
    }

    private void checkSetPoint() {
        Double wanted = controller.getSetPoint();
        signals.sensors(controller).stream().limit(1).filter(sensor -> wanted != null
                && sensor.getKind() != SensorKind.IDEAL && signals.command(controller).isEmpty()
                && (wanted < sensor.getMinimum() || wanted > sensor.getMaximum()))
                .forEach(sensor -> problems.add(Problem.warning(controller, "setPoint", "its set point lies outside "
                        + "the range of " + Labels.place(sensor) + ", which can never show it. Widen that range.")));
    }

    /** What a controller and its actuators allow is in the unit of what they move, and takes no unit of its own. */
    private void checkOutputs() {
        for (Link link : signals.moves(controller)) {
            if (link.getTarget() instanceof Reactor reactor && reactor.getAeration() == Aeration.KLA
                    && "control".equals(link.getTargetPort())) {
                Entries.texts(controller.getSettings()).entrySet().stream()
                        .filter(entry -> OUTPUTS.contains(entry.getKey()))
                        .filter(entry -> entry.getValue().matches("\\d+([.,]\\d+)?"))
                        .map(entry -> Map.entry(entry.getKey(), Double.valueOf(entry.getValue().replace(',', '.'))))
                        .max(Map.Entry.comparingByValue())
                        .ifPresent(most -> doubtKla(controller, most.getKey(), most.getValue()));
                if (link.getSource() instanceof Actuator actuator && actuator.getMaximum() != null) {
                    doubtKla(actuator, "maximum", actuator.getMaximum());
                }
            }
        }
    }

    private void doubtKla(Element owner, String name, double most) {
        if (Slip.HOURLY_KLA.suspect().contains(most)) {
            problems.add(Problem.warning(owner, name, name + " is a kLa of " + Numbers.format(most)
                    + " 1/d, which is implausibly low. If it is in 1/h, write " + Numbers.format(24 * most) + "."));
        }
    }
}

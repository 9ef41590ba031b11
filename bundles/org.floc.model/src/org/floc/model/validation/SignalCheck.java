package org.floc.model.validation;

import java.util.List;

import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Labels;

/** Nothing has two masters, and no cascade runs in a ring. */
record SignalCheck(Signals signals, List<Problem> problems) {
    void check(Plant plant) {
        List<Controller> ordered = signals.mastersFirst(plant);
        for (Element element : plant.getElements()) {
            checkMasters(element, "control");
            checkMasters(element, Signals.END);
            if (element instanceof Controller controller && controller.isEnabled() && !ordered.contains(controller)) {
                problems.add(Problem.error(controller, "control", "its set point comes from controllers that move each "
                        + "other in a ring. Remove one of their links."));
            }
        }
    }

    private void checkMasters(Element element, String port) {
        List<String> masters = signals.wiring().at(element, port).stream()
                .flatMap(link -> signals.behind(link).stream()).map(Labels::place).toList();
        if (masters.size() > 1) {
            problems.add(Problem.error(element, port,
                    "it is moved by " + String.join(" and ", masters) + " at once. Switch all but one off."));
        }
    }
}

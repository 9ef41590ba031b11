package org.floc.engine.kinds.air;

import java.util.List;

import org.floc.data.Numbers;
import org.floc.model.Diffuser;
import org.floc.model.Element;
import org.floc.model.Header;
import org.floc.model.flow.Signals;
import org.floc.model.validation.Problem;

/** What hangs on a header hangs on nothing else, and its pressure can pass the water over each diffuser. */
record HeaderCheck(Signals signals, List<Problem> problems) {
    void check(Diffuser diffuser) {
        checkOnlyLine(diffuser, "in");
        signals.header(diffuser).ifPresentOrElse(main -> checkPressure(main, diffuser), () -> checkNoValve(diffuser));
    }

    void checkOnlyLine(Element element, String port) {
        signals.header(element).filter(header -> signals.wiring().at(element, port).size() > 1)
                .ifPresent(header -> problems.add(Problem.error(element, port, "it is on the header " + header.getName()
                        + ", and so takes no other air line. Remove the others.")));
    }

    private void checkPressure(Header header, Diffuser diffuser) {
        double needed = diffuser.getSubmergence() * diffuser.getPressureGradient() + diffuser.getOpeningPressure();
        if (header.getPressure() <= needed) {
            problems.add(Problem.warning(header, "pressure", "no air passes " + diffuser.getName() + " in a full "
                    + "reactor, which takes more than " + Numbers.format(needed) + " kPa. Raise the pressure."));
        }
    }

    private void checkNoValve(Diffuser diffuser) {
        if (signals.command(diffuser).isPresent()) {
            problems.add(Problem.error(diffuser, "control", "a controller moves its valve, but only a diffuser on a "
                    + "header has one. Put a header before it, or link the controller to the blower."));
        }
    }
}

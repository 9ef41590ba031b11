package org.floc.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.Pump;
import org.floc.model.PumpMode;
import org.floc.model.Separator;
import org.floc.model.Settler;
import org.floc.model.Splitter;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Medium;
import org.floc.model.validation.Problem;

/** Whatever holds solids back has a way by which they are wasted, and that way is not taken for the effluent. */
record SludgeCheck(Wiring wiring, List<Problem> problems) {
    void check(Plant plant) {
        for (Element element : plant.getElements()) {
            if (holdsBack(element) && !reachesOutfall(element, new HashSet<>())) {
                problems.add(Problem.warning(element, "", "no sludge is wasted from it, so solids pile up, until they "
                        + "leave with the effluent or without end. " + (element instanceof BatchReactor
                                ? "Give its cycle a waste phase." : "Lead a part of its underflow to an outfall.")));
            }
            if (element instanceof Outfall outfall && outfall.getKind() == OutfallKind.EFFLUENT
                    && wiring.pipesInto(outfall).stream().allMatch(pipe -> wiring.medium(pipe) == Medium.SLUDGE)) {
                problems.add(Problem.warning(outfall, "kind", "it takes nothing but sludge, which then counts as "
                        + "effluent. Set its kind to sludge."));
            }
        }
    }

    private static boolean holdsBack(Element element) {
        return element instanceof Settler || element instanceof Separator separator && separator.getCapture() > 0
                || element instanceof BatchReactor reactor && has(reactor, PhaseKind.DECANT) && IntStream
                        .range(0, reactor.getPhases().size()).allMatch(i -> Phases.isSettled(reactor.getPhases(), i)
                                || reactor.getPhases().get(i).getKind() != PhaseKind.DECANT);
    }

    private static boolean has(BatchReactor reactor, PhaseKind kind) {
        return reactor.getPhases().stream().anyMatch(phase -> phase.getKind() == kind && Phases.flow(phase) > 0
                && !Double.valueOf(0).equals(phase.getShare()) && !Double.valueOf(0).equals(phase.getDuration()));
    }

    private boolean reachesOutfall(Element element, Set<Element> seen) {
        return element instanceof Outfall || seen.add(element) && wiring.pipesOutOf(element).stream()
                .anyMatch(pipe -> carriesSludge(pipe) && reachesOutfall(pipe.getTarget(), seen));
    }

    private boolean carriesSludge(Link pipe) {
        String port = pipe.getSourcePort();
        return switch (pipe.getSource()) {
            case BatchReactor reactor when "waste".equals(port) -> has(reactor, PhaseKind.WASTE);
            case Pump pump -> pump.getMode() != PumpMode.FIXED || pump.getFlow() > 0
                    || new Signals(wiring).command(pump).isPresent();
            case Splitter splitter -> !Double.valueOf("branch".equals(port) ? 0 : 100).equals(splitter.getShare());
            case Element other -> "underflow".equals(port) || !holdsBack(other);
        };
    }
}

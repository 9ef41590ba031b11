package org.floc.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Port;
import org.floc.model.validation.Problem;

/** Whatever holds solids back has a way by which they are wasted. */
record SludgeCheck(Wiring wiring, List<Problem> problems) {
    void check(Plant plant) {
        for (Element element : plant.getElements()) {
            ElementKind kind = Kinds.of(element);
            if (kind.holdsSolidsBack(element) && !leavesPlant(element, new HashSet<>())) {
                problems.add(Problem.warning(element, "", "no sludge is wasted from it, so solids pile up, until they "
                        + "leave with the effluent or without end. " + kind.howToWasteSludge()));
            }
        }
    }

    private boolean leavesPlant(Element element, Set<Element> seen) {
        List<Link> pipes = wiring.pipesOutOf(element);
        return pipes.isEmpty() || seen.add(element) && pipes.stream().anyMatch(pipe -> Kinds.of(element)
                .carriesSludge(element, Port.find(element, pipe.getSourcePort()).orElseThrow(), wiring)
                && leavesPlant(pipe.getTarget(), seen));
    }
}

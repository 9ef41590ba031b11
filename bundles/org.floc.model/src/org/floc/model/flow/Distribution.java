package org.floc.model.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.floc.model.BatchReactor;
import org.floc.model.Distributor;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Served;
import org.floc.model.edit.Plants;
import org.floc.model.kind.Kinds;

/** Which batch reactors the distributors of a plant serve. */
public record Distribution(Wiring wiring) {
    /** Those that a pipe leads to, straight or through what passes its water on, such as a selector. */
    public List<BatchReactor> reached(Link pipe) {
        List<BatchReactor> reactors = new ArrayList<>();
        Set<Element> seen = new HashSet<>();
        Deque<Link> open = new ArrayDeque<>(List.of(pipe));
        while (!open.isEmpty()) {
            Element target = open.pop().getTarget();
            if (!seen.add(target)) {
                continue;
            }
            if (target instanceof BatchReactor reactor) {
                reactors.add(reactor);
            } else if (Kinds.flows(target).passesOn()) {
                open.addAll(wiring.pipesOutOf(target));
            }
        }
        return reactors;
    }

    /** Those that send a reactor water while it fills. */
    public List<Distributor> feeding(BatchReactor reactor) {
        return !(reactor.eContainer() instanceof Plant plant) ? List.of() : Plants.all(plant, Distributor.class)
                .stream().filter(each -> each.getServes() == Served.FILLING
                        && wiring.at(each, "out").stream().anyMatch(pipe -> reached(pipe).contains(reactor)))
                .toList();
    }
}

package org.floc.api.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.floc.data.InputException;
import org.floc.model.BatchReactor;
import org.floc.model.Distributor;
import org.floc.model.DosingPoint;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Mixer;
import org.floc.model.Plant;
import org.floc.model.Pump;
import org.floc.model.Reactor;
import org.floc.model.Separator;
import org.floc.model.Settler;
import org.floc.model.Splitter;
import org.floc.model.StorageTank;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;

/** What reaches a batch reactor, as far as a study can take it for the plant's influent. */
public record ReactorFeed(BatchReactor reactor, Wiring wiring) {
    /** The kinds that a study of one reactor leaves out where they stand before it. */
    private static final List<Class<? extends Element>> LEFT_OUT = List.of(Influent.class, Pump.class, Splitter.class,
            Mixer.class, Distributor.class, StorageTank.class, Reactor.class, Settler.class, Separator.class);
    private static final String SIDE = "side";

    /** Throws an {@link InputException} that names what would be left out although it changes the reactor's water. */
    public void requireInfluent() {
        for (Link pipe : wiring.at(reactor, SIDE)) {
            if (!doses().contains(pipe)) {
                throw refusal(pipe.getSource(), "flows into the port \"side\" of", "Lead it to a store before the "
                        + "reactor, or study a copy of the plant without it.");
            }
        }
        Set<Element> before = upstream();
        Set<Element> fresh = new HashSet<>();
        before.stream().filter(each -> wiring.pipesInto(each).isEmpty()).forEach(source -> follow(source, fresh));
        before.stream().filter(fresh::contains).filter(ReactorFeed::isForeign).findFirst().ifPresent(element -> {
            throw refusal(element, "changes the water before",
                    "Study a copy of the plant whose influent is what leaves it.");
        });
        if (reactor.isMixesTemperature()) {
            Plants.all((Plant) reactor.eContainer(), StorageTank.class).stream().filter(before::contains)
                    .filter(store -> store.getTemperature() != null || !Labels.isBlank(store.getTemperatureSeries()))
                    .filter(store -> reactor.getTemperature() == null).findFirst().ifPresent(store -> {
                        throw refusal(store, "sets the temperature of", "Give the reactor a temperature of its own.");
                    });
        }
        if (!Labels.isBlank(reactor.getTemperatureSeries())) {
            throw new InputException(Labels.place(reactor) + ": it follows a temperature log, but this study runs it "
                    + "by itself, without dates. Clear its temperatureSeries, and give it a temperature.");
        }
    }

    /** A unit behind the reactors that sends water back before them, and is not of the kinds that are left out. */
    public Optional<Element> foreignReturn() {
        return upstream().stream().filter(ReactorFeed::isForeign).findFirst();
    }

    /** The pipes by which a dosing point adds nothing but its solution. They stay with the reactor. */
    List<Link> doses() {
        return wiring.at(reactor, SIDE).stream().filter(pipe -> pipe.getSource() instanceof DosingPoint
                && wiring.pipesInto(pipe.getSource()).isEmpty()).toList();
    }

    static boolean isForeign(Element element) {
        return LEFT_OUT.stream().noneMatch(kind -> kind.isInstance(element));
    }

    /** All whose water comes to its inlet without passing a batch reactor. */
    private Set<Element> upstream() {
        Set<Element> met = new LinkedHashSet<>();
        for (Deque<Link> open = new ArrayDeque<>(wiring.at(reactor, "in")); !open.isEmpty();) {
            Element source = open.remove().getSource();
            if (!(source instanceof BatchReactor) && met.add(source)) {
                open.addAll(wiring.pipesInto(source));
            }
        }
        return met;
    }

    private void follow(Element element, Set<Element> met) {
        if (!(element instanceof BatchReactor) && met.add(element)) {
            wiring.pipesOutOf(element).forEach(pipe -> follow(pipe.getTarget(), met));
        }
    }

    private InputException refusal(Element cause, String does, String wayOut) {
        return new InputException(Labels.place(cause) + ": it " + does + " " + Labels.place(reactor)
                + ", but this study runs that reactor by itself, on the plant's influent. " + wayOut);
    }
}

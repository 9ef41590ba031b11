package org.floc.solver.scheduling.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

import org.floc.api.study.ReactorFeed;
import org.floc.data.InputException;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Mixer;
import org.floc.model.Plant;
import org.floc.model.Pump;
import org.floc.model.PumpMode;
import org.floc.model.Splitter;
import org.floc.model.StorageTank;
import org.floc.model.Supply;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;
import org.floc.solver.scheduling.problem.Storage;

/** Finds the stores between a plant's influents and its batch reactors. */
final class Stores {
    /** The most that the first store is asked to hold at the end, eq. 6.17 of Ujazdowski (2026). */
    private static final double HIGHEST_TARGET = 0.35;

    private final Wiring wiring;
    private final List<StorageTank> tanks = new ArrayList<>();

    /** Throws an {@link InputException} unless all water goes to one store and all batch reactors fill from that. */
    Stores(Plant plant) {
        wiring = new Wiring(plant);
        for (Element element : plant.getElements()) {
            if (element instanceof BatchReactor reactor) {
                addFirst(reactor);
            }
        }
        if (tanks.isEmpty()) {
            throw new InputException("The plant has no batch reactor, and so nothing to schedule. Add one.");
        }
        for (int i = 0; i < tanks.size(); i++) {
            ends(wiring.at(tanks.get(i), "overflow"), Link::getTarget, wiring::pipesOutOf).stream()
                    .filter(end -> end instanceof StorageTank && !tanks.contains(end))
                    .forEach(end -> tanks.add((StorageTank) end));
        }
        for (Element element : plant.getElements()) {
            if (element instanceof Influent influent && (influent.getSupply() != Supply.FIXED
                    || !tanks.containsAll(ends(wiring.pipesOutOf(influent), Link::getTarget, wiring::pipesOutOf)))) {
                throw new InputException(Labels.place(influent) + ": a schedule needs all its water to arrive at "
                        + tanks.getFirst().getName() + " by itself. Link it there, and set its supply to fixed.");
            }
        }
    }

    private void addFirst(BatchReactor reactor) {
        new CycleTraits(reactor).requirePresets("a schedule");
        ReactorFeed feed = new ReactorFeed(reactor, wiring);
        feed.requireInfluent();
        feed.foreignReturn().ifPresent(unit -> {
            throw new InputException(Labels.place(unit) + ": it sends water back before " + Labels.place(reactor)
                    + ", which a schedule cannot count. Lead that water to an outfall, and add it to the influent.");
        });
        Set<Element> sources = ends(wiring.at(reactor, "in"), Link::getSource, wiring::pipesInto);
        if (sources.size() != 1 || !(sources.iterator().next() instanceof StorageTank tank)) {
            throw new InputException(Labels.place(reactor) + ": a schedule needs it to fill from a store, in which "
                    + "water waits for it. Put one storage tank before it.");
        }
        if (tanks.isEmpty()) {
            tanks.add(tank);
        } else if (tanks.getFirst() != tank) {
            throw new InputException(Labels.place(reactor) + ": it fills from " + tank.getName() + ", but others from "
                    + tanks.getFirst().getName() + ", and a schedule shares out the water of one store. Let all fill "
                    + "from one that spills into the other, or give each line a plant file of its own.");
        }
    }

    /** The elements at which some pipes end, followed one way through pumps, mixers and splitters. */
    private static Set<Element> ends(List<Link> pipes, Function<Link, Element> end,
            Function<Element, List<Link>> onward) {
        Set<Element> met = new LinkedHashSet<>();
        Deque<Link> open = new ArrayDeque<>(pipes);
        while (!open.isEmpty()) {
            Element element = end.apply(open.remove());
            if (met.add(element) && isPassage(element)) {
                open.addAll(onward.apply(element));
            }
        }
        met.removeIf(Stores::isPassage);
        return met;
    }

    private static boolean isPassage(Element element) {
        return element instanceof Pump || element instanceof Mixer || element instanceof Splitter;
    }

    /** Without a target, the first store is to end as it starts, but at most 35 % full. Both are shares. */
    Storage storage(OptionalDouble target, double reserve) {
        StorageTank first = tanks.getFirst();
        if (first.getMinimumLevel() / 100 + reserve >= 1) {
            throw new InputException("setting reserve: it leaves no room in " + first.getName() + ". Lower it.");
        }
        double start = first.getVolume() * first.getInitialLevel() / 100;
        double pumpPower = 0;
        for (StorageTank tank : tanks.subList(1, tanks.size())) {
            start += tank.getVolume() * Math.max(0, tank.getInitialLevel() - tank.getMinimumLevel()) / 100;
            for (Link link : wiring.at(tank, "out")) {
                if (link.getTarget() instanceof Pump pump && pump.getMode() == PumpMode.FIXED) {
                    pumpPower += pump.getFlow() * pump.getSpecificEnergy() / 24;
                }
            }
        }
        return new Storage(tanks.stream().map(tank -> new Storage.Store(tank.getName(), tank.getVolume(),
                tank.getVolume() * (tank.getMinimumLevel() / 100 + (tank == first ? reserve : 0)))).toList(), start,
                target.orElse(Math.min(HIGHEST_TARGET, first.getInitialLevel() / 100)), pumpPower);
    }
}

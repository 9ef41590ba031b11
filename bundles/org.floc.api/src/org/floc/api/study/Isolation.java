package org.floc.api.study;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.floc.data.InputException;
import org.floc.engine.Flowsheet;
import org.floc.engine.influent.Feed;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.Header;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Plant;
import org.floc.model.Supply;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;

/** Cuts a plant down to one batch reactor, which draws the mean of its influents whenever it fills. */
public final class Isolation {
    private Isolation() {
    }

    /** The reactor with all that aerates it, and the controllers that concern nothing else. */
    static Set<Element> withEquipment(Plant plant, BatchReactor reactor, Flowsheet compiled) {
        Influent influent = influent(plant, compiled);
        Wiring wiring = new Wiring(plant);
        Set<Element> kept = new HashSet<>(Set.of(influent, reactor));
        for (Link air : wiring.at(reactor, "air")) {
            kept.add(air.getSource());
            wiring.at(air.getSource(), "in").forEach(line -> kept.add(line.getSource()));
        }
        new ReactorFeed(reactor, wiring).doses().forEach(dose -> kept.add(dose.getSource()));
        Signals signals = new Signals(wiring);
        kept.addAll(kept.stream().filter(Header.class::isInstance)
                .flatMap(header -> signals.blowers((Header) header).stream()).toList());
        keepControllers(plant, signals, kept);
        return kept;
    }

    /**
     * Changes the plant in place. The reactor gets two outfalls of its own, and keeps its dosing points.
     *
     * @param equipment what stays beside the reactor, with the air lines and signals among it
     * @param compiled the plant as it was, which must have an influent
     * @return the one influent that is left
     * @throws InputException if the reactor's cycle is more than the eight kinds of phase can say
     * @throws InputException if something that would be left out changes the reactor's water
     */
    public static Influent isolate(Plant plant, BatchReactor reactor, Collection<Element> equipment,
            Flowsheet compiled) {
        new CycleTraits(reactor).requirePresets("a study of one reactor by itself");
        return cut(plant, reactor, equipment, compiled);
    }

    /**
     * The same for a reactor with any cycle, and with all that aerates it. If it takes whatever arrives, the caller has
     * to say how much that is.
     */
    public static Influent cutOut(Plant plant, BatchReactor reactor, Flowsheet compiled) {
        return cut(plant, reactor, withEquipment(plant, reactor, compiled), compiled);
    }

    private static Influent cut(Plant plant, BatchReactor reactor, Collection<Element> equipment, Flowsheet compiled) {
        Influent influent = influent(plant, compiled);
        Set<Element> kept = new HashSet<>(equipment);
        kept.addAll(List.of(influent, reactor));
        ReactorFeed feed = new ReactorFeed(reactor, new Wiring(plant));
        feed.requireInfluent();
        List<Link> doses = feed.doses();
        doses.forEach(dose -> kept.add(dose.getSource()));
        plant.getLinks().removeAll(feed.wiring().pipes().stream().filter(pipe -> !doses.contains(pipe)).toList());
        plant.getLinks().removeIf(link -> !kept.contains(link.getSource()) || !kept.contains(link.getTarget()));
        plant.getElements().retainAll(kept);
        plant.getStudies().clear();
        plant.setDiagram(null);
        Calendars.clear(plant);
        Plants.complete(plant, "");
        Plants.link(plant, influent, "out", reactor, "in");
        addOutfall(plant, reactor, "decant", OutfallKind.EFFLUENT);
        addOutfall(plant, reactor, "waste", OutfallKind.SLUDGE);
        reactor.setStartDelay(0);
        holdAtMean(influent, compiled);
        return influent;
    }

    private static Influent influent(Plant plant, Flowsheet compiled) {
        return (Influent) Plants.element(plant, compiled.influents().getFirst()).orElseThrow();
    }

    /** Keeps the controllers that watch and move only what is kept, and then their masters. */
    private static void keepControllers(Plant plant, Signals signals, Set<Element> kept) {
        for (int before = 0; before < kept.size();) {
            before = kept.size();
            for (Element element : plant.getElements()) {
                if (element instanceof Controller controller && !signals.moves(controller).isEmpty()
                        && signals.moves(controller).stream().allMatch(link -> kept.contains(link.getTarget()))
                        && signals.sensors(controller).stream().flatMap(sensor -> signals.watched(sensor).stream())
                                .allMatch(kept::contains)) {
                    kept.add(controller);
                    kept.addAll(signals.sensors(controller));
                    signals.moves(controller).forEach(link -> kept.add(link.getSource()));
                }
            }
        }
    }

    private static void addOutfall(Plant plant, BatchReactor reactor, String port, OutfallKind kind) {
        Set<String> names = plant.getElements().stream().map(Element::getName).collect(Collectors.toSet());
        Outfall outfall = FlocFactory.eINSTANCE.createOutfall();
        outfall.setId(Plants.freeId(plant, "e"));
        outfall.setName(names.contains(kind.getLiteral()) ? Plants.unused(port, names) : kind.getLiteral());
        outfall.setKind(kind);
        plant.getElements().add(outfall);
        Plants.link(plant, reactor, port, outfall, "in");
    }

    private static void holdAtMean(Influent influent, Flowsheet compiled) {
        List<String> components = compiled.biology().componentNames();
        double[] sums = new double[Feed.COMPONENTS + components.size()];
        double flow = 0;
        double weights = 0;
        for (Feed feed : compiled.meanFeeds()) {
            double[] row = new double[sums.length];
            feed.piece(0, 0, row, new double[sums.length]);
            // The small term gives a plain mean when nothing flows.
            double weight = row[Feed.FLOW] + 1e-9;
            Arrays.setAll(sums, k -> sums[k] + weight * row[k]);
            flow += row[Feed.FLOW];
            weights += weight;
        }
        influent.eClass().getEStructuralFeatures().forEach(influent::eUnset);
        influent.setSupply(Supply.ON_DEMAND);
        influent.setFlow(flow);
        influent.setTemperature(sums[Feed.TEMPERATURE] / weights);
        for (int k = 0; k < components.size(); k++) {
            Entries.put(influent.getConcentrations(), components.get(k), sums[Feed.COMPONENTS + k] / weights);
        }
    }
}

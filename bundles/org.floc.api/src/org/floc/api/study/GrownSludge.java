package org.floc.api.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.engine.Flowsheet;
import org.floc.engine.InitialContents;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.kinetics.KineticModel;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Settler;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleOutline;
import org.floc.model.io.DataPaths;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;

/**
 * The sludge that a plant grows under its mean influent: its steady state or, with batch reactors, the start of its
 * periodic cycle. A reactor that states only its TSS starts with that sludge, scaled.
 *
 * @param held the initial contents that stand for that state, by element; empty if the plant has none
 * @param failure why not
 */
record GrownSludge(Map<String, Map<String, Double>> held, String failure) {
    private static final String OF_LAYER = ".TSS";
    private static final Map<String, String> PERIODIC = Map.of("closure", "2e-5", "maxCycles", "300");
    private static final String NO_SOLIDS = "it comes to hold no solids.";
    private static final int MOST_KEPT = 256;
    /** By all that decides it, so that no result depends on what was run before. The least recently used is first. */
    private static final Map<List<Object>, GrownSludge> KEPT = new LinkedHashMap<>(MOST_KEPT, 1, true);

    /**
     * Gives contents to the reactors that state only their TSS. If there are any, the reactors and settlers that state
     * nothing get theirs too, scaled by the mean of those reactors' factors.
     */
    static void start(Plant plant, Path folder, Consumer<String> warnings) {
        List<Reactor> measured = measured(plant);
        if (measured.isEmpty()) {
            return;
        }
        GrownSludge grown = of(plant, folder);
        measured.stream().filter(reactor -> grown.solids(reactor) <= 0).forEach(reactor -> warnings.accept(
                Labels.place(reactor) + ": it starts with the model's usual sludge, scaled to its TSS, because no "
                        + "sludge could be grown for this plant. Give its initial components, or mend the cause: "
                        + grown.failure));
        measured.stream().filter(reactor -> grown.solids(reactor) > 0)
                .mapToDouble(reactor -> InitialContents.solids(reactor).orElseThrow() / grown.solids(reactor)).average()
                .ifPresent(factor -> {
                    Plants.all(plant, Reactor.class).forEach(reactor -> grown.fill(reactor, factor));
                    Plants.all(plant, Settler.class).forEach(settler -> grown.fill(settler, factor));
                });
    }

    private static List<Reactor> measured(Plant plant) {
        return Plants.all(plant, Reactor.class).stream().filter(reactor -> reactor.getInitial().size() == 1
                && InitialContents.solids(reactor).isPresent()).toList();
    }

    private void fill(Reactor reactor, double factor) {
        if (InitialContents.components(reactor).isEmpty() && solids(reactor) > 0) {
            double solids = InitialContents.solids(reactor).orElse(factor * solids(reactor));
            held.get(reactor.getName()).forEach((name, value) -> Entries.put(reactor.getInitial(), name, value));
            Entries.put(reactor.getInitial(), InitialContents.SOLIDS, solids);
        }
    }

    private void fill(Settler settler, double factor) {
        if (settler.getInitial().isEmpty()) {
            held.getOrDefault(settler.getName(), Map.of()).forEach((name, value) -> Entries.put(settler.getInitial(),
                    name, name.endsWith(OF_LAYER) ? factor * value : value));
        }
    }

    private double solids(Reactor reactor) {
        return held.getOrDefault(reactor.getName(), Map.of()).getOrDefault(InitialContents.SOLIDS, 0.0);
    }

    private static GrownSludge of(Plant plant, Path folder) {
        Plant bare = EcoreUtil.copy(plant);
        measured(bare).forEach(reactor -> reactor.getInitial().clear());
        PlantCase unseeded = PlantCase.of(bare, folder);
        List<Object> key = List.of(unseeded.hash(), stamps(bare, folder));
        synchronized (KEPT) {
            if (KEPT.containsKey(key)) {
                return KEPT.get(key);
            }
        }
        GrownSludge grown = grow(unseeded);
        synchronized (KEPT) {
            KEPT.put(key, grown);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.remove(KEPT.keySet().iterator().next());
            }
        }
        return grown;
    }

    /** Tells the files that its elements name from those of another folder or another time. */
    private static List<String> stamps(Plant plant, Path folder) {
        return plant.getElements().stream().flatMap(element -> Attribute.of(element.eClass()).stream()
                .filter(attribute -> attribute.isFile() || KineticModel.isFile(attribute.text(element)))
                .map(attribute -> attribute.text(element))).filter(name -> !name.isBlank())
                .map(name -> DataPaths.resolve(folder, name).toFile())
                .map(file -> file + " " + file.length() + " " + file.lastModified()).toList();
    }

    /** Batch reactors that wait for a store seldom repeat together, and the search for that would be slow to fail. */
    private static GrownSludge grow(PlantCase plant) {
        Flowsheet compiled = plant.flowsheet(warning -> { });
        List<Reactor> reactors = Plants.all(plant.plant(), Reactor.class);
        if (!reactors.stream().allMatch(BatchReactor.class::isInstance) || compiled.influents().isEmpty()) {
            return search(plant, compiled);
        }
        if (reactors.size() > 1 && reactors.stream().allMatch(reactor -> Kinds.of(reactor).holdsSolidsBack(reactor)
                && ((BatchReactor) reactor).getPhases().stream().anyMatch(CycleOutline::waits))) {
            return oneByOne(plant, compiled, reactors);
        }
        GrownSludge whole = search(plant, compiled);
        return whole.held.isEmpty() ? new GrownSludge(oneByOne(plant, compiled, reactors).held, whole.failure) : whole;
    }

    /** A reactor that is like an earlier one gets that one's sludge. */
    private static GrownSludge oneByOne(PlantCase plant, Flowsheet compiled, List<Reactor> reactors) {
        Map<String, Map<String, Double>> held = new HashMap<>();
        Map<String, GrownSludge> alone = new HashMap<>();
        String failure = NO_SOLIDS;
        for (Reactor reactor : reactors) {
            String like = reactors.stream().filter(other -> EcoreUtil.equals(anonymous(other), anonymous(reactor)))
                    .findFirst().orElseThrow().getName();
            try {
                GrownSludge grown = alone.computeIfAbsent(like,
                        name -> search(LoneReactor.of(plant, compiled, name).plant(), compiled));
                held.put(reactor.getName(), grown.held.getOrDefault(like, Map.of()));
                failure = grown.held.isEmpty() ? grown.failure : failure;
            } catch (InputException e) {
                failure = e.getMessage();
            }
        }
        return new GrownSludge(held, failure);
    }

    private static BatchReactor anonymous(Reactor reactor) {
        BatchReactor copy = EcoreUtil.copy((BatchReactor) reactor);
        copy.setId(null);
        copy.setName(null);
        copy.setStartDelay(0);
        copy.setInitialLevel(0);
        copy.getInitial().clear();
        return copy;
    }

    private static GrownSludge search(PlantCase plant, Flowsheet compiled) {
        Result state;
        try {
            state = StudyRunner.run(Request.of(compiled.batchReactors().isEmpty() ? plant.withStudy("steady", Map.of())
                    : plant.withStudy("periodic", PERIODIC), ""), Monitor.NONE);
        } catch (SimulationException | InputException e) {
            return new GrownSludge(Map.of(), e.getMessage());
        }
        Map<String, Map<String, Double>> held = new HashMap<>();
        for (Element element : plant.plant().getElements()) {
            String name = element.getName();
            List<String> components = compiled.biology(name).componentNames();
            if (element instanceof Reactor) {
                held.put(name,
                        read(state, name, Stream.concat(components.stream(), Stream.of(InitialContents.SOLIDS))));
            } else if (element instanceof Settler settler) {
                held.put(name, read(state, name + ".underflow", components.stream()));
                held.get(name).putAll(read(state, name,
                        IntStream.rangeClosed(1, settler.getLayers()).mapToObj(layer -> "layer" + layer + OF_LAYER)));
            }
        }
        return new GrownSludge(held, NO_SOLIDS);
    }

    private static Map<String, Double> read(Result state, String place, Stream<String> quantities) {
        Map<String, Double> values = new LinkedHashMap<>();
        quantities.forEach(name -> state.metric("final." + place + "." + name)
                .ifPresent(value -> values.put(name, Math.max(0, value))));
        return values;
    }
}

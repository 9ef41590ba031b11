package org.floc.engine.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.floc.kinetics.symbolic.Excerpt;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Regions;
import org.floc.kinetics.symbolic.ShapeCache;

/**
 * Deals the equations of a plant out to {@link Part}s: first the common one, then one for each batch reactor. A slope
 * or an account goes to them term by term. Reactors that a term cannot be split between, such as those of one blower,
 * stay in the common part, and so does a plant's only batch reactor.
 */
final class Partition {
    private static final ShapeCache<List<Part>> CACHE = new ShapeCache<>();

    private final List<Expr> slopes;
    private final Map<Readout, Map<Integer, Expr>> readings;
    private final int controlled;
    private final List<Batch> batches;
    /** By state, one more than the place of the batch reactor that has it to itself, or else the common region. */
    private final int[] owners;

    /** A batch reactor, by the states that it begins with and ends before, and by the first slot of its switches. */
    record Batch(int from, int to, int switches) {
    }

    private Partition(List<Expr> slopes, Map<Readout, Map<Integer, Expr>> readings, int controlled,
            List<Batch> batches) {
        this.slopes = slopes;
        this.readings = readings;
        this.controlled = controlled;
        this.batches = batches;
        owners = new int[slopes.size()];
    }

    /** The slopes of the accounts follow those of the controlled states. Plants of the same shape share their parts. */
    static List<Part> of(List<Expr> slopes, Map<Readout, Map<Integer, Expr>> readings, int controlled,
            List<Batch> batches) {
        List<Expr> all = new ArrayList<>(slopes);
        List<Object> key = new ArrayList<>(List.of(controlled, batches));
        readings.values().forEach(outputs -> {
            all.addAll(outputs.values());
            key.add(List.copyOf(outputs.keySet()));
        });
        return CACHE.get(all, key, () -> new Partition(slopes, readings, controlled, batches).deal());
    }

    private List<Part> deal() {
        if (batches.size() > 1) {
            findOwners();
        }
        Regions regions = new Regions(state -> owners[state]);
        List<Expr> shared = readings.entrySet().stream().filter(entry -> entry.getKey() != Readout.JUMPS)
                .flatMap(entry -> entry.getValue().values().stream())
                .filter(output -> regions.of(output) == Regions.SHARED).toList();
        SortedMap<Integer, Part> parts = new TreeMap<>();
        Arrays.stream(owners).distinct().forEach(region -> parts.put(region, part(region, shared)));
        BiConsumer<Map<Integer, Expr>, Function<Part, Map<Integer, Expr>>> byTerms = (outputs, target) ->
                outputs.forEach((state, output) -> terms(regions, state, output)
                        .forEach((region, term) -> target.apply(parts.get(region)).put(state, term)));
        byTerms.accept(Equations.numbered(slopes), part -> part.slopes);
        readings.forEach((reading, outputs) -> {
            if (reading == Readout.JUMPS) {
                byTerms.accept(outputs, part -> part.readings.get(reading));
            } else {
                outputs.forEach((place, output) -> parts.get(Math.max(regions.of(output), Regions.COMMON)).readings
                        .get(reading).put(place, output));
            }
        });
        return List.copyOf(parts.values());
    }

    private void findOwners() {
        for (int i = 0; i < batches.size(); i++) {
            Arrays.fill(owners, batches.get(i).from(), batches.get(i).to(), i + 1);
        }
        Regions regions = new Regions(state -> owners[state]);
        List<Expr> ties = new ArrayList<>();
        BiConsumer<Integer, Expr> findTie = (state, output) -> {
            int region = regions.of(output);
            if (owners[state] == Regions.COMMON) {
                Optional.ofNullable(regions.terms(output).get(Regions.SHARED)).ifPresent(ties::add);
            } else if (region != Regions.COMMON && region != owners[state]) {
                ties.addAll(List.of(output, output.graph().state(state)));
            }
        };
        Equations.numbered(slopes).forEach(findTie);
        readings.get(Readout.JUMPS).forEach(findTie);
        Set<Integer> tied = Excerpt.statesOf(ties).mapToObj(state -> owners[state]).collect(Collectors.toSet());
        Arrays.setAll(owners, state -> tied.contains(owners[state]) ? Regions.COMMON : owners[state]);
    }

    private Map<Integer, Expr> terms(Regions regions, int state, Expr output) {
        return owners[state] == Regions.COMMON ? regions.terms(output) : Map.of(owners[state], output);
    }

    private Part part(int region, List<Expr> shared) {
        OptionalInt switches = region == Regions.COMMON && batches.size() != 1 ? OptionalInt.empty()
                : OptionalInt.of(batches.get(Math.max(region - 1, 0)).switches());
        return new Part(switches, state -> owners[state] == region, controlled, shared);
    }
}

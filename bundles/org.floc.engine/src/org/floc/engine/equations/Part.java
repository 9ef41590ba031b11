package org.floc.engine.equations;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.kinetics.symbolic.Excerpt;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
import org.floc.kinetics.symbolic.ShapeCache;
import org.floc.kinetics.symbolic.Substitution;

/**
 * The share of a plant's equations that belongs to one batch reactor, or all that the {@link Partition} leaves in
 * common. Threads and plants of the same shape share it.
 */
public final class Part {
    private static final List<Cycle.Switch> SWITCHES = List.of(Cycle.Switch.FILL_FLOW, Cycle.Switch.DECANT_FLOW,
            Cycle.Switch.WASTE_FLOW, Cycle.Switch.LIQUOR_FLOW, Cycle.Switch.REACTING, Cycle.Switch.SETTLING,
            Cycle.Switch.AERATING);
    /** So many of them, from the first, are flows. The others are 0 or 1. */
    private static final int FLOWS = 4;

    /** By state, its term of the slope. */
    final SortedMap<Integer, Expr> slopes = new TreeMap<>();
    final Map<Readout, SortedMap<Integer, Expr>> readings = new EnumMap<>(Readout.class);
    private final int[] slots;
    private final IntPredicate isOwn;
    private final int controlled;
    private final List<Expr> shared;
    private final Map<Integer, Mode> modes = new HashMap<>();

    /**
     * A part that is still to be given its expressions.
     *
     * @param switches the first slot of the switches that decide its mode, if any do
     * @param isOwn tells its own states
     * @param controlled where the accounts begin among the states
     * @param shared the readings of several reactors, which the common part makes
     */
    Part(OptionalInt switches, IntPredicate isOwn, int controlled, List<Expr> shared) {
        slots = switches.stream().flatMap(first -> SWITCHES.stream().mapToInt(each -> first + each.ordinal()))
                .toArray();
        this.isOwn = isOwn;
        this.controlled = controlled;
        this.shared = shared;
        Arrays.stream(Readout.values()).forEach(reading -> readings.put(reading, new TreeMap<>()));
    }

    boolean isLike(Part other) {
        return this == other
                || ShapeCache.haveOneShape(List.copyOf(slopes.values()), List.copyOf(other.slopes.values()));
    }

    public boolean owns(int state) {
        return isOwn.test(state);
    }

    /** The place of each value of a reading among those of the whole plant. */
    public int[] places(Readout reading) {
        return readings.get(reading).keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Which of its switches are on, a bit for each. */
    public int setting(double[] parameters) {
        int setting = 0;
        for (int i = 0; i < slots.length; i++) {
            setting |= parameters[slots[i]] == 0 ? 0 : 1 << i;
        }
        return setting;
    }

    public synchronized Mode mode(int setting) {
        return modes.computeIfAbsent(setting, this::specialise);
    }

    private Mode specialise(int setting) {
        Map<Integer, Double> fixed = new HashMap<>();
        for (int i = 0; i < slots.length; i++) {
            int on = setting >> i & 1;
            if (on == 0 || i >= FLOWS) {
                fixed.put(slots[i], (double) on);
            }
        }
        Map<Readout, Excerpt> excerpts = new EnumMap<>(Readout.class);
        readings.forEach((reading, outputs) -> excerpts.put(reading,
                Excerpt.of(Substitution.fix(fixed, List.copyOf(outputs.values())))));
        List<Expr> terms = Substitution.fix(fixed, List.copyOf(slopes.values()));
        Map<Integer, Expr> moved = new HashMap<>();
        Iterator<Expr> term = terms.iterator();
        slopes.keySet().forEach(state -> moved.put(state, term.next()));
        moved.values().removeIf(slope -> slope.is(0));
        int[] touched = IntStream.concat(Excerpt.statesOf(terms), moved.keySet().stream().mapToInt(Integer::intValue))
                .toArray();
        boolean isClosed = Stream.concat(Stream.of(touched), excerpts.values().stream().map(Excerpt::states))
                .flatMapToInt(Arrays::stream).allMatch(state -> state >= controlled || isOwn.test(state))
                && Excerpt.statesOf(Substitution.fix(fixed, shared)).noneMatch(isOwn);
        Graph graph = terms.getFirst().graph();
        moved.put(0, graph.one());
        int[] states = IntStream.concat(IntStream.of(0), Arrays.stream(touched)).distinct().sorted().toArray();
        return new Mode(new Excerpt(Arrays.stream(states).mapToObj(state -> moved.getOrDefault(state, graph.zero()))
                .toList(), states), excerpts, isClosed);
    }
}

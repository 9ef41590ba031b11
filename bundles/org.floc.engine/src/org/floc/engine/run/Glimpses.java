package org.floc.engine.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

import org.floc.engine.equations.Tank;

/** The contents of one reactor over the last two days or more of a run, from a look after a step now and then. */
public final class Glimpses {
    /** In days. */
    private static final double LEAST_GAP = 10.0 / 1440;
    private static final int KEPT = 288;

    private final Machine machine;
    private final Tank tank;
    private final int components;
    private final Deque<Glimpse> kept = new ArrayDeque<>();
    private double time;

    /**
     * One look.
     *
     * @param water the concentrations, and then the temperature
     * @param days how long it stands for
     * @param reacts whether the biology was switched on
     */
    public record Glimpse(double[] water, double days, double volume, boolean reacts) {
    }

    public Glimpses(Machine machine, Tank tank) {
        this.machine = machine;
        this.tank = tank;
        components = tank.biology().components().size();
    }

    public Tank tank() {
        return tank;
    }

    public void clear() {
        kept.clear();
        time = machine.time();
    }

    public boolean isDue() {
        return machine.time() >= time + LEAST_GAP;
    }

    /** Takes a look, and keeps it. */
    public Glimpse look() {
        if (kept.size() == KEPT) {
            kept.removeFirst();
        }
        kept.add(now());
        time = machine.time();
        return kept.getLast();
    }

    /** Those that are kept, or else the present. */
    public List<Glimpse> all() {
        return kept.isEmpty() ? List.of(now()) : List.copyOf(kept);
    }

    public Glimpse now() {
        double fullness = tank.fullness(machine.state());
        double[] water = new double[components + 1];
        for (int k = 0; k < components; k++) {
            water[k] = machine.state()[tank.masses() + k] * tank.biology().scale(k) / fullness;
        }
        water[components] = tank.temperature().isState() ? machine.state()[tank.temperature().place()]
                : machine.parameter(tank.temperature().place());
        return new Glimpse(water, Math.max(machine.time() - time, Machine.INSTANT),
                fullness * machine.parameter(tank.capacity()),
                tank.reacting() < 0 || machine.parameter(tank.reacting()) != 0);
    }
}

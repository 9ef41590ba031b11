package org.floc.engine.run;

import java.util.Arrays;
import java.util.List;

import org.floc.engine.equations.Inlet;
import org.floc.engine.influent.Feed;

/** Writes the present piece of each influent's feed, and the temperature of their mixture. */
public final class Inflows implements Actor {
    /** Rates are recomputed whenever the temperature has moved by this many degrees. */
    private static final double DEGREES = 0.1;

    private final Machine machine;
    private final List<Inlet> inlets;
    private final Feed[] feeds;
    private final double[] values;
    private final double[] slopes;
    private double due;

    public Inflows(Machine machine, int components) {
        this.machine = machine;
        inlets = machine.equations().inlets();
        feeds = inlets.stream().map(Inlet::feed).toArray(Feed[]::new);
        values = new double[Feed.COMPONENTS + components];
        slopes = new double[values.length];
    }

    /** Takes other feeds, one for each influent, whose time 0 is the machine's day 0. */
    public void use(List<Feed> others) {
        Arrays.setAll(feeds, others::get);
        act();
    }

    @Override
    public double due() {
        return due;
    }

    @Override
    public boolean act() {
        double end = Double.POSITIVE_INFINITY;
        double weights = 0;
        double warmth = 0;
        for (int i = 0; i < feeds.length; i++) {
            double until = feeds[i].piece(machine.day(), 2 * Machine.INSTANT, values, slopes);
            double warming = slopes[Feed.TEMPERATURE];
            until = Math.min(until, machine.day() + Math.max(DEGREES / Math.abs(warming), 4 * Machine.INSTANT));
            end = Math.min(end, until);
            machine.set(inlets.get(i).start(), machine.time());
            machine.set(inlets.get(i).values(), values);
            machine.set(inlets.get(i).slopes(), slopes);
            // The small term gives a plain mean when nothing flows.
            double weight = Math.max(values[Feed.FLOW], 0) + 1e-9;
            weights += weight;
            warmth += weight * (values[Feed.TEMPERATURE] + (warming == 0 ? 0 : warming * (until - machine.day()) / 2));
        }
        if (weights > 0) {
            machine.set(machine.equations().temperatureSlot(), warmth / weights);
        }
        due = machine.origin() + end;
        return false;
    }
}

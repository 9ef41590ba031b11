package org.floc.engine.run;

import java.util.List;

import org.floc.engine.equations.Inlet;
import org.floc.engine.influent.Feed;

/** Writes a straight piece of each influent's feed, and the temperature of their mixture, into parameters. */
public final class Inflow {
    /** Rates are recomputed whenever the temperature has moved by this many degrees. */
    private static final double DEGREES = 0.1;

    private final List<Inlet> inlets;
    private final int temperatureSlot;
    private final Slots parameters;
    private final double[] values;
    private final double[] slopes;

    /** Where the numbers go. */
    public interface Slots {
        void set(int slot, double value);
    }

    public Inflow(List<Inlet> inlets, int temperatureSlot, Slots parameters) {
        this.inlets = inlets;
        this.temperatureSlot = temperatureSlot;
        this.parameters = parameters;
        values = new double[inlets.isEmpty() ? 0 : inlets.getFirst().slopes() - inlets.getFirst().values()];
        slopes = new double[values.length];
    }

    /**
     * Writes the pieces that go on from a day of the feeds.
     *
     * @param time what the equations' clock shows on that day
     * @return the day on which the first of them ends
     */
    public double write(List<Feed> feeds, double day, double time) {
        double end = Double.POSITIVE_INFINITY;
        double weights = 0;
        double warmth = 0;
        for (int i = 0; i < inlets.size(); i++) {
            double until = evenUntil(day, feeds.get(i).piece(day, 2 * Machine.INSTANT, values, slopes), slopes);
            end = Math.min(end, until);
            Inlet inlet = inlets.get(i);
            parameters.set(inlet.start(), time);
            for (int k = 0; k < values.length; k++) {
                parameters.set(inlet.values() + k, values[k]);
                parameters.set(inlet.slopes() + k, slopes[k]);
            }
            double weight = Feed.weight(values);
            weights += weight;
            warmth += weight * meanTemperature(until - day, values, slopes);
        }
        if (weights > 0) {
            parameters.set(temperatureSlot, warmth / weights);
        }
        return end;
    }

    /** Up to which day of a piece, at most its end, the temperature counts as one. */
    static double evenUntil(double day, double end, double[] slopes) {
        return Math.min(end, day + Math.max(DEGREES / Math.abs(slopes[Feed.TEMPERATURE]), 4 * Machine.INSTANT));
    }

    /** That of the first days of a piece. */
    static double meanTemperature(double days, double[] values, double[] slopes) {
        return values[Feed.TEMPERATURE] + (slopes[Feed.TEMPERATURE] == 0 ? 0 : slopes[Feed.TEMPERATURE] * days / 2);
    }
}

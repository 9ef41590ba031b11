package org.floc.solver.analysis.measured;

import java.util.Arrays;

/**
 * The samples of one probe for some days, filled as time goes on. A composite is summed as trapezoids between the
 * moments that it is shown. One that began before the first of them holds what came since, and one into which nothing
 * has flowed holds what the probe shows at its end.
 */
public final class Bottles {
    /** In days. */
    private static final double INSTANT = 1e-8;

    private final SampleKind sampling;
    private final double[] days;
    private final double[] values;
    /** The two sums as each bottle was opened. */
    private final double[] openingLoads;
    private final double[] openingAmounts;
    private int opened;
    private int closed;
    private double load;
    private double amount;
    private double day;
    private double value;
    private double weight;

    /** The days are the times of the readings, and must not fall. */
    public Bottles(SampleKind sampling, double... days) {
        this.sampling = sampling;
        this.days = days.clone();
        values = new double[days.length];
        openingLoads = new double[days.length];
        openingAmounts = new double[days.length];
        Arrays.fill(values, Double.NaN);
    }

    /** The day on which it must be shown the probe at the latest; infinite once all are full. */
    double due() {
        return Math.min(opened < days.length ? sampling.from(days[opened]) : Double.POSITIVE_INFINITY,
                isFilling() ? Math.min(sampling.until(days[closed]), sampling.nextLook(day))
                        : Double.POSITIVE_INFINITY);
    }

    boolean isFilling() {
        return closed < opened;
    }

    /** Shows it the probe, which is NaN where no water has come yet. A jump is shown from both sides. */
    public void show(double now, double probe, double flow) {
        double weightNow = Double.isNaN(probe) ? 0 : sampling.weight(flow);
        double valueNow = weightNow > 0 ? probe : 0;
        if (isFilling()) {
            load += (now - day) * (weight * value + weightNow * valueNow) / 2;
            amount += (now - day) * (weight + weightNow) / 2;
        }
        day = now;
        value = valueNow;
        weight = weightNow;
        for (; opened < days.length && sampling.from(days[opened]) <= now + INSTANT; opened++) {
            openingLoads[opened] = load;
            openingAmounts[opened] = amount;
        }
        for (; isFilling() && sampling.until(days[closed]) <= now + INSTANT; closed++) {
            double taken = amount - openingAmounts[closed];
            values[closed] = taken > 1e-9 * amount ? (load - openingLoads[closed]) / taken : probe;
        }
    }

    /** One for each day; NaN where it is not full, or there was no water. */
    public double[] values() {
        return values.clone();
    }
}

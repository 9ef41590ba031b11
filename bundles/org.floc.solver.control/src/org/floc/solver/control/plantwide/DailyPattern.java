package org.floc.solver.control.plantwide;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

import org.floc.engine.Memory;

/**
 * Forecasts the influents from their own past: each goes on from its present value as it did at this time of day on
 * the days before. Until a whole day has been seen, and with a memory of 0, the present values hold.
 */
final class DailyPattern {
    /** No input is expected to grow by more than this factor, as one might that is near zero now. */
    private static final double MOST_RISE = 5;

    private final int first;
    private final double period;
    private final int memory;
    /** For each period of the day, the running mean of the inputs. */
    private final double[][] usual;
    private int seen;

    /**
     * @param first the first input of the model that belongs to an influent
     * @param memory how many days the means cover
     */
    DailyPattern(int first, double period, int memory) {
        this.first = first;
        this.period = period;
        this.memory = memory;
        usual = new double[memory == 0 ? 1 : (int) Math.clamp(Math.round(1 / period), 1, 1440)][];
    }

    /** Takes in the inputs as they are now, once a period, and gives those expected so many days from now. */
    DoubleFunction<double[]> forecast(double[] inputs) {
        double[] now = inputs.clone();
        double day = seen++ * period;
        double[] mean = Objects.requireNonNullElse(usual[slot(day)], now);
        double gain = 1 / Math.clamp(Math.floor(day) + 1, 1, Math.max(1, memory));
        usual[slot(day)] = IntStream.range(0, now.length).mapToDouble(k -> mean[k] + gain * (now[k] - mean[k]))
                .toArray();
        return ahead -> {
            double[] expected = now.clone();
            double[] then = usual[slot(day + ahead)];
            for (int k = first; day >= 1 && slot(day + ahead) != slot(day) && then != null && k < now.length; k++) {
                expected[k] *= mean[k] > 0 ? Math.min(then[k] / mean[k], MOST_RISE) : 1;
            }
            return expected;
        };
    }

    void remember(Memory saved) {
        saved.expect("period", List.of(period + " d, " + usual.length + " a day"));
        seen = saved.count("seen", seen);
        for (int slot = 0; slot < usual.length; slot++) {
            double[] means = saved.list(Integer.toString(slot), Objects.requireNonNullElse(usual[slot], new double[0]));
            usual[slot] = means.length == 0 ? null : means;
        }
    }

    private int slot(double day) {
        return (int) (Math.round(day * usual.length) % usual.length);
    }
}

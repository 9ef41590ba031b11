package org.floc.engine.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.floc.engine.Memory;
import org.floc.engine.equations.Gauge;

/**
 * A real sensor during a run: lag, sampling, delay, bias, noise, range and quantisation, in that order. It takes the
 * true value as straight between two steps of the integrator and solves its lag exactly for that, so it neither
 * stiffens the plant nor stops the integration.
 */
final class Instrument {
    private final Gauge gauge;
    private long seed;
    private final double[] stages;
    /** The time and the value behind the lag, as far back as the delay and the sampling reach. */
    private final Deque<double[]> history = new ArrayDeque<>();
    private double input;
    private double time = Double.NaN;
    private double day;
    private boolean quiet;
    private boolean drifts = true;

    Instrument(Gauge gauge, long seed) {
        this.gauge = gauge;
        stages = new double[gauge.lag().order()];
        reset(seed);
    }

    /** Forgets all that it has seen, and takes its noise from the seed of a run. */
    void reset(long runSeed) {
        seed = new SplittableRandom(runSeed).nextLong() + gauge.name().hashCode() * (1L << 32);
        history.clear();
        time = Double.NaN;
    }

    /** If it has another number of lags than it was saved with, they all start from what the last one gave. */
    void remember(Memory memory) {
        input = memory.number("input", input);
        time = memory.number("time", time);
        day = memory.number("day", day);
        double[] lags = memory.list("lags", stages);
        double[] times = memory.list("times", history.stream().mapToDouble(point -> point[0]).toArray());
        double[] values = memory.list("values", history.stream().mapToDouble(point -> point[1]).toArray());
        Arrays.setAll(stages, k -> lags.length == stages.length ? lags[k] : values[values.length - 1]);
        history.clear();
        IntStream.range(0, times.length).forEach(i -> history.add(new double[] {times[i], values[i]}));
    }

    Gauge gauge() {
        return gauge;
    }

    void quiet(boolean isQuiet) {
        quiet = isQuiet;
    }

    void drift(boolean isDrifting) {
        drifts = isDrifting;
    }

    void observe(double now, double today, double value) {
        if (Double.isNaN(time)) {
            Arrays.fill(stages, value);
        } else if (now > time && stages.length > 0) {
            lag((now - time) / gauge.lag().timeConstant(), value);
        }
        input = value;
        time = now;
        day = today;
        history.add(new double[] {now, stages.length == 0 ? value : stages[stages.length - 1]});
        double sampled = sampleTime();
        double[] before = history.remove();
        while (!history.isEmpty() && history.peek()[0] <= sampled + Machine.INSTANT) {
            before = history.remove();
        }
        history.push(before);
    }

    /** Stage k trails a ramp by k + 1 time constants, and what differs from that dies away as a Poisson series. */
    private void lag(double constants, double value) {
        double rise = (value - input) / constants;
        for (int k = stages.length - 1; k >= 0; k--) {
            double sum = value - (k + 1) * rise;
            double weight = Math.exp(-constants);
            for (int j = 0; j <= k; j++) {
                sum += weight * (stages[k - j] - input + (k - j + 1) * rise);
                weight *= constants / (j + 1);
            }
            stages[k] = sum;
        }
    }

    private double sampleTime() {
        double taken = time - gauge.delay();
        return gauge.interval() == 0 ? taken : gauge.interval() * Math.floor(taken / gauge.interval() + 1e-4);
    }

    /** What it shows at the last time observed. */
    double reading() {
        double sampled = sampleTime();
        Iterator<double[]> points = history.iterator();
        double[] before = points.next();
        double value = before[1];
        if (points.hasNext() && sampled > before[0]) {
            double[] after = points.next();
            value += (after[1] - before[1]) * (sampled - before[0]) / (after[0] - before[0]);
        }
        value = gauge.bias().shown(value, drifts ? day : Double.NEGATIVE_INFINITY);
        if (quiet) {
            return Math.clamp(value, gauge.minimum(), gauge.maximum());
        }
        // The noise belongs to the minute, so it does not depend on when or how often the sensor is read.
        long minute = (long) Math.floor((day - (time - sampled)) * 1440 + 0.05);
        value = Math.clamp(value + gauge.noise() * new SplittableRandom(seed + minute).nextGaussian(), gauge.minimum(),
                gauge.maximum());
        return gauge.quantum() == 0 ? value
                : gauge.minimum() + gauge.quantum() * Math.rint((value - gauge.minimum()) / gauge.quantum());
    }
}

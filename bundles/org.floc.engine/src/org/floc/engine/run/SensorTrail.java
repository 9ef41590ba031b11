package org.floc.engine.run;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

import org.floc.engine.Memory;
import org.floc.engine.equations.EndCondition;

/**
 * The last readings of a sensor during a phase that it is to end. A value is read every minute, and sooner where the
 * last two readings point to the threshold. A slope is the change over its window, which is read in five parts.
 */
final class SensorTrail {
    private static final int PARTS = 5;
    private static final double MINUTE = 1.0 / 1440;
    /** The least time between two readings of a value, in days. */
    private static final double CLOSEST = 0.01 * End.SECOND;

    final EndCondition condition;
    private final Machine machine;
    private final DoubleSupplier sensor;
    /** The newest last; NaN until there is one. */
    private final double[] times = new double[PARTS + 1];
    private final double[] values = new double[PARTS + 1];

    SensorTrail(Machine machine, EndCondition condition, DoubleSupplier sensor) {
        this.machine = machine;
        this.condition = condition;
        this.sensor = sensor;
        Arrays.fill(times, Double.NaN);
        Arrays.fill(values, Double.NaN);
    }

    /** Takes a reading if one is due. */
    void look() {
        if (machine.time() >= due() - Machine.INSTANT) {
            System.arraycopy(times, 1, times, 0, PARTS);
            System.arraycopy(values, 1, values, 0, PARTS);
            times[PARTS] = machine.time();
            values[PARTS] = sensor.getAsDouble();
        }
    }

    double due() {
        if (Double.isNaN(times[PARTS])) {
            return machine.time();
        }
        if (condition.isSlope()) {
            return times[PARTS] + condition.window() / PARTS;
        }
        double ahead = (condition.threshold() - values[PARTS]) / slopeFrom(PARTS - 1);
        return times[PARTS] + (ahead > 0 ? Math.clamp(ahead, CLOSEST, MINUTE) : MINUTE);
    }

    boolean hasPassed() {
        double shown = condition.isSlope() ? slopeFrom(0) : sensor.getAsDouble();
        return condition.direction() * (shown - condition.threshold()) >= 0;
    }

    private double slopeFrom(int place) {
        return (values[PARTS] - values[place]) / (times[PARTS] - times[place]);
    }

    void remember(Memory memory) {
        memory.numbers("times", times);
        memory.numbers("values", values);
    }
}

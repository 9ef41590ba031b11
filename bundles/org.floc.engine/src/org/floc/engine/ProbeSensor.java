package org.floc.engine;

import java.util.function.DoubleBinaryOperator;

import org.floc.data.Column;

/**
 * The real sensor that the measurements of a probe come from.
 *
 * @param shown the probe that holds what the sensor shows
 * @param truth turns a reading and its day into the true value, but for the lag
 */
public record ProbeSensor(String name, Column shown, double minimum, double maximum, DoubleBinaryOperator truth) {
    /** Whether a reading lies at an end of the range, and so says only that the value is there or beyond. */
    public boolean isBound(double reading) {
        double rounding = 1e-6 * (maximum - minimum);
        return reading <= minimum + rounding || reading >= maximum - rounding;
    }
}

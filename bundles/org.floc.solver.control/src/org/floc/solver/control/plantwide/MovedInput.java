package org.floc.solver.control.plantwide;

/**
 * Something that a controller moves. Plans hold its position, which runs from 0 to 1 over its range.
 *
 * @param rate the most that its position changes in a day; may be infinite
 * @param moveWeight the cost of a move across the whole range
 */
record MovedInput(double low, double high, double rate, double moveWeight) {

    double span() {
        return high - low;
    }

    double value(double position) {
        return low + position * span();
    }

    double position(double value) {
        return Math.clamp((value - low) / span(), 0, 1);
    }
}

package org.floc.engine.run;

/** The price of electricity over time, in money for each kWh. Immutable. */
public interface Prices {
    /** A price, and the time at which it can next change. */
    record Quote(double price, double until) {
    }

    Quote at(double clock);

    /** The time at which it runs out and begins again; infinite if it is meant to repeat. */
    default double end() {
        return Double.POSITIVE_INFINITY;
    }
}

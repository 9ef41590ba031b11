package org.floc.engine.run;

/** Something that changes parameters at moments of its own choosing. Integration stops at each. */
public interface Actor {
    /** The time at which it next has to act; now or earlier if it has to at once. */
    double due();

    /** How far from that time it may act, in days, if integration stops there anyway. */
    default double slack() {
        return Machine.INSTANT;
    }

    /** Acts, and says whether it did more than look. */
    boolean act();
}

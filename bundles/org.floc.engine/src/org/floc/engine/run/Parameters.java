package org.floc.engine.run;

/** The numbers of a run that are no states. It counts their changes, so that readers can tell when to look again. */
final class Parameters {
    final double[] values;
    private long changes;

    Parameters(double[] initial) {
        values = initial.clone();
    }

    long changes() {
        return changes;
    }

    void set(int slot, double value) {
        if (values[slot] != value) {
            values[slot] = value;
            changes++;
        }
    }
}

package org.floc.solver.simulation.integration;

import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;

import org.floc.engine.ode.OdeSystem;
import org.floc.solver.simulation.SparseLu;

/** Keeps the orders of elimination of the last small systems, since a search runs the same equations many times. */
final class Orderings {
    private static final int MOST_KEPT = 16;
    private static final int MOST_ENTRIES = 4000;
    /** The least recently used is first. */
    private static final SequencedMap<List<IntBuffer>, SparseLu> KEPT = new LinkedHashMap<>(MOST_KEPT, 1, true);

    private Orderings() {
    }

    /** A matrix for one thread, with the pattern of a system's Jacobian. */
    static SparseLu matrix(OdeSystem system) {
        int[] rowStarts = system.rowStarts();
        int[] columns = system.columns();
        if (columns.length > MOST_ENTRIES) {
            return new SparseLu(rowStarts, columns);
        }
        synchronized (KEPT) {
            SparseLu kept = KEPT.computeIfAbsent(List.of(IntBuffer.wrap(rowStarts.clone()),
                    IntBuffer.wrap(columns.clone())), pattern -> new SparseLu(rowStarts, columns));
            if (KEPT.size() > MOST_KEPT) {
                KEPT.pollFirstEntry();
            }
            return kept.twin();
        }
    }
}

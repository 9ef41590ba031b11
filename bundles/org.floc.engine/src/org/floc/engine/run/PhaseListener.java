package org.floc.engine.run;

import org.floc.engine.PhaseSpan;
import org.floc.engine.equations.Cycle;

/** Is told of each change of phase. */
public interface PhaseListener {
    void beforeChange();

    void ended(PhaseSpan span);

    /** The reactor's equations have jumped. */
    void switched(Cycle cycle);
}

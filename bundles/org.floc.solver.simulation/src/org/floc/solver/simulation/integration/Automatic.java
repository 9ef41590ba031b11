package org.floc.solver.simulation.integration;

import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;

/** {@link Chebyshev} for the steps that accuracy keeps short anyway, and {@link Rodas3} for the others. */
public final class Automatic implements Integrator {
    /** Beyond this, an implicit step is worth its cost. */
    private static final int MOST_STAGES = 8;

    @Override
    public Stepper start(OdeSystem system, Tolerance tolerance) {
        return new SwitchingStepper(system, tolerance, MOST_STAGES);
    }
}

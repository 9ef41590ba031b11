package org.floc.solver.simulation.integration;

import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;

/** {@link Chebyshev} for the steps that accuracy keeps short anyway, and {@link Rodas3} for the others. */
public final class Automatic implements Integrator {
    @Override
    public Stepper start(OdeSystem system, Tolerance tolerance) {
        // An implicit step costs about as many evaluations as two rows of the Jacobian have entries.
        int mostStages = Math.clamp(2 * system.columns().length / system.dimension(), 8, 80);
        return new SwitchingStepper(system, tolerance, mostStages);
    }
}

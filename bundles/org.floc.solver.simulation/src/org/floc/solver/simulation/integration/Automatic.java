package org.floc.solver.simulation.integration;

import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;

/** Each step by the {@link CheapestMethod}. */
public final class Automatic implements Integrator {
    @Override
    public Stepper start(OdeSystem system, Tolerance tolerance) {
        return new SwitchingStepper(system, tolerance, new CheapestMethod(system));
    }
}

package org.floc.solver.simulation.integration;

import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;

/** The stiff method {@link Rodas3} for every step. */
public final class Rosenbrock implements Integrator {
    @Override
    public Stepper start(OdeSystem system, Tolerance tolerance) {
        Method method = new Rodas3(system);
        return new SwitchingStepper(system, tolerance, size -> method);
    }
}

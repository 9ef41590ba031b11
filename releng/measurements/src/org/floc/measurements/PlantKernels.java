package org.floc.measurements;

import org.floc.engine.Flowsheet;
import org.floc.engine.Simulation;
import org.floc.engine.ode.OdeSystem;
import org.floc.engine.ode.Stepper;
import org.floc.solver.simulation.SparseLu;
import org.floc.solver.simulation.integration.Automatic;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * What an integrator calls, for a continuous and a layered batch plant. A plant can be integrated as several systems,
 * of which this takes the one with the largest Jacobian in the first two days.
 */
@State(Scope.Thread)
public class PlantKernels {
    /** One over a step of about a minute, in days. */
    private static final double SHIFT = 1000;

    @Param({"bsm1", "swarzewo"})
    private String plant;
    private Flowsheet flowsheet;
    private OdeSystem system;
    private double[] state;
    private double[] slopes;
    private double[] entries;
    private double[] solution;
    private SparseLu lu;

    @Setup
    public void prepare() {
        flowsheet = Specimens.compile(Specimens.example(plant));
        Specimens.start(flowsheet, (equations, tolerance) -> {
            Stepper stepper = new Automatic().start(equations, tolerance);
            return (values, until, accepted) -> {
                if (system == null || equations.columns().length >= system.columns().length) {
                    system = equations;
                    state = values.clone();
                }
                return stepper.advance(values, until, accepted);
            };
        }).advance(2);
        slopes = new double[system.dimension()];
        solution = new double[system.dimension()];
        entries = new double[system.columns().length];
        lu = new SparseLu(system.rowStarts(), system.columns());
        rates();
        jacobian();
        factorise();
    }

    @Benchmark
    public double[] rates() {
        system.derivatives(state, slopes);
        return slopes;
    }

    @Benchmark
    public double[] jacobian() {
        system.jacobian(state, entries);
        return entries;
    }

    @Benchmark
    public SparseLu factorise() {
        lu.factorise(SHIFT, entries);
        return lu;
    }

    @Benchmark
    public double[] solve() {
        System.arraycopy(slopes, 0, solution, 0, slopes.length);
        lu.solve(solution);
        return solution;
    }

    /** From the initial contents, with the setting up of the run. */
    @Benchmark
    public Simulation firstDay() {
        Simulation simulation = Specimens.start(flowsheet, new Automatic());
        simulation.advance(1);
        return simulation;
    }
}

package org.floc.engine.run;

import java.util.Comparator;
import java.util.stream.IntStream;

import org.floc.engine.SimulationException;
import org.floc.engine.equations.StateInfo;
import org.floc.engine.ode.OdeSystem;

/** Looks at the steps of some equations for a run that diverges or stalls, and says where the trouble is. */
final class Divergence {
    /** A thousand times the density of water, in g/m³. */
    private static final double ABSURD = 1e9;
    private static final int STEPS_A_MINUTE = 200_000;
    private static final int BETWEEN_LOOKS = 16;

    private final Machine machine;
    private final OdeSystem system;
    private final int[] places;
    private double minuteStart;
    private int steps;
    private int looks;

    /** The places are those of the system's states among the plant's. */
    Divergence(Machine machine, OdeSystem system, int[] places) {
        this.machine = machine;
        this.system = system;
        this.places = places;
    }

    void checkSize(double[] state) {
        for (int i = system.controlled() - 1; i > 0; i--) {
            if (!(Math.abs(state[i]) < ABSURD)) {
                throw failure(state, i, "grows without bound");
            }
        }
    }

    /** To be called after every step. It looks at the sizes now and then. */
    void check(double[] state) {
        if (++looks % BETWEEN_LOOKS == 0) {
            checkSize(state);
        }
        if (state[0] > minuteStart + 1.0 / 1440) {
            minuteStart = state[0];
            steps = 0;
        } else if (++steps > STEPS_A_MINUTE) {
            throw stall(state);
        }
    }

    /** Blames the state that changes fastest for its size. */
    SimulationException stall(double[] state) {
        double[] slopes = new double[state.length];
        system.derivatives(state, slopes);
        int worst = IntStream.range(1, system.controlled()).boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(slopes[i]) / (1 + Math.abs(state[i])))).orElse(0);
        return failure(state, worst, Double.isFinite(slopes[worst]) ? "changes faster than the integrator can follow"
                : "has no finite rate");
    }

    private SimulationException failure(double[] state, int index, String what) {
        StateInfo info = machine.equations().states().get(places[index]);
        return new SimulationException(info.element() + ": the run diverges on "
                + machine.dates().describe(state[0] - machine.origin()) + ", because " + info.quantity() + " " + what
                + ". Check the kinetic parameters, the volumes and the flows for a wrong size or unit.");
    }
}

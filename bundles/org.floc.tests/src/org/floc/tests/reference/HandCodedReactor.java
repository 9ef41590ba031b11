package org.floc.tests.reference;

import static org.floc.tests.reference.HandCodedBiology.ALK;
import static org.floc.tests.reference.HandCodedBiology.NH;
import static org.floc.tests.reference.HandCodedBiology.NITROGEN;
import static org.floc.tests.reference.HandCodedBiology.NO;
import static org.floc.tests.reference.HandCodedBiology.O2;
import static org.floc.tests.reference.HandCodedBiology.PAO;
import static org.floc.tests.reference.HandCodedBiology.PHOSPHORUS;
import static org.floc.tests.reference.HandCodedBiology.PO4;
import static org.floc.tests.reference.HandCodedBiology.SI;
import static org.floc.tests.reference.HandCodedBiology.SIZE;
import static org.floc.tests.reference.HandCodedBiology.SOLIDS;
import static org.floc.tests.reference.HandCodedBiology.SS;
import static org.floc.tests.reference.HandCodedBiology.XA;
import static org.floc.tests.reference.HandCodedBiology.XH;
import static org.floc.tests.reference.HandCodedBiology.XI;
import static org.floc.tests.reference.HandCodedBiology.XS;
import static org.floc.tests.reference.HandCodedBiology.sum;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** The reference batch reactor as a program of its own: concentrations, a known volume, and an explicit method. */
final class HandCodedReactor {
    private static final double[] LEVELS = {0.86, 0.96, 0.98};
    private static final double DECANTED = 0.35;
    private static final int OXYGEN_USED = SIZE;

    /** One of the three rounds that follow a fill: a set point in g/m³ and two durations in hours. */
    record Round(double setPoint, double aerated, double mixed) {}

    /** In m³, m³/d, g/m³, °C and 1/d. */
    record Inputs(double volume, double fillFlow, double cod, double tn, double tp, double temperature,
            double nitrifierGrowth, List<Round> rounds) {
        static final Inputs REFERENCE = new Inputs(4948, 5000, 516.63, 40.13, 9.04, 15, 0.9,
                List.of(new Round(2, 3, 2), new Round(2, 3, 1.5), new Round(2, 3, 0.5)));
    }

    private final Inputs inputs;
    private final HandCodedBiology biology;
    private final double[] feed = new double[SIZE];
    private double[] state = {0, 0, 30, 1, 5, 1, 5, 2500, 50, 1500, 50, 600, 80, 20, 100, 0};
    private double volume;

    HandCodedReactor(Inputs inputs) {
        this.inputs = inputs;
        biology = new HandCodedBiology(inputs.temperature(), inputs.nitrifierGrowth());
        volume = DECANTED * inputs.volume();
        feed[SI] = 0.06 * inputs.cod();
        feed[SS] = 0.20 * inputs.cod();
        feed[XI] = 0.12 * inputs.cod();
        feed[XS] = 0.52 * inputs.cod();
        feed[XH] = 0.10 * inputs.cod();
        feed[ALK] = 7;
        feed[NH] = inputs.tn() - sum(NITROGEN, feed);
        feed[PO4] = inputs.tp() - sum(PHOSPHORUS, feed);
    }

    /** The last cycle's figures, under the keys of the product's metrics. */
    Map<String, Double> run(int cycles) {
        for (int i = 0; i < cycles; i++) {
            cycle();
        }
        double[] clear = Arrays.copyOf(Arrays.copyOf(state, XI), SIZE);
        return Map.of("effluent.S_NH", state[NH], "effluent.S_NO", state[NO], "effluent.S_PO4", state[PO4],
                "effluent.TN", sum(NITROGEN, clear), "final.sbr.X_TSS", sum(SOLIDS, state),
                "final.sbr.X_PAO", state[PAO], "final.sbr.X_A", state[XA], "oxygen", state[OXYGEN_USED] / 1000);
    }

    private void cycle() {
        state[OXYGEN_USED] = 0;
        for (int i = 0; i < LEVELS.length; i++) {
            Round round = inputs.rounds().get(i);
            react((LEVELS[i] * inputs.volume() - volume) / inputs.fillFlow(), inputs.fillFlow(), false);
            state[OXYGEN_USED] += (round.setPoint() - state[O2]) * volume;
            state[O2] = round.setPoint();
            react(round.aerated() / 24, 0, true);
            react(round.mixed() / 24, 0, false);
        }
        double afterWasting = 0.96 * volume;
        volume = DECANTED * inputs.volume();
        for (int i = XI; i < SIZE; i++) {
            state[i] *= afterWasting / volume;
        }
    }

    private void react(double days, double inflow, boolean aerated) {
        OrdinaryDifferentialEquation equations = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return state.length;
            }

            @Override
            public double[] computeDerivatives(double time, double[] c) {
                double held = volume + inflow * time;
                double[] change = Arrays.copyOf(biology.production(c), c.length);
                for (int i = 0; i < SIZE; i++) {
                    change[i] += inflow / held * (feed[i] - c[i]);
                }
                if (aerated) {
                    change[OXYGEN_USED] = -change[O2] * held;
                    change[O2] = 0;
                }
                return change;
            }
        };
        state = new DormandPrince853Integrator(1e-12, 0.01, 1e-8, 1e-8)
                .integrate(equations, new ODEState(0, state), days).getPrimaryState();
        volume += inflow * days;
    }
}

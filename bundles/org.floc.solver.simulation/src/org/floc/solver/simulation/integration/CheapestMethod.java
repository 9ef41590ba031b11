package org.floc.solver.simulation.integration;

import org.floc.engine.ode.OdeSystem;

/**
 * Picks the method that needs the fewest evaluations for a day. That is {@link DormandPrince} while accuracy keeps
 * steps as short as its stability needs, {@link Ros2} while only a few states are stiff, {@link Chebyshev} while a few
 * stages keep that stable, and {@link Rodas3} otherwise. Decays are read off the Jacobian's diagonal. As that can be
 * too low, a long run of explicit steps gives way to implicit ones, which stay if they get much further.
 */
final class CheapestMethod implements Choice {
    /** Longer steps, in days, mean that the plant is coming to rest, which the implicit method damps better. */
    private static final double LONGEST_EXPLICIT = 0.02;
    /** So many stages cost no more than a step of {@link Ros2}. */
    private static final int CHEAP_STAGES = 3;
    /** So many steps of low order rely on one look at the diagonal, and a third as many of high order. */
    private static final int TRUSTED_STEPS = 24;
    /** An error of so many times the tolerance suggests that the diagonal has grown since the last look. */
    private static final double UNSTABLE = 5;
    private static final double MARGIN = 1.05;
    /** How much further a step of high order is taken to get than one of low order, before it is tried. */
    private static final double ORDER_GAIN = 4;
    /** Low order has to be so much cheaper to take over, so that the two do not take turns. */
    private static final double HYSTERESIS = 1.25;
    /** After so many steps in one stretch, the implicit method gets a trial of a few. */
    private static final int LONG_RUN = 400;
    private static final int TRIAL = 8;

    private final OdeSystem system;
    private final DormandPrince accurate;
    /** By the number of stages; each null until it is needed. */
    private final Chebyshev[] stabilised;
    private final FastStates fast;
    private final Ros2 partlyImplicit;
    private final Rodas3 implicit;
    private final double[] diagonal;
    private boolean lowOrder;
    private double stretch;
    private double fastestDecay;
    /** How stale the look at the diagonal is. */
    private int age = TRUSTED_STEPS;
    /** Steps since the stretch, or the last trial, began. */
    private int run;
    /** During and after a trial, the size that implicit steps have to beat; otherwise 0. */
    private double bar;

    CheapestMethod(OdeSystem system) {
        this.system = system;
        accurate = new DormandPrince(system);
        fast = new FastStates(system);
        partlyImplicit = new Ros2(system, fast);
        implicit = new Rodas3(system);
        diagonal = new double[system.dimension()];
        // An implicit step costs about as many evaluations as two rows of the Jacobian have entries.
        stabilised = new Chebyshev[1 + Math.clamp(2 * system.columns().length / diagonal.length, 8, 80)];
    }

    @Override
    public void restart() {
        age = TRUSTED_STEPS;
        lowOrder = false;
        bar = 0;
    }

    @Override
    public void begin(double days) {
        stretch = days;
        run = bar > 0 ? run : 0;
    }

    @Override
    public double limit(Step step, double wanted) {
        if (age >= TRUSTED_STEPS) {
            look(step.state);
        }
        lowOrder = bar > 0 || lowOrder && lowOrderCost(wanted) <= highOrderCost(ORDER_GAIN * wanted);
        return lowOrder ? wanted : Math.min(wanted, stableStep());
    }

    @Override
    public Method method(double size) {
        if (!lowOrder) {
            return accurate;
        }
        double stages = Chebyshev.stages(size * fastestDecay);
        if (bar > 0 || size > LONGEST_EXPLICIT) {
            return implicit;
        }
        if (stages > CHEAP_STAGES && fast.areFew(size)) {
            return partlyImplicit;
        }
        if (!(stages < stabilised.length)) {
            return implicit;
        }
        if (stabilised[(int) stages] == null) {
            stabilised[(int) stages] = new Chebyshev(system, (int) stages);
        }
        return stabilised[(int) stages];
    }

    @Override
    public double accepted(Step step, double size, double wanted) {
        age += lowOrder ? 1 : 3;
        run++;
        if (bar > 0 && run >= TRIAL && wanted < bar) {
            bar = 0;
        } else if (bar == 0 && run >= LONG_RUN) {
            bar = ORDER_GAIN * size;
            run = 0;
        }
        if (!lowOrder && 2 * wanted > Math.min(stableStep(), stretch)) {
            // A step of order 2 would stray about twice as far from the trapezoid as this one did.
            step.compareWithTrapezoid(size);
            double rough = size * SwitchingStepper.growth(1 / Math.cbrt(2 * step.error()));
            lowOrder = HYSTERESIS * lowOrderCost(rough) < highOrderCost(wanted);
            return lowOrder ? rough : wanted;
        }
        return wanted;
    }

    @Override
    public void rejected(double error) {
        if (age > 0 && error > UNSTABLE) {
            age = TRUSTED_STEPS;
        }
    }

    private double stableStep() {
        return DormandPrince.REACH / fastestDecay;
    }

    /** In evaluations a day. What a step needs besides its stages counts as one. */
    private double highOrderCost(double wanted) {
        return 7 / Math.min(Math.min(wanted, stableStep()), stretch);
    }

    private double lowOrderCost(double wanted) {
        double size = Math.min(wanted, stretch);
        return (1 + Math.min(Chebyshev.stages(size * fastestDecay), stabilised.length)) / size;
    }

    private void look(double[] state) {
        system.diagonal(state, diagonal);
        fastestDecay = MARGIN * fast.rank(diagonal);
        age = 0;
    }
}

package org.floc.solver.simulation.integration;

import java.util.Arrays;

import org.floc.engine.ode.OdeSystem;

/**
 * The Runge-Kutta-Chebyshev method of Sommeijer, Shampine and Verwer (1998), with a fixed number of stages: explicit,
 * of order 2, and stable over a stretch of the negative real axis that grows with the square of that number. A step
 * costs one evaluation a stage, and no linear algebra.
 */
final class Chebyshev implements Method {
    private static final double DAMPING = 2.0 / 13;

    private final OdeSystem system;
    /** By stage, the weights of the last stage, the one before, the last slopes and the first slopes. */
    private final double[][] weights;
    private final double[][] stages;

    Chebyshev(OdeSystem system, int count) {
        this.system = system;
        stages = new double[2][system.dimension()];
        double w0 = 1 + DAMPING / (count * count);
        // Chebyshev's polynomials at w0, with their first and second derivatives.
        double[] value = Arrays.copyOf(new double[] {1, w0}, count + 1);
        double[] first = Arrays.copyOf(new double[] {0, 1}, count + 1);
        double[] second = new double[count + 1];
        double[] b = new double[count + 1];
        for (int j = 2; j <= count; j++) {
            value[j] = 2 * w0 * value[j - 1] - value[j - 2];
            first[j] = 2 * w0 * first[j - 1] - first[j - 2] + 2 * value[j - 1];
            second[j] = 2 * w0 * second[j - 1] - second[j - 2] + 4 * first[j - 1];
            b[j] = second[j] / (first[j] * first[j]);
        }
        Arrays.fill(b, 0, 2, b[2]);
        double w1 = first[count] / second[count];
        weights = new double[count + 1][];
        weights[1] = new double[] {0, 0, 0, b[1] * w1};
        for (int j = 2; j <= count; j++) {
            double last = 2 * b[j] * w1 / b[j - 1];
            weights[j] = new double[] {2 * b[j] * w0 / b[j - 1], -b[j] / b[j - 2], last,
                (b[j - 1] * value[j - 1] - 1) * last};
        }
    }

    /** How many stages keep it stable at this step times decay rate. With s of them it reaches 0.653 (s² - 1). */
    static double stages(double stiffness) {
        return Math.max(2, Math.ceil(Math.sqrt(stiffness / 0.653 + 1)));
    }

    @Override
    public boolean attempt(Step step, double size) {
        // The stages hold differences from the state, so that large running totals lose no digits.
        double[] last = stages[0];
        double[] earlier = stages[1];
        double[] state = step.state;
        double[] slopes = step.slopes;
        double[] next = step.next;
        double opening = weights[1][3] * size;
        for (int i = 0; i < next.length; i++) {
            last[i] = opening * slopes[i];
            earlier[i] = 0;
            next[i] = state[i] + last[i];
        }
        for (int j = 2; j < weights.length; j++) {
            system.derivatives(next, step.nextSlopes);
            stage(weights[j], size, last, earlier, step);
            double[] newest = earlier;
            earlier = last;
            last = newest;
        }
        system.derivatives(next, step.nextSlopes);
        step.compareWithTrapezoid(size);
        return true;
    }

    /** Overwrites the earlier stage by the new one, and moves the next state there. */
    private static void stage(double[] weight, double size, double[] last, double[] earlier, Step step) {
        double a = weight[0];
        double b = weight[1];
        double c = weight[2] * size;
        double d = weight[3] * size;
        double[] state = step.state;
        double[] next = step.next;
        double[] firstSlopes = step.slopes;
        double[] lastSlopes = step.nextSlopes;
        for (int i = 0; i < next.length; i++) {
            double newest = a * last[i] + b * earlier[i] + c * lastSlopes[i] + d * firstSlopes[i];
            earlier[i] = newest;
            next[i] = state[i] + newest;
        }
    }
}

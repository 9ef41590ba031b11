package org.floc.kinetics.symbolic;

import java.util.function.BiConsumer;

/**
 * Solves one {@link Equation} again and again, for one thread. Newton's method starts from the last root and mostly
 * needs two or three residuals. Where it falters, the search starts afresh from the bounds, and bisects whenever a step
 * would leave the bracket or gain too little. Hipparchus's solvers allocate, and take no warm start.
 */
final class RootFinder {
    /** A step that is this small a share of the root leaves an error of about its square, which is rounding. */
    private static final double LAST_STEP = 1e-8;
    private static final int WARM_STEPS = 6;
    /** Bisection alone needs at most 64. */
    private static final int COLD_STEPS = 300;

    private final BiConsumer<double[], double[]> equation;
    /** The residual and its slope. */
    private final double[] out = new double[2];
    private double last = Double.NaN;

    RootFinder(BiConsumer<double[], double[]> equation) {
        this.equation = equation;
    }

    /** The point holds the states of the equation. Its first entry is overwritten. */
    double solve(double[] point) {
        double x = last;
        for (int i = 0; i < WARM_STEPS && isInside(x, point); i++) {
            double step = residual(x, point) / out[1];
            x -= step;
            if (isLast(step, x) && isInside(x, point)) {
                last = x;
                return x;
            }
        }
        last = search(point);
        return last;
    }

    private static boolean isInside(double x, double[] point) {
        return x > point[Equation.LOW] && x < point[Equation.HIGH];
    }

    private boolean isLast(double step, double x) {
        return Math.abs(step) <= LAST_STEP * Math.abs(x) && Double.isFinite(out[1]);
    }

    private double residual(double x, double[] point) {
        point[0] = x;
        equation.accept(point, out);
        return out[0];
    }

    private double search(double[] point) {
        double low = point[Equation.LOW];
        double high = point[Equation.HIGH];
        double atLow = residual(low, point);
        double atHigh = residual(high, point);
        if (Double.isNaN(atLow) || Double.isNaN(atHigh)) {
            return Double.NaN;
        }
        if (low >= high || Math.signum(atLow) * Math.signum(atHigh) >= 0) {
            return low >= high || Math.abs(atLow) <= Math.abs(atHigh) ? low : high;
        }
        double x = low > 0 ? middle(low, high) : low / 2 + high / 2;
        double allowed = Double.POSITIVE_INFINITY;
        for (int i = 0; i < COLD_STEPS && x > low && x < high; i++) {
            double residual = residual(x, point);
            if (residual == 0 || Double.isNaN(residual)) {
                return x + residual;
            }
            if (residual < 0 == atLow < 0) {
                low = x;
            } else {
                high = x;
            }
            double step = residual / out[1];
            double next = x - step;
            if (isLast(step, next) && next >= low && next <= high) {
                return next;
            }
            next = next > low && next < high && Math.abs(step) < allowed ? next : middle(low, high);
            allowed = Math.abs(next - x) / 2;
            x = next;
        }
        return x;
    }

    /** The number with as many doubles between it and either end, so that bounds may span many decades. */
    private static double middle(double low, double high) {
        if (low < 0 && high > 0) {
            return 0;
        }
        long bits = Double.doubleToLongBits(Math.abs(low)) + Double.doubleToLongBits(Math.abs(high)) >>> 1;
        return Math.copySign(Double.longBitsToDouble(bits), low + high);
    }
}

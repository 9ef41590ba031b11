package org.floc.solver.optimisation.dynamic;

/** A figure of a {@link Trajectory}, with what its gradient starts from. */
sealed interface PathFigure {
    double value();

    /**
     * An output at one moment.
     *
     * @param reach leads from the start of the trajectory's step to the moment
     * @param share where in its interval the moment is, if it moves with the interval's ends; otherwise NaN
     */
    record Moment(double value, int output, int step, SdirkStep reach, double share) implements PathFigure {
    }

    /** The integral of an output over the horizon. */
    record Integral(double value, int output) implements PathFigure {
    }

    /** By how much a state ends above its start. */
    record Gain(double value, int state) implements PathFigure {
    }

    /** See {@link Plan#onShare}. */
    record OnShare(double value) implements PathFigure {
    }
}

package org.floc.solver.optimisation.core;

import java.util.List;

import org.floc.api.SearchAxis;
import org.floc.api.result.ParetoSet;
import org.floc.data.InputException;
import org.floc.engine.SimulationException;
import org.floc.kinetics.Biology;

/** What is free to change in a plant, and how a candidate is judged. Values go in the order of the variables. */
public interface DesignSpace {
    List<SearchAxis> variables();

    /** The plant's own values; NaN where it has none. */
    double[] present();

    /** Of the plant that is simulated. */
    Biology biology();

    /** The figures that are shown beside the objectives and the limits, as far as the simulation gives them. */
    List<String> shown();

    /**
     * A candidate under each of the conditions that it has to stand. Called on many threads at once. It
     * fails by a {@link SimulationException} or an {@link InputException}.
     */
    List<Assessment> judge(double[] values);

    /** The same for the plant as it is. */
    List<Assessment> judgePresent();

    ParetoSet.Choice choice(double[] values);
}

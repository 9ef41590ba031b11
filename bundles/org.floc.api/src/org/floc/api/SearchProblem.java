package org.floc.api;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;

/** What a {@link SearchMethod} is given. A point has one value for each of the {@link #variables}, in their units. */
public interface SearchProblem {
    List<SearchAxis> variables();

    /** How many objectives there are. */
    int objectives();

    /** The plant's own values, which can lie outside the bounds; NaN where it has none. */
    double[] present();

    /** The point nearest to the plant's own values. A variable without one is in the middle of its range. */
    default double[] start() {
        double[] start = present();
        Arrays.setAll(start, i -> Double.isNaN(start[i]) ? variables().get(i).value(0.5)
                : variables().get(i).nearest(start[i]));
        return start;
    }

    /** How many candidates may be evaluated. */
    int budget();

    /** Into how many steps the reported front divides each objective. */
    int resolution();

    /** Those that the method declares, by the names that it gave them. */
    Settings settings();

    /** All chance must come from this. */
    RandomGenerator random();

    /** Adds a warning to the result. */
    void warn(String warning);

    /**
     * Simulates the points on all threads, and gives their scores in the same order. Each point is first moved to the
     * {@link SearchAxis#nearest nearest} one that is allowed. One whose run fails loses to all others.
     *
     * @throws CancellationException if the budget was spent before this call, or if the user cancels. Let it pass
     */
    List<Scored> evaluate(List<double[]> points);

    /** The same for one point. */
    default Scored evaluate(double[] point) {
        return evaluate(List.of(point)).getFirst();
    }
}

package org.floc.engine;

import java.util.List;

import org.floc.data.InputException;
import org.floc.engine.equations.Cycle;
import org.floc.model.BatchReactor;
import org.floc.model.flow.CycleTraits;

/** A cycle that a batch reactor can be given during a run, with no need to compile the plant again. Immutable. */
public final class Recipe {
    final List<Cycle.Step> steps;

    /** One cycle, and the day on which it is to start. */
    public record Batch(double day, Recipe recipe) {
    }

    private Recipe(List<Cycle.Step> steps) {
        this.steps = steps;
    }

    /**
     * The phases of a valid reactor, which differs from the one that is to run them in nothing else. A chemical is
     * dosed only if that one's own cycle doses it too.
     *
     * @throws InputException if its cycle is more than the eight kinds of phase can say
     */
    public static Recipe of(BatchReactor reactor) {
        new CycleTraits(reactor).requirePresets("a cycle that is given during a run");
        return new Recipe(Cycle.steps(reactor));
    }
}

package org.floc.engine.run;

import java.util.List;
import java.util.Optional;

import org.floc.data.Numbers;
import org.floc.engine.equations.Cycle;

/** Tells whether a batch reactor can have a level at some place in its cycle. */
final class LevelCheck {
    /** In per cent. */
    static final double MARGIN = 1;

    private LevelCheck() {
    }

    /** The warning for a reactor that is given a level which it cannot have at a place in its cycle. */
    static Optional<String> doubt(Cycle cycle, List<Cycle.Step> steps, int index, double level) {
        return !cycle.control().isPlain() || isPossible(steps, index, level) ? Optional.empty()
                : Optional.of(cycle.reactor() + ": it was given a state with a level of " + Numbers.format(level)
                        + " %, which it cannot have " + (index < 0 ? "between two cycles" : "in phase \""
                        + steps.get(index).name() + "\"") + ", where its run stands. A state holds no phases. To go "
                        + "on from another moment of the cycle, the solver has to restore a snapshot.");
    }

    /**
     * It cannot be above a level that it was drawn down to, if nothing has filled it since, nor below one that it was
     * filled to, if nothing has drawn.
     *
     * @param index of the present phase, or -1 between two cycles
     */
    private static boolean isPossible(List<Cycle.Step> steps, int index, double level) {
        boolean rose = index >= 0 && steps.get(index).rise() > 0;
        boolean fell = index >= 0 && steps.get(index).rise() < 0;
        for (int back = 1; back <= steps.size(); back++) {
            Cycle.Step step = steps.get(Math.floorMod(Math.max(0, index) - back, steps.size()));
            boolean reached = step.level().isPresent() && Double.isInfinite(step.duration()) && step.share().isEmpty()
                    && step.sludgeAge().isEmpty();
            if (reached && (step.rise() < 0 && !rose && level > step.level().getAsDouble() + MARGIN
                    || step.rise() > 0 && !fell && level < step.level().getAsDouble() - MARGIN)) {
                return false;
            }
            rose |= step.rise() > 0;
            fell |= step.rise() < 0;
        }
        return true;
    }
}

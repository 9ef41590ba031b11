package org.floc.engine.run;

import java.util.Optional;

import org.floc.engine.equations.Cycle;

/** What ends a phase before its duration is up. */
sealed interface Goal {
    boolean isReached();

    /** The next time at which it could be reached, though no sooner than in so many days. */
    double nextLook(double atLeast);

    /** For how many days the reactor's level may stand still before the phase counts as stuck. */
    default double patience() {
        return 5;
    }

    /** What is amiss as the phase ends, early if that is because the goal is reached. It has a place for the day. */
    default Optional<String> complaint(boolean early) {
        return Optional.empty();
    }

    /** A level: the one that the phase asks for, or else the brim or the lowest. No flow, and it is never reached. */
    record Level(Machine machine, Cycle cycle, Cycle.Step step, double target) implements Goal {
        /** For a phase that began at a level. */
        static Level of(Machine machine, Cycle cycle, Cycle.Step step, double start) {
            double target = step.level().orElse(step.rise() > 0 ? 100 : cycle.lowest());
            if (step.share().isPresent()) {
                target = Math.max(target, start * (1 - step.share().getAsDouble() / 100));
            }
            return new Level(machine, cycle, step, target);
        }

        private double days() {
            return step.rise() == 0 ? Double.POSITIVE_INFINITY
                    : (target - machine.state()[cycle.level()]) / step.rise();
        }

        @Override
        public boolean isReached() {
            return days() <= 2 * Machine.INSTANT;
        }

        @Override
        public double nextLook(double atLeast) {
            return machine.time() + Math.max(days(), atLeast);
        }

        @Override
        public Optional<String> complaint(boolean early) {
            return !early || step.level().isPresent() || step.share().isPresent() ? Optional.empty()
                    : Optional.of("ends early on day {day}, because the reactor is "
                            + (step.rise() > 0 ? "full" : "empty") + ". Give the phase a level, or shorten it.");
        }
    }

    /** The solids that keep the sludge at its age, unless the level is reached first. */
    record SludgeAge(Level level, Wasting wasting) implements Goal {
        private double days() {
            return level.step.rise() == 0 ? Double.POSITIVE_INFINITY : wasting.levelToGo() / -level.step.rise();
        }

        @Override
        public boolean isReached() {
            return level.isReached() || days() <= 2 * Machine.INSTANT;
        }

        @Override
        public double nextLook(double atLeast) {
            return Math.min(level.nextLook(atLeast), level.machine.time() + Math.max(days(), atLeast));
        }

        @Override
        public Optional<String> complaint(boolean early) {
            if (wasting.isOverdue()) {
                return Optional.of("would have to waste over half of the solids on day {day}, and wastes half, so the "
                        + "sludge grows older than its sludgeAge. Waste more often, or give the phase a share.");
            }
            return level.complaint(early && level.isReached()).or(() -> !wasting.fallsShort() ? Optional.empty()
                    : Optional.of("ends on day {day} with too little wasted, so the sludge grows older than its "
                            + "sludgeAge. Raise the flow, or let the phase last longer or draw lower."));
        }
    }

    /** A level in every store that the reactor fills from, and its turn among those that wait for them. */
    record StoreLevel(Machine machine, Cycle cycle, Turns turns, double target) implements Goal {
        /** Reactors that wait all look at the same quarters of an hour, which saves stops. */
        private static final double POLL = 1.0 / 96;

        @Override
        public boolean isReached() {
            for (int store : cycle.stores().values()) {
                if (machine.state()[store] < target) {
                    return false;
                }
            }
            return turns.isNext(cycle);
        }

        @Override
        public double nextLook(double atLeast) {
            return POLL * (Math.floor(machine.time() / POLL + 1e-3) + 1);
        }

        @Override
        public double patience() {
            return 100;
        }
    }
}

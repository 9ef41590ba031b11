package org.floc.engine.run;

import java.util.Optional;

import org.floc.data.Numbers;
import org.floc.engine.equations.Cycle;

/** The ends of a phase that wait for water or sludge to have moved. */
final class WaterEnds {
    private WaterEnds() {
    }

    /**
     * A level of the reactor. If one flow moves it, it is reached no sooner than that flow allows, so a stop at that
     * time locates it exactly. Otherwise the run homes in on it by the pace at which the level moves at each stop.
     *
     * @param rise how fast the one flow moves the level; otherwise only its sign counts
     * @param isLimit whether it is the brim or the lowest level, which the phase has not asked for
     */
    record Level(Machine machine, Cycle cycle, double rise, double target, boolean isLimit) implements End {
        /** In per cent. */
        private static final double NEAR = 1e-7;
        /** For so many days at most is the pace of the level trusted, and in full only over the last stretch. */
        private static final double LONGEST = 600 * SECOND;
        private static final double LAST_STRETCH = 20 * SECOND;

        private double level() {
            return machine.state()[cycle.level()];
        }

        private double gap() {
            return Math.signum(rise) * (target - level());
        }

        @Override
        public boolean isReached() {
            return isRestless() ? gap() <= NEAR : (target - level()) / rise <= 2 * Machine.INSTANT;
        }

        @Override
        public double nextLook(double atLeast) {
            if (!isRestless()) {
                return machine.time() + Math.max((target - level()) / rise, atLeast);
            }
            double pace = Math.signum(rise) * machine.signals()[cycle.control().rise()];
            double days = pace > 0 ? gap() / pace : Double.POSITIVE_INFINITY;
            return machine.time() + Math.clamp(days > LAST_STRETCH ? 0.9 * days : days, 2 * Machine.INSTANT, LONGEST);
        }

        @Override
        public boolean isRestless() {
            return !cycle.control().isPlain();
        }

        @Override
        public Optional<String> complaint(boolean alone) {
            return !alone || !isLimit ? Optional.empty() : Optional.of("ends early on day {day}, because the reactor "
                    + "is " + (rise > 0 ? "full" : "empty") + ". Give the phase a level, or shorten it.");
        }

        @Override
        public Optional<String> whyAtOnce() {
            return Optional.of("the level is at " + Numbers.format(level()) + " % as it starts. Check its level");
        }
    }

    /** The solids that keep the sludge at its age. The waste flow alone would move the level by {@code rise}. */
    record SludgeAge(Machine machine, Wasting wasting, double rise) implements End {
        private double days() {
            return rise == 0 ? Double.POSITIVE_INFINITY : wasting.levelToGo() / -rise;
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
        public Optional<String> complaint(boolean alone) {
            if (wasting.isOverdue()) {
                return Optional.of("would have to waste over half of the solids on day {day}, and wastes half, so the "
                        + "sludge grows older than its sludgeAge. Waste more often, or give the phase a share.");
            }
            return !wasting.fallsShort() ? Optional.empty()
                    : Optional.of("ends on day {day} with too little wasted, so the sludge grows older than its "
                            + "sludgeAge. Raise the flow, or let the phase last longer or draw lower.");
        }

        @Override
        public Optional<String> whyAtOnce() {
            return Optional.of("no solids are due as it starts. Check its level, and the other waste phases");
        }
    }

    /** A level in every store that the reactor fills from, and its turn among those that wait for them. */
    record StoreLevel(Machine machine, Cycle cycle, Turns turns, double target) implements End {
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

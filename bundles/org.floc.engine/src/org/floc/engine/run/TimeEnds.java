package org.floc.engine.run;

import java.time.LocalDateTime;
import java.util.Optional;

import org.floc.data.calendar.PlantCalendar;

/** The ends of a phase that come at a time which is known beforehand. */
final class TimeEnds {
    private TimeEnds() {
    }

    private interface Timed extends End {
        Machine machine();

        double time();

        @Override
        default boolean isReached() {
            return machine().time() >= time() - 2 * Machine.INSTANT;
        }

        @Override
        default double nextLook(double atLeast) {
            return time();
        }

        @Override
        default double patience() {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** A duration that is up. */
    record Elapsed(Machine machine, double time) implements Timed {
    }

    /** A reading of the cycle's clock, in days. */
    record OnCycleClock(Machine machine, CycleClock clock, double reading) implements Timed {
        @Override
        public double time() {
            return clock.timeOf(reading);
        }

        @Override
        public Optional<String> whyAtOnce() {
            return Optional.of("the cycle's clock is past its end as it starts. Shorten the phases before it");
        }
    }

    /**
     * The start of the next cycle by a fixed clock.
     *
     * @param isMissed whether it matters if the phase, which began at {@code start}, gets no time at all
     */
    record NextCycle(Machine machine, CycleClock clock, double start, boolean isMissed) implements Timed {
        @Override
        public double time() {
            return clock.nextCycle();
        }

        @Override
        public Optional<String> complaint(boolean alone) {
            return !alone || !isMissed || machine.time() > start ? Optional.empty() : Optional.of("is left out on day "
                    + "{day}, because the cycleTime is up before it starts. Shorten the phases before it.");
        }
    }

    /** The first time from the start of the phase on at which the plant's clock shows a share of the day. */
    record TimeOfDay(Machine machine, CycleClock clock, double start, double share) implements Timed {
        @Override
        public double time() {
            PlantCalendar dates = machine.dates();
            double origin = clock.dayZero();
            LocalDateTime began = dates.time(start - origin - SECOND);
            LocalDateTime wanted = began.toLocalDate().atStartOfDay().plusSeconds(Math.round(share / SECOND) % 86_400);
            return origin + dates.day(wanted.isBefore(began) ? wanted.plusDays(1) : wanted);
        }

        @Override
        public boolean isRestless() {
            return true;
        }
    }

    /** Another end, which does not count before a time. */
    record NotBefore(Machine machine, double time, End end) implements End {
        private boolean counts() {
            return machine.time() >= time - 2 * Machine.INSTANT;
        }

        @Override
        public boolean isReached() {
            return counts() && end.isReached();
        }

        @Override
        public double nextLook(double atLeast) {
            return counts() ? end.nextLook(atLeast) : time;
        }

        @Override
        public boolean isRestless() {
            return end.isRestless();
        }

        @Override
        public double patience() {
            return counts() ? end.patience() : Double.POSITIVE_INFINITY;
        }
    }
}

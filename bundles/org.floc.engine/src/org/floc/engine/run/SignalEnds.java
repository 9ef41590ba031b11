package org.floc.engine.run;

import java.util.Optional;

import org.floc.engine.equations.Cycle;

/** The ends of a phase that a sensor, a controller or another reactor calls for. */
final class SignalEnds {
    private SignalEnds() {
    }

    /** It can come about only while something else acts, and so needs no stop of its own. */
    private interface Called extends End {
        @Override
        default double nextLook(double atLeast) {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        default boolean isRestless() {
            return true;
        }
    }

    /** The word of a controller at the port {@code end}. */
    record Told(Machine machine, int slot) implements Called {
        @Override
        public boolean isReached() {
            return machine.parameter(slot) >= 0.5;
        }

        @Override
        public Optional<String> whyAtOnce() {
            return Optional.of("the controller on its port \"end\" ends it as it starts. If that controller is to set "
                    + "the air, link it to the port \"control\"");
        }
    }

    /** The reactor's turn at its distributor or store. */
    record Turn(Cycle cycle, Turns turns) implements Called {
        @Override
        public boolean isReached() {
            return turns.isNext(cycle);
        }

        @Override
        public double patience() {
            return 100;
        }
    }

    /** A reading or its slope. */
    record Sensed(SensorTrail trail) implements End {
        @Override
        public boolean isReached() {
            return trail.hasPassed();
        }

        @Override
        public double nextLook(double atLeast) {
            return trail.due();
        }

        @Override
        public Optional<String> whyAtOnce() {
            return Optional.of(trail.condition.sensor() + " is past its value as it starts. Check that value, or let "
                    + "the end count only after some time");
        }
    }
}

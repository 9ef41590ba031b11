package org.floc.engine;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Units;

/**
 * Something that a column of a log can drive.
 *
 * @param reactor the batch reactor that it belongs to; empty for a {@link Kind#VALUE}
 * @param places for a value the slot of its parameter, and for a flag the places of its phases in the cycle
 * @param wholes for a level, what the full reactor measures in other units; for a feed pump, its flow
 */
public record LogInput(Column column, Kind kind, String reactor, List<Integer> places, List<Whole> wholes) {
    /** How its numbers act. */
    public enum Kind {
        /** It takes the place of an attribute. */
        VALUE,
        /** The number of the present phase, counted from 1. */
        PHASE_NUMBER,
        /** It is on during a phase, or during several in a row. */
        PHASE_FLAG,
        /** It is on while the reactor gets air. */
        AIR,
        /** It is on while the feed pump runs. */
        FEED,
        /** The flow of the phases that have one at a port. */
        FILL("in"), DECANT("decant"), LIQUOR("liquor"),
        /** The flow of sludge, in any phase. */
        WASTE("waste"),
        /** The level to which the flows of a phase take the reactor. */
        LEVEL;

        private final String port;

        Kind() {
            this("");
        }

        Kind(String port) {
            this.port = port;
        }

        /** Empty unless it is a flow. */
        public String port() {
            return port;
        }

        public boolean tellsPhase() {
            return this == PHASE_NUMBER || this == PHASE_FLAG;
        }

        public boolean isFlag() {
            return this == PHASE_FLAG || this == AIR || this == FEED;
        }

        /** Whether it acts only through phases that the log gives too. */
        boolean needsPhases() {
            return this == FEED || this == FILL || this == DECANT || this == LIQUOR || this == LEVEL;
        }
    }

    /** What 100 % are. */
    public record Whole(double amount, String unit) {
    }

    /**
     * Turns numbers in a unit into those of its column. Only on and off count of a flag, so it takes any unit. The
     * flow of a feed pump becomes a share of its drawn one.
     *
     * @throws InputException if the unit measures something else
     */
    public DoubleUnaryOperator from(String unit) {
        if (kind == Kind.AIR || kind.tellsPhase()) {
            return value -> value;
        }
        if (kind == Kind.FEED && !unit.isEmpty()) {
            double share = Units.convert(1, unit, wholes.getFirst().unit()) / wholes.getFirst().amount();
            return value -> share * value;
        }
        for (Whole whole : wholes) {
            if (measuresLike(unit, whole.unit())) {
                double factor = 100 * Units.convert(1, unit, whole.unit()) / whole.amount();
                return value -> factor * value;
            }
        }
        return Units.conversion(unit, column.unit());
    }

    private static boolean measuresLike(String unit, String other) {
        try {
            Units.convert(1, unit, other);
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}

package org.floc.solver.analysis.measured;

import java.util.Locale;

import org.floc.data.Numbers;
import org.floc.data.calendar.PlantCalendar;

/**
 * How the readings of one column were taken.
 *
 * @param length of a composite, in days; 0 for a grab
 * @param guess what the kind was guessed from; empty if a setting gave it
 * @param calendar on whose clock a composite of whole days is collected, so that it can be an hour shorter or longer
 */
public record SampleKind(Spot spot, Kind kind, double length, Stamp stamp, String guess, PlantCalendar calendar) {
    /** In days. A composite is summed over pieces of at most this length, and over at least so many. */
    private static final double LONGEST_PIECE = 15.0 / 1440;
    private static final int LEAST_PIECES = 24;

    /** What goes into the bottle. */
    public enum Kind {
        GRAB, TIME_COMPOSITE, FLOW_COMPOSITE;

        /** As a setting has it. */
        String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Where the time of a reading lies within its composite. */
    public enum Stamp {
        START, MIDDLE, END;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static SampleKind grab(Spot spot) {
        return new SampleKind(spot, Kind.GRAB, 0, Stamp.END, "", PlantCalendar.UNDATED);
    }

    public String name() {
        return spot.probe().name();
    }

    public boolean isComposite() {
        return kind != Kind.GRAB;
    }

    /** The day on which the sample begins whose reading has this time. */
    public double from(double day) {
        return byClock(day, day - length * stamp.ordinal() / 2);
    }

    public double until(double day) {
        return byClock(day, day - length * stamp.ordinal() / 2 + length);
    }

    private double byClock(double reading, double day) {
        return length == Math.rint(length) ? calendar.byClock(reading, day) : day;
    }

    /** The next day after this one on which an open composite needs to see the plant. */
    public double nextLook(double day) {
        double piece = Math.min(LONGEST_PIECE, length / LEAST_PIECES);
        return (Math.floor(day / piece + 1e-3) + 1) * piece;
    }

    /** How much of the water goes into a composite at this flow. */
    public double weight(double flow) {
        return spot.isDry(flow) ? 0 : kind == Kind.FLOW_COMPOSITE ? Math.max(0, flow) : 1;
    }

    /** Such as "a flow-composite of 24 h with its time at the end". */
    public String words() {
        return "a " + kind.word()
                + (isComposite() ? " of " + Numbers.format(24 * length) + " h with its time at the " + stamp.word()
                        : " sample");
    }
}

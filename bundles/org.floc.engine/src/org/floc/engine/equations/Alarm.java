package org.floc.engine.equations;

/**
 * A condition that a run watches for.
 *
 * @param text has the words "day {day}" for when the condition began
 * @param grace for how many days on end it may hold without being reported
 */
public record Alarm(String element, String text, boolean fatal, double grace) {
    public Alarm(String element, String text, boolean fatal) {
        this(element, text, fatal, 0);
    }

    /** With the day as a message gives it. */
    public String message(String day) {
        return element + ": " + text.replace("day {day}", day);
    }
}

package org.floc.engine.equations;

/**
 * A condition that a run watches for.
 *
 * @param text has the words "on day {day}" or "from day {day}" for when the condition began
 * @param grace for how many days on end it may hold without being reported
 */
public record Alarm(String element, String text, boolean fatal, double grace) {
    public Alarm(String element, String text, boolean fatal) {
        this(element, text, fatal, 0);
    }

    /** With the day still to be filled in. */
    public String message() {
        return element + ": " + text;
    }
}

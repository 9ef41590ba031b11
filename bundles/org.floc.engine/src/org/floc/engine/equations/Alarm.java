package org.floc.engine.equations;

import org.floc.data.Numbers;

/**
 * A condition that a run watches for.
 *
 * @param text has a place for the day on which the condition began
 * @param grace for how many days on end it may hold without being reported
 */
public record Alarm(String element, String text, boolean fatal, double grace) {
    public Alarm(String element, String text, boolean fatal) {
        this(element, text, fatal, 0);
    }

    public String message(double day) {
        return element + ": " + text.replace("{day}", Numbers.format(Math.rint(1000 * day) / 1000));
    }
}

package org.floc.engine.equations;

import org.floc.data.Numbers;

/** A condition that a run watches for. The text has a place for the day. */
public record Alarm(String element, String text, boolean fatal) {
    public String message(double day) {
        return element + ": " + text.replace("{day}", Numbers.format(day));
    }
}

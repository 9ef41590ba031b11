package org.floc.report;

import java.util.function.ToDoubleFunction;

/** What a painter of charts draws with, in pixels from the top left. The report and the IDE each have one. */
public interface Pen {
    /** What a line is for. */
    enum Stroke { GRID, MARK, LIMIT }

    /** Which part of a text stands at its x. */
    enum Anchor { START, MIDDLE, END }

    double width(String text);

    /** Its middle stands at y. */
    void text(String text, double x, double y, Anchor anchor);

    void line(double x1, double y1, double x2, double y2, Stroke stroke);

    /** A piece of a curve, in the colour of this number. */
    void join(double x1, double y1, double x2, double y2, int colour);

    /** The tip shows under the pointer. */
    void box(double x, double y, double width, double height, int colour, String tip);

    void dot(double x, double y, int colour, String tip);

    /** A dot of any size, in a colour of its own that is given as 0xRRGGBB. */
    void disc(double x, double y, double radius, int rgb, String tip);

    default String fitted(String text, double room) {
        return fitted(text, room, this::width);
    }

    /** The text, or as much of it as fits the room before an ellipsis. */
    static String fitted(String text, double room, ToDoubleFunction<String> width) {
        int length = text.length();
        while (length > 2 && width.applyAsDouble(Markup.shorten(text, length)) > room) {
            length--;
        }
        return Markup.shorten(text, length);
    }
}

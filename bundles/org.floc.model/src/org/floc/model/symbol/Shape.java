package org.floc.model.symbol;

/** One part of a symbol. Its coordinates run right and down from the symbol's upper left corner. */
public sealed interface Shape {
    /** The inside of a contour. */
    record Area(Contour contour, Ink ink) implements Shape {
    }

    /** A line along a contour, with round ends and corners. */
    record Stroke(Contour contour, Ink ink, double width) implements Shape {
    }

    /**
     * Bold letters, centred on a point. They stay readable in a mirrored symbol.
     *
     * @param room the width beyond which they are cut short
     */
    record Letters(String text, double x, double y, double room, boolean small) implements Shape {
    }
}

package org.floc.report;

import java.util.Objects;

import org.floc.data.Numbers;

/** Writes HTML and SVG that are also well-formed XML. Every text and every attribute's value is escaped. */
final class Markup {
    private static final char REPLACEMENT = '\ufffd';

    private final StringBuilder out = new StringBuilder();

    /** An element around what the content writes. Attributes are names and values in turn. */
    Markup in(String tag, Runnable content, Object... attributes) {
        start(tag, attributes).append('>');
        content.run();
        out.append("</").append(tag).append('>');
        return this;
    }

    Markup leaf(String tag, String text, Object... attributes) {
        return in(tag, () -> text(text), attributes);
    }

    /** An element without content: one of SVG, or a void one of HTML. */
    Markup empty(String tag, Object... attributes) {
        start(tag, attributes).append("/>");
        return this;
    }

    Markup text(String text) {
        Objects.toString(text, "").codePoints().forEach(point -> {
            switch (point) {
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '&' -> out.append("&amp;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isPrintable(point) ? point : REPLACEMENT);
            }
        });
        return this;
    }

    /** A drawing that scales with the page. */
    Markup svg(String label, double width, double height, Runnable content) {
        return in("svg", content, "viewBox", "0 0 " + pixels(width) + " " + pixels(height), "role", "img",
                "aria-label", label, "width", width);
    }

    /** To a tenth of a pixel. */
    static String pixels(double value) {
        return Numbers.exact(Math.round(value * 10) / 10.0);
    }

    /** For labels in drawings, which cannot wrap. */
    static String shorten(String text, int most) {
        String whole = Objects.toString(text, "");
        return whole.length() <= most ? whole : whole.substring(0, most - 1) + "…";
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private static boolean isPrintable(int point) {
        return point == '\n' || point == '\t' || !Character.isISOControl(point) && point != 0xfffe && point != 0xffff
                && Character.getType(point) != Character.SURROGATE;
    }

    private StringBuilder start(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1] instanceof Double number ? pixels(number) : String.valueOf(attributes[i + 1]));
            out.append('"');
        }
        return out;
    }
}

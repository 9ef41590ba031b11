package org.floc.ui.editor.drawing;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.floc.data.Numbers;
import org.floc.model.symbol.Contour;

/** A pen that writes an SVG document. Text stays text. */
public final class SvgPen extends Pen {
    private final StringBuilder body = new StringBuilder();

    /** The document that shows an area of a drawing. */
    public static String document(Rectangle area, Consumer<Pen> drawing) {
        SvgPen pen = new SvgPen();
        drawing.accept(pen);
        return String.format(Locale.ROOT, """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%3$d" height="%4$d" viewBox="%1$d %2$d %3$d %4$d"
                    font-family="sans-serif" stroke="none" stroke-linecap="round" stroke-linejoin="round">
                %5$s</svg>
                """, area.x, area.y, area.width, area.height, pen.body);
    }

    @Override
    public void fill(Contour outline, Color color) {
        body.append("<path d=\"%s\" fill=\"%s\"/>\n".formatted(data(outline), hex(color)));
    }

    @Override
    public void stroke(Contour outline, Color color, double width, double... dashes) {
        String pattern = DoubleStream.of(dashes).mapToObj(SvgPen::number).collect(Collectors.joining(" "));
        body.append("<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\"%s/>\n".formatted(data(outline),
                hex(color), number(width), pattern.isEmpty() ? "" : " stroke-dasharray=\"" + pattern + "\""));
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering, Color color, boolean centred) {
        body.append("<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\"%s%s>%s</text>\n".formatted(number(placeX(x)),
                number(placeY(y) + 0.35 * lettering.size()), number(lettering.size()), hex(color),
                lettering.isBold() ? " font-weight=\"bold\"" : "", centred ? " text-anchor=\"middle\"" : "",
                text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")));
    }

    private String data(Contour outline) {
        return outline.svg(this::placeX, this::placeY);
    }

    private static String number(double value) {
        return Numbers.exact(Math.round(value * 100) / 100.0);
    }

    private static String hex(Color color) {
        return "#%02x%02x%02x".formatted(color.getRed(), color.getGreen(), color.getBlue());
    }
}

package org.floc.ui.editor.drawing;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Display;

/** The kinds of text in a drawing. Their sizes are in the drawing's units, whatever the system's font size. */
public enum Lettering {
    NAME(13, true), DETAIL(12, false), NOTE(13, false), TAG(11, true);

    private final int size;
    private final boolean bold;
    private Font font;

    Lettering(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    int size() {
        return size;
    }

    boolean isBold() {
        return bold;
    }

    public int lineHeight() {
        return size + 3;
    }

    /** The font for a {@link CanvasPen}, which draws magnified. It lives as long as the display. */
    Font font() {
        if (font == null) {
            Display display = Display.getCurrent();
            int points = Math.round(size * CanvasPen.FINE * (Util.isMac() ? 1 : 0.75f));
            font = new Font(display, display.getSystemFont().getFontData()[0].getName(), points,
                    bold ? SWT.BOLD : SWT.NORMAL);
            display.disposeExec(font::dispose);
        }
        return font;
    }

    public double width(String text) {
        return FigureUtilities.getStringExtents(text, font()).width / (double) CanvasPen.FINE;
    }

    /** The text in lines no wider than the width, except where one word is. */
    public List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R", -1)) {
            String line = "";
            for (String word : paragraph.split("[ \t]")) {
                String longer = line.isEmpty() ? word : line + " " + word;
                if (line.isEmpty() || width(longer) <= width) {
                    line = longer;
                } else {
                    lines.add(line);
                    line = word;
                }
            }
            lines.add(line);
        }
        return lines;
    }

    /** The text, cut short with an ellipsis if it is wider than the width. */
    public String fit(String text, double width) {
        String shown = text;
        int kept = Math.min(text.codePointCount(0, text.length()), (int) width);
        while (kept > 0 && width(shown) > width) {
            shown = text.substring(0, text.offsetByCodePoints(0, --kept)) + "…";
        }
        return shown;
    }
}

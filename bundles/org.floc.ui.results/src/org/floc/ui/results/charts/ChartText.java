package org.floc.ui.results.charts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.floc.report.Pen;
import org.floc.ui.theme.Theme;

/** Text in pictures. */
public final class ChartText {
    private ChartText() {
    }

    public static Font small() {
        return Theme.font(0.85, SWT.NORMAL);
    }

    /** The text, or as much of it as fits before an ellipsis. */
    public static String fitted(GC gc, String text, int width) {
        return Pen.fitted(text, width, shown -> gc.stringExtent(shown).x);
    }

    /** Writes a text in the middle of a stretch, or nothing if that is too narrow. */
    public static void centreIfFitting(GC gc, String text, int left, int width, int top) {
        int spare = width < 12 ? 0 : width - gc.stringExtent(text).x;
        if (spare >= 4) {
            gc.drawString(text, left + spare / 2, top, true);
        }
    }
}

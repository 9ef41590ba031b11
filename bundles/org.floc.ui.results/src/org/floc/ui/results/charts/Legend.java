package org.floc.ui.results.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swtchart.LineStyle;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Says what the colours and the dashes of a picture stand for, in as many lines as that takes. */
final class Legend {
    /** How the curves of each run are drawn, in SWT's terms and in SWTChart's. */
    private static final int[] DASHES = {SWT.LINE_SOLID, SWT.LINE_DASH, SWT.LINE_DOT, SWT.LINE_DASHDOT,
            SWT.LINE_DASHDOTDOT};
    private static final int SAMPLE = 14;

    /** An entry without dashes is a block of colour. */
    private record Entry(String text, Color colour, OptionalInt dashes) {
    }

    private final List<Entry> entries = new ArrayList<>();

    Legend(Picture picture) {
        if (picture.isTimed()) {
            picture.curves().stream().filter(curve -> curve.run() == 0).forEach(curve -> entries.add(new Entry(
                    picture.units().size() > 1 ? curve.header() : curve.name(),
                    Theme.series(curve.colour()), curve.line() ? OptionalInt.of(SWT.LINE_SOLID)
                            : OptionalInt.empty())));
        }
        for (int run = 0; picture.runs().size() > 1 && run < picture.runs().size(); run++) {
            entries.add(picture.isTimed() ? new Entry(picture.runs().get(run), Tone.TEXT.color(),
                    OptionalInt.of(DASHES[dashes(run)]))
                    : new Entry(picture.runs().get(run), Theme.series(run), OptionalInt.empty()));
        }
    }

    static LineStyle style(int run) {
        return List.of(LineStyle.SOLID, LineStyle.DASH, LineStyle.DOT, LineStyle.DASHDOT, LineStyle.DASHDOTDOT)
                .get(dashes(run));
    }

    private static int dashes(int run) {
        return run == 0 ? 0 : 1 + (run - 1) % (DASHES.length - 1);
    }

    /** Returns the height that it takes. With the pen lifted it only measures. */
    int draw(GC gc, int width, int top, boolean penDown) {
        gc.setFont(ChartText.small());
        int line = gc.getFontMetrics().getHeight() + 2;
        int x = 8;
        int y = 4;
        for (Entry entry : entries) {
            int room = SAMPLE + 4 + gc.stringExtent(entry.text()).x;
            if (x > 8 && x + room > width) {
                x = 8;
                y += line;
            }
            if (penDown) {
                draw(gc, entry, x, top + y, line / 2 - 1);
            }
            x += room + 12;
        }
        return entries.isEmpty() ? 0 : y + line;
    }

    private static void draw(GC gc, Entry entry, int x, int y, int middle) {
        gc.setForeground(entry.colour());
        gc.setBackground(entry.colour());
        gc.setLineWidth(2);
        entry.dashes().ifPresentOrElse(dashes -> {
            gc.setLineStyle(dashes);
            gc.drawLine(x, y + middle, x + SAMPLE, y + middle);
        }, () -> gc.fillRoundRectangle(x + 4, y + middle - 5, 10, 10, 3, 3));
        gc.setForeground(Tone.TEXT.color());
        gc.drawString(entry.text(), x + SAMPLE + 4, y, true);
    }
}

package org.floc.ui.editor.drawing;

import java.util.Arrays;

import org.floc.model.symbol.Contour;

/** Cuts an outline into dashes. SWT's own are measured differently on each system. Curves are taken as chords. */
final class Dashes {
    private static final double MOST_PER_LINE = 2000;

    private Dashes() {
    }

    static Contour of(Contour outline, double... pattern) {
        Contour dashes = new Contour();
        double[] from = {0, 0};
        int index = 0;
        double left = pattern[0];
        for (Contour.Step step : outline.steps()) {
            if (step.command() == 'Z') {
                continue;
            }
            double[] to = Arrays.copyOfRange(step.xy(), step.xy().length - 2, step.xy().length);
            double length = step.command() == 'M' ? 0 : Math.hypot(to[0] - from[0], to[1] - from[1]);
            for (double done = 0; done < length;) {
                double run = Math.min(left, length - done);
                if (index % 2 == 0) {
                    double dx = (to[0] - from[0]) / length;
                    double dy = (to[1] - from[1]) / length;
                    dashes.then(from[0] + dx * done, from[1] + dy * done, from[0] + dx * (done + run),
                            from[1] + dy * (done + run));
                }
                done += run;
                left -= run;
                if (left <= 0) {
                    left = Math.max(pattern[++index % pattern.length], length / MOST_PER_LINE);
                }
            }
            from = to;
        }
        return dashes;
    }
}

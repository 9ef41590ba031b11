package org.floc.ui.results.charts;

import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** A chart that shows a stretch of its axis. */
public interface Zoomable {
    /** What one step in leaves of the stretch in view. */
    double STEP = 0.75;

    /** All that there is along the axis. */
    Span whole();

    /** The stretch that is in view. */
    Span view();

    /** Shows as much of the stretch as lies in the whole. */
    void zoom(Span view);

    /** Whether its axis is the time of a run. */
    boolean isTimed();

    default void fit() {
        zoom(whole());
    }

    /** The stretch of time in view, if that is not all of it. */
    default Optional<Span> zoomed() {
        return Optional.of(view()).filter(span -> isTimed() && !span.equals(whole()));
    }

    /** Zooms to what was in view of another chart, if this one has that time too. */
    default void keepZoom(Span span) {
        if (isTimed() && whole().holds(span.middle())) {
            zoom(span);
        }
    }

    /** A step in or out for a turn of the wheel, about a value that stays where it is. */
    default void zoomByWheel(Event wheel, double about) {
        zoom(view().scaled(Math.pow(STEP, Math.signum(wheel.count)), about));
    }

    /** The keys + and - zoom, and Home shows all. Any other does nothing. */
    default void zoomByKey(Event key) {
        if (key.character == '+' || key.character == '-') {
            zoom(view().scaled(key.character == '+' ? STEP : 1 / STEP, view().middle()));
        } else if (key.keyCode == SWT.HOME) {
            fit();
        }
    }
}

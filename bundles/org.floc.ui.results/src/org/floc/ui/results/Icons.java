package org.floc.ui.results;

import java.util.Locale;

import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.floc.api.result.Verdict;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;

/** The icons of this bundle, which are not to be disposed. */
public enum Icons {
    RUN, STOP, PLAY, PAUSE, REWIND, FIT, EXPORT, OVERLAY, STALE, BLANK, DONE, BROKEN, OPEN, VIEWS, MACHINES,
    SWAP, RESUME;

    public Image image() {
        return Theme.icon(Icons.class, name().toLowerCase(Locale.ROOT));
    }

    /** Only a verdict that the permit is met gets the tick. */
    public static Image of(Verdict verdict) {
        return switch (verdict.status()) {
            case MET -> Theme.icon("ok");
            case BROKEN -> BROKEN.image();
            case PARTLY_JUDGED, NOT_JUDGED -> OPEN.image();
            case NOT_APPLICABLE -> DONE.image();
        };
    }

    /** A button with this icon. */
    public ToolItem tool(ToolBar bar, String tip, Runnable action) {
        return Widgets.tool(bar, image(), tip, action);
    }
}

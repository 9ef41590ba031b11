package org.floc.ui.results;

import java.util.Locale;

import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;

/** The icons of this bundle, which are not to be disposed. */
public enum Icons {
    RUN, STOP, PLAY, PAUSE, REWIND, FIT, EXPORT, OVERLAY, STALE, BLANK, DONE, VIEWS, MACHINES;

    public Image image() {
        return Theme.icon(Icons.class, name().toLowerCase(Locale.ROOT));
    }

    /** A button with this icon. */
    public ToolItem tool(ToolBar bar, String tip, Runnable action) {
        return Widgets.tool(bar, image(), tip, action);
    }
}

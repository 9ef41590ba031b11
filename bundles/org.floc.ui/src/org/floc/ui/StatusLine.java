package org.floc.ui;

import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.floc.ui.internal.WindowAdvisor;
import org.floc.ui.theme.Theme;

/** The line at the foot of the window. What it says fades after a while. */
public final class StatusLine {
    private static final int SHOWN_MILLISECONDS = 12_000;
    private static final Runnable CLEAR = () -> say("");

    private StatusLine() {
    }

    public static void say(String text) {
        show(null, text);
    }

    /** Says why something cannot be done. */
    public static void refuse(String reason) {
        show(Theme.icon("error"), reason);
    }

    private static void show(Image icon, String text) {
        WindowAdvisor.statusLine().setMessage(icon, text);
        Display.getCurrent().timerExec(text.isEmpty() ? -1 : SHOWN_MILLISECONDS, CLEAR);
    }
}

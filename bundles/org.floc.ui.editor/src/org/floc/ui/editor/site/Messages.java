package org.floc.ui.editor.site;

import org.eclipse.osgi.util.NLS;

/** The texts of messages.properties. */
public final class Messages extends NLS {
    public static String choose;
    public static String design;
    public static String hint;
    public static String how;
    public static String open;
    public static String permit;
    public static String prices;
    public static String sewage;
    public static String starting;
    public static String step;
    public static String title;
    public static String unit;
    public static String value;
    public static String working;
    public static String works;

    static {
        initializeMessages("org.floc.ui.editor.site.messages", Messages.class);
    }

    private Messages() {
    }
}

package org.floc.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of messages.properties. */
public final class Messages extends NLS {
    public static String cannotRemember;
    public static String change;
    public static String checkFailed;
    public static String checking;
    public static String chooseFile;
    public static String defaultIs;
    public static String formHint;
    public static String noDisplay;
    public static String noNativeTheme;
    public static String noPlant;
    public static String noProblems;
    public static String problemCount;
    public static String problems;
    public static String product;
    public static String unstorable;
    public static String untitled;

    static {
        initializeMessages("org.floc.ui.internal.messages", Messages.class);
    }

    private Messages() {
    }
}

package org.floc.ui.internal;

import org.eclipse.osgi.util.NLS;

/** The texts of messages.properties. */
public final class Messages extends NLS {
    public static String about;
    public static String adjustPaths;
    public static String asSystem;
    public static String brokenAdvice;
    public static String cannotKeep;
    public static String cannotOpen;
    public static String cannotRemember;
    public static String cannotWrite;
    public static String change;
    public static String checkFailed;
    public static String checking;
    public static String chooseFile;
    public static String clearIgnored;
    public static String dark;
    public static String defaultIs;
    public static String exported;
    public static String folderMissing;
    public static String formHint;
    public static String licence;
    public static String light;
    public static String locked;
    public static String newPlant;
    public static String nextStart;
    public static String no;
    public static String noDisplay;
    public static String noNativeTheme;
    public static String noPlant;
    public static String noProblems;
    public static String notSaved;
    public static String openElsewhere;
    public static String openPlant;
    public static String problemCount;
    public static String problems;
    public static String product;
    public static String purpose;
    public static String redone;
    public static String reload;
    public static String replaceFile;
    public static String restore;
    public static String straySetting;
    public static String tryAgain;
    public static String undone;
    public static String unstorable;
    public static String untitled;
    public static String version;
    public static String welcome;
    public static String writeDenied;
    public static String yes;

    static {
        initializeMessages("org.floc.ui.internal.messages", Messages.class);
    }

    private Messages() {
    }
}

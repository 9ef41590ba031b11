package org.floc.ui.results;

import org.eclipse.osgi.util.NLS;

/** The texts of messages.properties. */
public final class Messages extends NLS {
    public static String about;
    public static String across;
    public static String addFirst;
    public static String addStudy;
    public static String balances;
    public static String cancel;
    public static String cancelled;
    public static String cannotRun;
    public static String changeFrom;
    public static String changeOverride;
    public static String chart;
    public static String chooseColumn;
    public static String chooseRun;
    public static String clearChart;
    public static String closes;
    public static String compare;
    public static String dismiss;
    public static String doesNotClose;
    public static String duplicateStudy;
    public static String effluent;
    public static String export;
    public static String exportAll;
    public static String exportCsv;
    public static String exportPng;
    public static String exportReport;
    public static String exportXlsx;
    public static String exported;
    public static String failed;
    public static String figure;
    public static String figures;
    public static String findPath;
    public static String findRow;
    public static String findVariable;
    public static String finished;
    public static String fit;
    public static String folderInUse;
    public static String forget;
    public static String general;
    public static String input;
    public static String judgedOver;
    public static String keyFigures;
    public static String limitLine;
    public static String meansBod;
    public static String meansCod;
    public static String meansTkn;
    public static String meansTn;
    public static String meansTp;
    public static String meansTss;
    public static String mendFirst;
    public static String moment;
    public static String nameNeeded;
    public static String nameTaken;
    public static String noLimit;
    public static String noResults;
    public static String noSettings;
    public static String outOfMemory;
    public static String overLimit;
    public static String overlay;
    public static String overrideHelp;
    public static String overrides;
    public static String overridesNote;
    public static String pause;
    public static String pickSolver;
    public static String play;
    public static String provenance;
    public static String removeStudy;
    public static String renameStudy;
    public static String run;
    public static String running;
    public static String settings;
    public static String speed;
    public static String stale;
    public static String staleTip;
    public static String starting;
    public static String stopPlaying;
    public static String stopped;
    public static String straySetting;
    public static String studyGone;
    public static String summary;
    public static String time;
    public static String unexpected;
    public static String upright;
    public static String usualCharts;
    public static String viewEffluent;
    public static String viewFirst;
    public static String viewFlows;
    public static String viewLevels;
    public static String viewNutrients;
    public static String viewOxygen;
    public static String viewPermit;
    public static String viewSolids;
    public static String withinLimit;

    static {
        initializeMessages("org.floc.ui.results.messages", Messages.class);
    }

    private Messages() {
    }
}

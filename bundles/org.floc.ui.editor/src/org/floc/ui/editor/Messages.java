package org.floc.ui.editor;

import org.eclipse.osgi.util.NLS;

/** The texts of messages.properties. */
public final class Messages extends NLS {
    public static String addMenu;
    public static String addPhase;
    public static String addRow;
    public static String addThing;
    public static String aeration;
    public static String align;
    public static String basin;
    public static String bend;
    public static String change;
    public static String changePhase;
    public static String clarifier;
    public static String clipboard;
    public static String control;
    public static String cycleSummary;
    public static String delete;
    public static String details;
    public static String diagram;
    public static String discardDraft;
    public static String discardForGood;
    public static String draftOffer;
    public static String drawing;
    public static String dropOnPort;
    public static String earlier;
    public static String editCycle;
    public static String editNote;
    public static String emptyHint;
    public static String emptyHintMore;
    public static String exportDiagram;
    public static String fileChanged;
    public static String fileGone;
    public static String flip;
    public static String fromFile;
    public static String general;
    public static String hours;
    public static String inletTip;
    public static String keepMine;
    public static String kinetics;
    public static String later;
    public static String layOut;
    public static String link;
    public static String linkCarries;
    public static String linkHint;
    public static String loadIt;
    public static String mixedSelection;
    public static String move;
    public static String name;
    public static String nameMissing;
    public static String nameTaken;
    public static String newPlant;
    public static String noBatchReactor;
    public static String note;
    public static String nothingToPaste;
    public static String off;
    public static String onDemand;
    public static String openPlant;
    public static String outletTip;
    public static String overwrite;
    public static String paste;
    public static String permit;
    public static String permitAndTariff;
    public static String permitHelp;
    public static String phase;
    public static String pricePerKwh;
    public static String quantity;
    public static String reacts;
    public static String recent;
    public static String reconnect;
    public static String reloaded;
    public static String removePhase;
    public static String removeRow;
    public static String rename;
    public static String resize;
    public static String restoreDraft;
    public static String save;
    public static String saveAs;
    public static String saved;
    public static String selectOne;
    public static String selectTwo;
    public static String selectedCount;
    public static String share;
    public static String shareCycle;
    public static String stageTip;
    public static String straighten;
    public static String streams;
    public static String tanks;
    public static String tariff;
    public static String tariffHelp;
    public static String toLevel;
    public static String unreadable;
    public static String welcomeLine;
    public static String welcomeTitle;

    static {
        initializeMessages("org.floc.ui.editor.messages", Messages.class);
    }

    private Messages() {
    }
}

package org.floc.ui.importing;

import org.eclipse.osgi.util.NLS;

/** The texts of messages.properties. */
public final class Messages extends NLS {
    public static String automatic;
    public static String chooseFile;
    public static String column;
    public static String comma;
    public static String dateOrder;
    public static String dateOrderHelp;
    public static String decimalMark;
    public static String decimalMarkHelp;
    public static String edit;
    public static String encoding;
    public static String encodingHelp;
    public static String file;
    public static String fileHelp;
    public static String finish;
    public static String flags;
    public static String gaps;
    public static String ignore;
    public static String leftOut;
    public static String line;
    public static String noPrice;
    public static String noProbe;
    public static String noProbes;
    public static String point;
    public static String preview;
    public static String quantity;
    public static String quantityHelp;
    public static String range;
    public static String readAs;
    public static String reading;
    public static String reset;
    public static String sheet;
    public static String sheetHelp;
    public static String stamps;
    public static String stampsEnd;
    public static String stampsHelp;
    public static String stampsStart;
    public static String summary;
    public static String summaryFrom;
    public static String tags;
    public static String text;
    public static String time;
    public static String timeColumn;
    public static String timeColumnHelp;
    public static String timeUnit;
    public static String timeUnitHelp;
    public static String timeZone;
    public static String timeZoneHelp;
    public static String title;
    public static String unit;
    public static String unitHelp;
    public static String units;
    public static String values;
    public static String zoneOfPlant;

    static {
        initializeMessages("org.floc.ui.importing.messages", Messages.class);
    }

    private Messages() {
    }
}

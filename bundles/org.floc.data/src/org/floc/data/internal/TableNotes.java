package org.floc.data.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.floc.data.InputException;

/** Words the refusals and collects the warnings about one table, so that each starts with its place. */
public final class TableNotes {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 6;

    private final String file;
    private final String lineWord;
    private final List<String> warnings = new ArrayList<>();

    /** A part of a table that a message can point to. */
    public interface Place {
        String place();
    }

    public TableNotes(String file, String sheet) {
        this.file = sheet.isEmpty() ? file : file + ", sheet " + quote(sheet);
        this.lineWord = sheet.isEmpty() ? "line " : "row ";
    }

    /** The user's text, shortened and on one line. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("[\\p{Cc}\\p{Zl}]", " ") + '"';
    }

    public static String quote(List<String> texts) {
        return texts.stream().limit(LONGEST_LIST).map(TableNotes::quote).collect(Collectors.joining(", "))
                + (texts.size() > LONGEST_LIST ? " and " + (texts.size() - LONGEST_LIST) + " more" : "");
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    public String line(int line) {
        return lineWord + line;
    }

    public String cell(int line, Place column) {
        return line(line) + ", " + column.place();
    }

    public InputException refusal(String cause) {
        return new InputException(file + ": " + cause);
    }

    public InputException refusal(String cause, Throwable fault) {
        return new InputException(file + ": " + cause, fault);
    }

    public InputException refusal(String place, String cause) {
        return new InputException(file + ", " + place + ": " + cause);
    }

    public void warn(String text) {
        warnings.add(file + ": " + text);
    }

    public void warn(String place, String text) {
        warnings.add(file + ", " + place + ": " + text);
    }

    public List<String> warnings() {
        return warnings;
    }
}

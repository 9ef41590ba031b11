package org.floc.data.internal;

/** How often something was met in a file, and its first case, which is the one that a message shows. */
public final class Tally {
    private int count;
    private int line;
    private String text = "";

    public void add(int atLine, String cell) {
        if (count == 0) {
            line = atLine;
            text = cell;
        }
        count++;
    }

    public boolean any() {
        return count > 0;
    }

    public int count() {
        return count;
    }

    public int line() {
        return line;
    }

    public String quoted() {
        return TableNotes.quote(text);
    }

    /** The quoted first case, and the number of further ones. */
    public String cases() {
        return quoted() + (count > 1 ? " (and " + (count - 1) + " more)" : "");
    }
}

package org.floc.data.series;

/** How often something was met in a file, and its first case, which is the one that a message shows. */
final class Tally {
    private int count;
    private int line;
    private String text = "";

    void add(int atLine, String cell) {
        if (count == 0) {
            line = atLine;
            text = cell;
        }
        count++;
    }

    boolean any() {
        return count > 0;
    }

    int count() {
        return count;
    }

    int line() {
        return line;
    }

    String quoted() {
        return Report.quote(text);
    }

    /** The quoted first case, and the number of further ones. */
    String cases() {
        return quoted() + (count > 1 ? " (and " + (count - 1) + " more)" : "");
    }
}

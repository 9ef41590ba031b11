package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.List;

/** A part of a header that stands in brackets, from its opening one to just after its closing one. */
record Brackets(int from, int to) {
    /** Those that no others enclose, the last first. */
    static List<Brackets> in(String text) {
        List<Brackets> found = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            if ("([{".indexOf(text.charAt(i)) >= 0) {
                from = depth++ == 0 ? i : from;
            } else if (")]}".indexOf(text.charAt(i)) >= 0 && depth > 0 && --depth == 0) {
                found.addFirst(new Brackets(from, i + 1));
            }
        }
        return found;
    }

    String of(String text) {
        return text.substring(from, to);
    }

    /** The header without this part, and without what joined it on. */
    String outside(String text) {
        return (text.substring(0, from).replaceFirst("[ /_,]+$", "") + " " + text.substring(to).strip()).strip();
    }
}

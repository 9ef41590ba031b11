package org.floc.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

import com.google.gson.GsonBuilder;

/** All text leaves through here, so that no character from a file can steer the terminal. */
final class SafeOutput {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");
    private static final int WIDTH = 100;
    private static final int LEAST_WRAP = 40;

    private final PrintStream out;
    private final PrintStream err;

    SafeOutput(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    /** Spells control characters as JSON does, so that JSON stays valid and keeps its meaning. */
    static String visible(String text) {
        return CONTROL.matcher(text)
                .replaceAll(found -> String.format(Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
    }

    /** A number with its noun, which takes an s unless there is one. */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    void line(String text) {
        out.println(visible(text));
    }

    void heading(String text) {
        line("");
        line(text);
    }

    /** Indented columns. The one with the given index is flush right, and the last is wrapped between words. */
    void table(List<List<String>> rows, int flushRight) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        rows.forEach(row -> Arrays.setAll(widths,
                i -> i < row.size() ? Math.max(widths[i], visible(row.get(i)).length()) : widths[i]));
        for (List<String> row : rows) {
            var start = new StringBuilder("  ");
            for (int i = 0; i < row.size() - 1; i++) {
                String cell = visible(row.get(i));
                String padding = " ".repeat(widths[i] - cell.length());
                start.append(i == flushRight ? padding + cell + " " : cell + padding + "  ");
            }
            wrap(start.toString(), row.getLast());
        }
    }

    void table(List<List<String>> rows) {
        table(rows, -1);
    }

    private void wrap(String start, String text) {
        int end = Math.max(WIDTH, start.length() + LEAST_WRAP);
        var line = new StringBuilder(start);
        for (String word : text.split("[ \n]")) {
            if (line.length() > start.length() && line.length() + word.length() > end) {
                line(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(start.length()));
            }
            line.append(word).append(' ');
        }
        line(line.toString().stripTrailing());
    }

    /** Takes maps, lists, text, numbers and switches. */
    void json(Object value) {
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().serializeNulls().create().toJson(value).lines()
                .forEach(this::line);
    }

    void warn(String message) {
        tell("floc: warning: ", message);
    }

    void error(String message) {
        tell("floc: ", message);
    }

    void trace(Throwable failure) {
        var text = new StringWriter();
        failure.printStackTrace(new PrintWriter(text));
        tell("", text.toString().replace("\t", "    "));
    }

    private void tell(String prefix, String message) {
        String.valueOf(message).lines().forEach(line -> err.println(prefix + visible(line)));
    }
}

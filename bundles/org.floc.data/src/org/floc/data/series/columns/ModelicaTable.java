package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.floc.data.series.cells.Row;

/** The line that declares a table in one of Modelica's text files, such as {@code double tab1(3,4) # remark}. */
public final class ModelicaTable {
    private static final Pattern DECLARATION =
            Pattern.compile("(?:double|float) +\\w+ ?\\( ?\\d+[ ,]+(\\d{1,4}) ?\\)(?: *#(.*))?");

    private ModelicaTable() {
    }

    public static boolean isDeclaredBy(Row row) {
        return declaration(row).matches();
    }

    /** A declaration is a header only through the names with which its remark ends, one for each column. */
    static Row asHeader(Row row) {
        Matcher declaration = declaration(row);
        if (!declaration.matches()) {
            return row;
        }
        List<String> words = new ArrayList<>();
        for (String word : Objects.requireNonNullElse(declaration.group(2), "").strip().split("[\\s\",;:()]+")) {
            words.add(word.startsWith("[") && !words.isEmpty() ? words.removeLast() + " " + word : word);
        }
        List<String> names = words.subList(Math.max(0, words.size() - Integer.parseInt(declaration.group(1))),
                words.size());
        boolean named = names.size() == Integer.parseInt(declaration.group(1)) && !names.isEmpty()
                && Heading.of(0, names.getFirst(), "").namesTime();
        return new Row(row.line(), named ? names : List.of("#"), row.typed());
    }

    private static Matcher declaration(Row row) {
        boolean possible = row.cell(0).startsWith("double") || row.cell(0).startsWith("float");
        return DECLARATION.matcher(possible ? String.join(" ", row.filled()) : "");
    }
}

package org.floc.tests.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.tests.simulation.Expect;

/** A place in the documentation that states figures, in the notation of {@code figures.txt}. */
record Passage(Path page, String template) {
    private static final String NUMBER = "\\d+(?:,\\d{3})*(?:\\.\\d+)?";
    private static final Pattern PIECE = Pattern.compile("\\{([^}]+)}|#|\\.{3}|\\s+|.");
    private static final Pattern CELL = Pattern.compile("([\\w-]+)\\[(.+),(.+)]");

    /** The one place on the page, with a group for each figure. */
    MatchResult find() throws IOException {
        String pattern = PIECE.matcher(template).results().map(piece -> piece.group(1) != null ? "(" + NUMBER + ")"
                : switch (piece.group()) {
                    case "#" -> NUMBER;
                    case "..." -> "[^|]*";
                    default -> piece.group().isBlank() ? "\\s*" : Pattern.quote(piece.group());
                }).collect(Collectors.joining());
        List<MatchResult> places = Pattern.compile(pattern).matcher(Files.readString(page)).results().toList();
        assertEquals(1, places.size(), () -> "Bring figures.txt up to date. Places in " + page + " like " + template);
        return places.getFirst();
    }

    /** A line for each figure that is off by more than one in its last digit. It may put the right ones in. */
    List<String> misses(Result result, boolean rewrite) throws IOException {
        MatchResult place = find();
        List<String> formulas = PIECE.matcher(template).results().map(piece -> piece.group(1))
                .filter(Objects::nonNull).toList();
        StringBuilder text = new StringBuilder(Files.readString(page));
        List<String> misses = new ArrayList<>();
        for (int k = formulas.size(); k > 0; k--) {
            String stated = place.group(k);
            BigDecimal number = new BigDecimal(stated.replace(",", ""));
            // The zeros of 16,150 only fill it up.
            int scale = stated.matches(".*,\\d+") ? number.stripTrailingZeros().scale() : number.scale();
            BigDecimal found = BigDecimal.valueOf(value(formulas.get(k - 1), result));
            if (found.subtract(number).abs().compareTo(BigDecimal.ONE.scaleByPowerOfTen(-scale)) > 0) {
                misses.add(page.getFileName() + " states " + stated + " for " + formulas.get(k - 1) + ", which is "
                        + found.floatValue());
                String form = (stated.contains(",") ? "%,." : "%.") + Math.max(0, scale) + "f";
                text.replace(place.start(k), place.end(k),
                        String.format(Locale.ROOT, form, found.setScale(scale, RoundingMode.HALF_UP)));
            }
        }
        if (rewrite && !misses.isEmpty()) {
            Files.writeString(page, text);
        }
        return misses;
    }

    private static double value(String formula, Result result) {
        String[] words = formula.split(" ");
        double value = operand(words[0], result);
        for (int k = 1; k < words.length; k += 2) {
            double next = operand(words[k + 1], result);
            value = switch (words[k]) {
                case "-" -> value - next;
                case "*" -> value * next;
                case "/" -> value / next;
                default -> throw new IllegalArgumentException(formula);
            };
        }
        return value;
    }

    private static double operand(String word, Result result) {
        Matcher cell = CELL.matcher(word);
        if (!cell.matches()) {
            return word.matches(NUMBER) ? Double.parseDouble(word) : Expect.metric(result, word);
        }
        Table table = result.tables().get(cell.group(1));
        return (Double) table.rows().stream().filter(row -> row.getFirst().equals(cell.group(2))).findFirst()
                .orElseThrow().get(table.columns().stream().map(Column::name).toList().indexOf(cell.group(3)));
    }
}

package org.floc.solver.analysis.sensitivity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the runs of a batch had to say, counted by kind. Messages that differ only in their numbers are of one kind. */
final class RunMessages {
    /** The digits of a name, as in tank2, are no number. */
    private static final Pattern NUMBER = Pattern.compile("-?(?<![\\p{L}_\\d])\\d+(\\.\\d+)?(e-?\\d+)?");
    private static final int MOST_VALUES = 6;

    private final IntFunction<Map<String, String>> values;
    private final Map<String, Tally> kinds = new LinkedHashMap<>();
    private int runs;

    /** The first message of a kind, and its run. */
    private record Tally(int count, int run, String text) {
    }

    /** The values are those of each run. */
    RunMessages(IntFunction<Map<String, String>> values) {
        this.values = values;
    }

    void add(int run, List<String> messages) {
        runs += messages.isEmpty() ? 0 : 1;
        Map<String, String> own = new LinkedHashMap<>();
        messages.forEach(text -> own.putIfAbsent(kind(text), text));
        own.forEach((kind, text) -> kinds.merge(kind, new Tally(1, run, text),
                (first, next) -> new Tally(first.count() + 1, first.run(), first.text())));
    }

    private static String kind(String message) {
        return NUMBER.matcher(message).replaceAll("#");
    }

    /** How many runs said anything. */
    int runs() {
        return runs;
    }

    String first() {
        Tally first = kinds.values().iterator().next();
        return "The first is " + name(first.run()) + ": " + first.text();
    }

    /** Tells each kind, the commonest first. One that has been told already is left out if all runs agree on it. */
    void tell(long size, List<String> told, Consumer<String> warnings) {
        Set<String> known = told.stream().map(RunMessages::kind).collect(Collectors.toSet());
        kinds.entrySet().stream().filter(kind -> kind.getValue().count() < size || !known.contains(kind.getKey()))
                .map(Map.Entry::getValue).sorted(Comparator.comparingInt(tally -> -tally.count()))
                .forEach(tally -> warnings.accept("In " + tally.count() + " of " + size + " runs, first in "
                        + name(tally.run()) + ": " + tally.text()));
    }

    private String name(int run) {
        Map<String, String> changes = values.apply(run);
        return "run " + (run + 1) + (changes.size() > MOST_VALUES ? "" : changes.entrySet().stream()
                .map(Object::toString).collect(Collectors.joining(", ", " (", ")")));
    }
}

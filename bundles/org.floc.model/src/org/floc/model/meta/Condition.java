package org.floc.model.meta;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What other values must be for an attribute or a setting to act. Semicolons part requirements that must all hold, and
 * each may have alternatives with {@code or} between them. The empty text always holds.
 *
 * <ul>
 * <li>{@code kind=fill|decant}: it is one of these. {@code cycles=}: it is empty.
 * <li>{@code search!=none}: it is none of these. {@code series!=}: it is given.
 * <li>{@code judgedDays<=days}: the first number is not above the second, or one of them is empty.
 * <li>{@code #objectives!=1}: a name after {@code #} stands for the length of that list.
 * </ul>
 */
public record Condition(String text) {
    private static final Pattern TEST = Pattern.compile("(#?[\\w.-]+)(=|!=|<=)([\\w.|-]*)");

    /** Throws an {@link IllegalArgumentException} if the text is no condition. */
    public Condition {
        requirements(text).flatMap(Condition::tests).forEach(Condition::parts);
    }

    /** The names that it asks for, without any {@code #}. */
    public List<String> names() {
        return requirements(text).flatMap(Condition::tests).map(Condition::parts)
                .flatMap(test -> "<=".equals(test.group(2)) ? Stream.of(test.group(1), test.group(3))
                        : Stream.of(test.group(1).replace("#", ""))).distinct().toList();
    }

    /**
     * The first requirement that does not hold.
     *
     * @param values gives each value as it would be typed, and empty text for one that is left out
     */
    public Optional<NoEffect> unmet(UnaryOperator<String> values) {
        return requirements(text).map(each -> tests(each).map(test -> unmet(parts(test), values)).toList())
                .filter(failures -> failures.stream().allMatch(Optional::isPresent)).findFirst()
                .map(failures -> new NoEffect(joined(failures, NoEffect::because, " and "),
                        joined(failures, NoEffect::remedy, " or ")));
    }

    private static Optional<NoEffect> unmet(Matcher test, UnaryOperator<String> values) {
        String actual = values.apply(test.group(1));
        String name = !test.group(1).startsWith("#") ? test.group(1)
                : "the number of " + Labels.words(test.group(1).substring(1)).toLowerCase(Locale.ROOT);
        String wanted = test.group(3);
        if ("<=".equals(test.group(2))) {
            String most = values.apply(wanted);
            return actual.isEmpty() || most.isEmpty() || Double.parseDouble(actual) <= Double.parseDouble(most)
                    ? Optional.empty()
                    : Optional.of(new NoEffect("it is above " + wanted + ", which is " + most, "raise " + wanted));
        }
        boolean listed = List.of(wanted.split("\\|")).contains(actual);
        String state = name + " is " + (actual.isEmpty() ? "empty" : actual);
        if ("!=".equals(test.group(2))) {
            return listed ? Optional.of(new NoEffect(state, (wanted.isEmpty() ? "give " : "change ") + name))
                    : Optional.empty();
        }
        return listed ? Optional.empty() : Optional.of(new NoEffect(state, wanted.isEmpty() ? "clear " + name
                : "set " + name + " to " + wanted.replaceFirst("\\|(?!.*\\|)", " or ").replace("|", ", ")));
    }

    private static String joined(List<Optional<NoEffect>> failures, Function<NoEffect, String> part, String between) {
        return failures.stream().flatMap(Optional::stream).map(part).collect(Collectors.joining(between));
    }

    private static Stream<String> requirements(String text) {
        return Stream.of(text.split(";")).map(String::strip).filter(each -> !each.isEmpty());
    }

    private static Stream<String> tests(String requirement) {
        return Stream.of(requirement.split(" or "));
    }

    private static Matcher parts(String test) {
        Matcher parts = TEST.matcher(test);
        if (!parts.matches()) {
            throw new IllegalArgumentException("\"" + test + "\" is no condition");
        }
        return parts;
    }
}

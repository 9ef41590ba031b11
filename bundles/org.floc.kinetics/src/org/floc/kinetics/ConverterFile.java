package org.floc.kinetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.data.InputException;

/** What a converter's file states. Its form is checked here, and its names once the two models are known. */
final class ConverterFile {
    static final int VERSION = 1;
    private static final int MAX_LINES = 2000;
    private static final Pattern VERSION_LINE = Pattern.compile("(?m)^\\h*version\\h*=([^#\\r\\n]*)");
    private static final Pattern LAST_NAME = Pattern.compile("(?<![\\p{L}\\d_.])[\\p{L}_][\\p{L}\\d_.]*$");

    /** A formula with the line that states it. */
    record Line(Section.Entry entry, Formula formula) {
    }

    /**
     * A step.
     *
     * @param give the share of each product, by its name
     * @param balance for each coefficient that is left to conservation, the choices to try in turn
     * @param warning what to say if it runs, or nothing
     */
    record Step(Section section, List<String> take, Map<String, Formula> give, List<List<Reaction.Unknown>> balance,
            String warning) {
        /** Whether it can take from something. */
        boolean uses(String name) {
            return take.contains(name)
                    || balance.stream().flatMap(List::stream).anyMatch(each -> each.component().equals(name));
        }
    }

    final String source;
    final Map<String, String> about = new LinkedHashMap<>();
    final List<String> absent = new ArrayList<>();
    /** What each pool and each gas holds. */
    final Map<Section.Entry, Map<String, Formula>> pools = new LinkedHashMap<>();
    final Map<Section.Entry, Map<String, Formula>> gases = new LinkedHashMap<>();
    final List<Step> steps = new ArrayList<>();
    final List<Line> defaults = new ArrayList<>();
    final List<Line> terms = new ArrayList<>();
    final List<Line> set = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    ConverterFile(String source, Collection<Section> sections) {
        this.source = source;
        if (sections.stream().mapToInt(section -> 1 + section.entries().size()).sum() > MAX_LINES) {
            throw new InputException(source + ": the converter is over the limit of " + MAX_LINES
                    + " lines. Remove some.");
        }
        for (Section section : sections) {
            switch (section.word()) {
                case "step" -> steps.add(readStep(section));
                case "pools" -> section.each(entry -> pools.put(newName(entry), contents(entry)));
                case "gases" -> section.each(entry -> gases.put(newName(entry), contents(entry)));
                case "vessel" -> section.each(into(defaults));
                case "terms" -> section.each(entry -> into(terms).accept(newName(entry)));
                case "set" -> section.each(into(set));
                default -> section.each(this::readAbout);
            }
        }
    }

    /** Comes before all else, since a file of a later version may hold anything. */
    static void checkVersion(String text, String source) {
        Matcher line = VERSION_LINE.matcher(text);
        if (!line.find()) {
            throw new InputException(source + ": a converter starts with the heading [converter] and the line "
                    + "version = " + VERSION + ".");
        }
        String version = line.group(1).replace('\u00a0', ' ').strip();
        if (!version.equals(String.valueOf(VERSION))) {
            throw new InputException(source + ": the converter is of version \"" + version + "\", but this Floc reads "
                    + "version " + VERSION + ". Use a newer Floc, or correct the line.");
        }
    }

    private void readAbout(Section.Entry entry) {
        about.put(Phrases.known(entry.key(), List.of("version", "name", "description", "extends", "absent"),
                "is not a key of [converter]"), entry.value());
        if ("absent".equals(entry.key())) {
            absent.addAll(list(entry.value()));
        }
    }

    private static Consumer<Section.Entry> into(List<Line> lines) {
        return entry -> lines.add(new Line(entry, FormulaParser.parse(entry.value())));
    }

    private Section.Entry newName(Section.Entry entry) {
        names.add(Phrases.newName(entry.key(), names::contains));
        return entry;
    }

    private static Map<String, Formula> contents(Section.Entry entry) {
        return Phrases.keyed(Phrases.split(entry.value()), Content.LOADS.stream().map(Content::symbol).toList(),
                "is no content that a converter follows", FormulaParser::parse);
    }

    private static List<String> list(String text) {
        return Phrases.split(text).stream().map(String::strip).toList();
    }

    private static Step readStep(Section section) {
        List<String> take = new ArrayList<>();
        Map<String, Formula> give = new LinkedHashMap<>();
        List<List<Reaction.Unknown>> balance = new ArrayList<>();
        section.each(entry -> {
            switch (Phrases.known(entry.key(), List.of("take", "give", "balance", "warning"), "is no key of a step")) {
                case "take" -> take.addAll(list(entry.value()));
                case "give" -> list(entry.value()).forEach(product -> readProduct(product, give));
                case "balance" -> list(entry.value()).forEach(choices -> balance.add(Arrays
                        .stream(choices.split("\\|", -1)).map(text -> Phrases.balanced(text, name -> name)).toList()));
                default -> { }
            }
        });
        if (take.isEmpty() || Stream.of(give.keySet(), balance).allMatch(Collection::isEmpty)) {
            throw section.error("[step " + section.title() + "] needs a line take = COMPONENT, and a line give = "
                    + "COMPONENT or balance = COMPONENT.");
        }
        return new Step(section, take, give, balance,
                Optional.ofNullable(section.entries().get("warning")).map(Section.Entry::value).orElse(""));
    }

    private static void readProduct(String text, Map<String, Formula> give) {
        Matcher name = LAST_NAME.matcher(text);
        if (!name.find()) {
            throw new InputException("products are written with their shares, as in 0.7 out.X_li, 0.3 out.X_ch.");
        }
        String share = text.substring(0, name.start()).strip().replaceFirst("\\*$", "");
        if (give.put(name.group(), FormulaParser.parse(share.isEmpty() ? "1" : share)) != null) {
            throw new InputException(name.group() + " is given twice. Remove one.");
        }
    }
}

package org.floc.api.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.Items;
import org.floc.api.Setting;
import org.floc.data.InputException;
import org.floc.model.Assignment;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Header;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Sensor;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Logs;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleTraits;
import org.floc.model.meta.Labels;

/**
 * Renames a part of a plant, and each mention of it in overrides and in the text settings of studies and controllers.
 * A setting's name tells what it lists: studies, metrics, or else paths and elements.
 */
public final class Renaming {
    private static final Set<String> OF_STUDIES = Set.of("study", "studies");
    private static final Set<String> OF_METRICS =
            Set.of("metrics", "objective", "objectives", "constraints", "pick");
    private static final Set<String> LISTS =
            Set.of("studies", "metrics", "objectives", "constraints", "curves", "probes", "maintenance", "running");
    /** These hold one name, and so no semicolon in them needs a backslash. */
    private static final Set<String> SINGLE = Set.of("study", "reactor", "header");
    private static final String ENTRY = "(?:^|(?<!\\\\)[;,\\n])\\s*+";
    /** As in {@code max mean.}. What follows the three words that are excepted is no element. */
    private static final String METRIC = ENTRY + "(?:max\\s++)?(?!effluent\\.|balance\\.|energy\\.)\\w++\\.";

    private Renaming() {
    }

    public static void rename(Plant plant, Element element, String name) {
        String old = element.getName();
        if (!Labels.isBlank(old)) {
            List<String> names = plant.getElements().stream().map(Element::getName).toList();
            String mention = mention(old, names);
            // Solvers are told reactors and headers by their bare names.
            String end = element instanceof Reactor || element instanceof Header ? "(?=$|[.;,\\s])" : "(?=\\.)";
            Pattern inPaths = Pattern.compile("(" + ENTRY + ")" + mention + end);
            Pattern inMetrics = Pattern.compile("(" + METRIC + ")" + mention + "(?=$|[.;,<>=\\s])");
            texts(plant).forEach((entry, setting) -> {
                if (!OF_STUDIES.contains(setting)) {
                    // The constraints of a controller are on paths, whether it holds them or a study overrides them.
                    boolean ofMetrics = OF_METRICS.contains(setting) && entry.eContainer() instanceof Study
                            && setting.equals(entry.getName());
                    entry.setValue(follow(ofMetrics ? inMetrics : inPaths, setting, entry.getValue(), name));
                }
            });
            Pattern owner = Pattern.compile("^()" + mention + "(?=\\.)");
            overrides(plant).forEach(override -> override.setName(replace(owner, override.getName(), name)));
            Logs.columns(plant).forEach(column -> column.setQuantity(
                    replace(Pattern.compile("((?:^|(?<!\\\\);)\\s*+)" + mention + "(?=\\.)"), column.getQuantity(),
                            Items.written(name))));
        }
        if (element instanceof Sensor && !Labels.isBlank(old)) {
            Plants.all(plant, BatchReactor.class)
                    .forEach(each -> new CycleTraits(each).followSensors(Collections.singletonMap(old, name)));
            overrides(plant).filter(override -> override.getName().matches(".*\\.(stormSensor|end\\d+\\.sensor)")
                    && old.equals(override.getValue())).forEach(override -> override.setValue(name));
        }
        element.setName(name);
    }

    public static void rename(Plant plant, Study study, String name) {
        if (!Labels.isBlank(study.getName())) {
            Pattern listed =
                    Pattern.compile("(" + ENTRY + ")" + literal(study.getName()) + "(?=\\s*(?:$|[;,\\n]))");
            texts(plant).forEach((entry, setting) -> {
                if (OF_STUDIES.contains(setting)) {
                    entry.setValue(follow(listed, setting, entry.getValue(), name));
                }
            });
        }
        study.setName(name);
    }

    /**
     * Makes a change to a phase, such as of its name, or of its kind if it has none. Paths that mean the phase follow.
     *
     * @throws InputException if a path would then fit two phases; the change itself has then been made
     */
    public static void following(Plant plant, Phase phase, Runnable change) {
        BatchReactor reactor = (BatchReactor) phase.eContainer();
        String old = Labels.name(phase);
        // Of several phases of one name, a path means the last.
        boolean wasMeant = namesakes(reactor, phase).getLast() == phase;
        change.run();
        String name = Labels.name(phase);
        if (name.equals(old)) {
            return;
        }
        String path = reactor.getName() + "." + name;
        boolean isMeant = namesakes(reactor, phase).getLast() == phase;
        List<Runnable> moves = wasMeant ? moves(plant, reactor, old, path) : List.of();
        if (namesakes(reactor, phase).size() > 1 && !(isMeant ? moves(plant, reactor, name, path) : moves).isEmpty()) {
            throw new InputException(reactor.getName() + " has another phase \"" + name + "\", and a study or a "
                    + "controller must tell the two apart. Give this one a name of its own.");
        }
        moves.forEach(Runnable::run);
        Pattern flag = Pattern.compile("((?:^|;)\\s*+" + literal(reactor.getName()) + "\\.phase\\.(?:[^;]+\\.\\.)?)"
                + literal(old) + "(?=\\s*(?:$|;)|\\.\\.)");
        Logs.columns(plant).forEach(column -> column.setQuantity(replace(flag, column.getQuantity(), name)));
    }

    private static List<Phase> namesakes(BatchReactor reactor, Phase phase) {
        return reactor.getPhases().stream().filter(each -> Labels.name(each).equals(Labels.name(phase))).toList();
    }

    /** For each entry that mentions a phase, what makes it say this path. A study with its own cycle has none. */
    private static List<Runnable> moves(Plant plant, BatchReactor reactor, String phase, String path) {
        Predicate<Assignment> usesCycle = entry -> !(entry.eContainer() instanceof Study study
                && Entries.texts(study.getOverrides()).containsKey(reactor.getName() + ".phases"));
        Pattern mention = Pattern.compile(
                "(" + ENTRY + ")" + literal(reactor.getName() + "." + phase)
                + "(?=(?:\\.end\\d++)?\\.\\w++(?!\\.\\w))");
        List<Runnable> moves = new ArrayList<>();
        texts(plant).forEach((entry, setting) -> {
            if (usesCycle.test(entry) && mention.matcher(entry.getValue()).find()) {
                moves.add(() -> entry.setValue(follow(mention, setting, entry.getValue(), path)));
            }
        });
        overrides(plant).filter(usesCycle).filter(entry -> mention.matcher(entry.getName()).lookingAt())
                .forEach(entry -> moves.add(() -> entry.setName(replace(mention, entry.getName(), path))));
        return moves;
    }

    /** Matches a name, unless a longer one stands there. */
    private static String mention(String name, List<String> names) {
        return names.stream().filter(other -> other != null && other.startsWith(name) && !other.equals(name))
                .map(other -> "(?!" + literal(other) + "(?:$|[.;,<>=\\s]))").collect(Collectors.joining())
                + literal(name);
    }

    /** Matches a name alone, or as it is written in a list. */
    private static String literal(String name) {
        return Stream.of(name.split(";", -1)).map(Pattern::quote).collect(Collectors.joining("\\\\?;"));
    }

    /** A comma or a colon in the name would change how a list without semicolons is parted, so that gets them. */
    private static String follow(Pattern mention, String setting, String text, String name) {
        boolean atRisk = LISTS.contains(setting) && name.matches(".*[,:].*") && !text.replace("\\;", "").contains(";")
                && mention.matcher(text).find();
        String parted = atRisk ? Items.of(text).stream().map(Items::written).collect(Collectors.joining("; ", "", ";"))
                : text;
        return replace(mention, parted, SINGLE.contains(setting) ? name : Items.written(name));
    }

    private static String replace(Pattern mention, String text, String name) {
        return mention.matcher(text).replaceAll(found -> Matcher.quoteReplacement(found.group(1) + name));
    }

    private static Stream<Assignment> overrides(Plant plant) {
        return plant.getStudies().stream().flatMap(study -> study.getOverrides().stream())
                .filter(override -> override.getName() != null);
    }

    /** Each stored value of a setting that is free text, with the name of that setting. */
    private static Map<Assignment, String> texts(Plant plant) {
        Map<Assignment, String> texts = new LinkedHashMap<>();
        plant.getStudies().forEach(study -> Catalog.declared(study)
                .forEach(setting -> collect(study.getSettings().stream(), "", setting, texts)));
        for (Element element : plant.getElements()) {
            if (element instanceof Controller controller) {
                for (Setting setting : Catalog.declared(controller)) {
                    collect(controller.getSettings().stream(), "", setting, texts);
                    collect(overrides(plant), controller.getName() + ".", setting, texts);
                }
            }
        }
        return texts;
    }

    private static void collect(Stream<Assignment> stored, String prefix, Setting setting,
            Map<Assignment, String> texts) {
        if (setting.type() == Setting.Type.TEXT || setting.type() == Setting.Type.LINES) {
            stored.filter(entry -> (prefix + setting.name()).equals(entry.getName()) && entry.getValue() != null)
                    .forEach(entry -> texts.put(entry, setting.name()));
        }
    }
}

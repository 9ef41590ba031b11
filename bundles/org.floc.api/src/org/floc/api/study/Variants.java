package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.Catalog;
import org.floc.api.Category;
import org.floc.api.Contribution;
import org.floc.api.Items;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Input;

/** The plants that the studies of a plant make of it. An input that acts in one of them is not in vain. */
final class Variants {
    /** What a sweep tries at a path, where that is words and not numbers. */
    private static final Pattern WORDS = Pattern.compile("([^:]+\\.\\w+):((?:\\s*[A-Za-z][\\w-]*\\s*,?)+)");

    private final Plant plant;
    private final Path folder;
    private final List<Map<String, String>> changes;
    private final Map<Map<String, String>, Predicate<Input>> made = new HashMap<>();

    /** The plant must stay as it is while this is in use. */
    Variants(Plant plant, Path folder) {
        this.plant = plant;
        this.folder = folder;
        changes = Stream.concat(plant.getStudies().stream().flatMap(this::changes),
                Stream.of(all(Controller.class, "enabled", "true"))).filter(each -> !each.isEmpty()).distinct()
                .toList();
    }

    /** Empty if its solver is not installed. */
    static Optional<Category> category(Study study) {
        return Catalog.SOLVERS.all().stream().filter(solver -> solver.id().equals(study.getSolver())).findFirst()
                .map(Contribution::category);
    }

    boolean use(Input input) {
        return changes.stream().anyMatch(each -> made.computeIfAbsent(each, this::usage).test(input));
    }

    /** Solvers that control, optimise or schedule batch reactors hold their oxygen set points by their own means. */
    private Stream<Map<String, String>> changes(Study study) {
        Map<String, String> overrides = Entries.texts(study.getOverrides());
        Stream<Map<String, String>> swept = Entries.texts(study.getSettings()).values().stream()
                .flatMap(text -> Items.of(text).stream()).map(WORDS::matcher).filter(Matcher::matches)
                .flatMap(item -> Items.of(item.group(2)).stream().map(word -> Map.of(item.group(1).strip(), word)));
        boolean holds = !Plants.all(plant, BatchReactor.class).isEmpty() && category(study)
                .filter(kind -> kind != Category.SIMULATION && kind != Category.ANALYSIS).isPresent();
        return Stream.concat(swept, Stream.of(Map.<String, String>of(),
                holds ? all(Blower.class, "mode", "modulating") : overrides)).map(further -> {
                    Map<String, String> both = new LinkedHashMap<>(overrides);
                    both.putAll(further);
                    return both;
                });
    }

    private Map<String, String> all(Class<? extends Element> kind, String attribute, String value) {
        return Plants.all(plant, kind).stream()
                .collect(Collectors.toMap(each -> each.getName() + "." + attribute, each -> value, (a, b) -> a));
    }

    private Predicate<Input> usage(Map<String, String> overrides) {
        EcoreUtil.Copier twins = new EcoreUtil.Copier();
        Plant copy = (Plant) twins.copy(plant);
        twins.copyReferences();
        // Overrides that fail are reported by themselves.
        PlantCheck.attempt(copy, "", new ArrayList<>(),
                () -> Overrides.apply(new Targets(copy, folder), overrides, warning -> { }));
        Usage usage = new Usage(copy, folder);
        return input -> EcoreUtil.isAncestor(copy, twins.get(input.subject()))
                && usage.ignored(input.about(twins.get(input.subject()))).isEmpty();
    }
}

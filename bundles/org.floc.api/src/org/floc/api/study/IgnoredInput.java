package org.floc.api.study;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.Category;
import org.floc.api.Settings;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Problem;
import org.floc.model.validation.SizeCheck;

/**
 * Names what a user gave in vain. A value in the file is named only if it is not the default, and acts neither in the
 * plant as it is drawn nor in any of its {@link Variants}. So an override that switches a mode leaves the other mode's
 * values in peace. An override is named whatever its value.
 */
final class IgnoredInput {
    private IgnoredInput() {
    }

    /** Of the plant and of the settings of these studies. What lies in an ignored part is not named again. */
    static Map<Input, NoEffect> inFile(Plant plant, Path folder, List<Study> studies) {
        if (SizeCheck.excess(plant).isPresent()) {
            return Map.of();
        }
        Usage usage = new Usage(plant, folder);
        Variants variants = new Variants(plant, folder);
        Map<Input, NoEffect> found = new LinkedHashMap<>();
        Input.in(plant).filter(input -> !(input.subject() instanceof Study study) || studies.contains(study))
                .filter(input -> !liesIn(input, found.keySet())).forEach(input -> usage.own(input)
                        .filter(reason -> !usage.restates(input))
                        .filter(reason -> input.subject() instanceof Study || !variants.use(input))
                        .ifPresent(reason -> found.put(input, reason)));
        return found;
    }

    /** The messages about those of {@link #inFile} that the overrides of a run have neither set nor made to act. */
    static List<String> still(Plant plant, Path folder, Map<Input, NoEffect> inFile, Set<Input> set) {
        Usage usage = new Usage(plant, folder);
        return inFile.keySet().stream().filter(input -> !set.contains(input) && !input.isEmpty()
                && EcoreUtil.isAncestor(plant, input.subject()) && usage.ignored(input).isPresent())
                .map(input -> Problem.ignored(input, inFile.get(input)).text()).toList();
    }

    /** After a run: the settings that were changed and never read, for a reason that no condition states. */
    static Stream<String> unread(Study study, Path folder, Settings settings) {
        Usage usage = new Usage((Plant) study.eContainer(), folder);
        return Input.in(study).filter(input -> input.feature() == FlocPackage.Literals.STUDY__SETTINGS
                && !input.isEmpty() && !settings.wasRead(input.name()) && !usage.restates(input)
                && usage.declared(input).isEmpty())
                .map(input -> Problem.ignored(input, new NoEffect("the solver had no use for it in this run", "")))
                .map(Problem::text);
    }

    private static boolean liesIn(Input input, Set<Input> parts) {
        return input.container().filter(part -> parts.contains(part) || liesIn(part, parts)).isPresent();
    }

    /**
     * The message about each override that has no effect in a study.
     *
     * @param plant with the overrides applied
     * @param set what they have set, each with what it is called
     */
    static Map<Input, String> amongOverrides(Plant plant, Path folder, Study study, Map<Input, String> set) {
        Map<Input, String> found = new LinkedHashMap<>();
        if (set.isEmpty()) {
            return found;
        }
        Usage usage = new Usage(plant, folder);
        // Other solvers may switch a controller on themselves, or run a study that changes the plant further.
        boolean asItIs = Variants.category(study).equals(Optional.of(Category.SIMULATION));
        Optional<Variants> variants = asItIs ? Optional.empty() : Optional.of(new Variants(plant, folder));
        set.forEach((input, name) -> Optional.of(input)
                .filter(each -> !each.isEmpty() && EcoreUtil.isAncestor(plant, each.subject()))
                .flatMap(each -> usage.ignored(input).or(() -> asItIs ? inSimulation(usage, input, study, folder)
                        : Optional.empty()))
                .filter(reason -> variants.filter(others -> others.use(input)).isEmpty())
                .ifPresent(reason -> found.put(input, reason.about(name))));
        return found;
    }

    private static Optional<NoEffect> inSimulation(Usage usage, Input input, Study study, Path folder) {
        return usage.parked(input).or(() -> usage.movedOn(input)).or(() -> standIn(study, folder)
                .filter(file -> Plants.all((Plant) study.eContainer(), Influent.class).stream().limit(1)
                        .anyMatch(first -> EcoreUtil.isAncestor(first, input.subject())))
                .flatMap(file -> usage.replaced(input, file)));
    }

    /** The file that a simulation takes for its first influent, unless its start or its warm-up needs the drawn one. */
    private static Optional<Path> standIn(Study study, Path folder) {
        Map<String, String> settings = Entries.texts(study.getSettings());
        boolean warmsOnOwn = Labels.isBlank(settings.get("warmUp"))
                && !List.of("", "0").contains(settings.getOrDefault("warmUpDays", ""));
        return Optional.ofNullable(settings.get("weather"))
                .filter(file -> DataPaths.objection(folder, file).isEmpty() && !file.isBlank() && !warmsOnOwn
                        && !"steady".equals(settings.get("start")))
                .map(file -> DataPaths.resolve(folder, file).toAbsolutePath());
    }
}

package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.engine.Flowsheet;
import org.floc.engine.PlantBiology;
import org.floc.engine.influent.Minerals;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.model.Assignment;
import org.floc.model.Element;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Kinetics;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Logs;
import org.floc.model.io.DataPaths;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.validation.PlantValidator;
import org.floc.model.validation.Problem;

/** The whole validation of a plant: its drawing, its biology, its data files, its controllers and its studies. */
public final class PlantCheck {
    private PlantCheck() {
    }

    /** Every problem, each about a part of the given plant. It reads the data files, and so can take a moment. */
    public static List<Problem> check(Plant plant, Path folder) {
        List<Problem> problems = withoutStudies(plant, folder);
        Set<String> ofThePlant = problems.stream().map(Problem::text).collect(Collectors.toSet());
        for (Study study : plant.getStudies()) {
            attempt(study, "solver", problems, () -> settings(study,
                    Catalog.SOLVERS.get(study.getSolver()).create().settings(), study.getSettings(), folder, problems));
            if (!study.getOverrides().isEmpty()) {
                attempt(study, "overrides", problems, () -> ofOverrides(plant, folder, study, ofThePlant))
                        .ifPresent(problems::addAll);
            }
        }
        IgnoredInput.inFile(plant, folder, plant.getStudies())
                .forEach((input, reason) -> problems.add(Problem.ignored(input, reason)));
        return problems;
    }

    private static List<Problem> ofOverrides(Plant plant, Path folder, Study study, Set<String> ofThePlant) {
        Plant changed = EcoreUtil.copy(plant);
        Map<Input, String> set =
                Overrides.apply(new Targets(changed, folder), Entries.texts(study.getOverrides()), warning -> { });
        List<Problem> problems = new ArrayList<>();
        withoutStudies(changed, folder).stream().filter(found -> !ofThePlant.contains(found.text()))
                .forEach(found -> problems.add(new Problem(found.severity(), study, "overrides",
                        Labels.place(study) + ": with its overrides, " + found.text())));
        Study twin = changed.getStudies().get(plant.getStudies().indexOf(study));
        IgnoredInput.amongOverrides(changed, folder, twin, set).forEach((input, text) -> problems.add(new Problem(
                Problem.Severity.WARNING, study, "overrides", Labels.place(study) + ": its override " + text,
                Optional.of(new Input(study, Literals.STUDY__OVERRIDES, set.get(input)))
                        .filter(override -> !override.isEmpty()))));
        return problems;
    }

    /** The kinetic model that a plant names, with minerals if it has any. Throws an {@link InputException}. */
    public static KineticModel kineticModel(Plant plant, Path folder) {
        String name = Objects.requireNonNullElse(plant.getKinetics().getModel(), "");
        return Minerals.ifUsed(kineticModel(name, folder), plant);
    }

    /** The kinetic model that an element of a plant works with: its own, its water's, or the plant's. */
    public static KineticModel kineticModel(Element element, Path folder) {
        String own = NamedFiles.ownModel(element);
        if (!own.isEmpty()) {
            return kineticModel(own, folder);
        }
        Plant plant = (Plant) element.eContainer();
        KineticModel common = kineticModel(plant, folder);
        return plant.getElements().stream().allMatch(other -> NamedFiles.ownModel(other).isEmpty()) ? common
                : withCatalog(common.with(Map.of())).in(element, folder).model();
    }

    private static KineticModel kineticModel(String name, Path folder) {
        return KineticModel.isFile(name) ? KineticModel.read(DataPaths.resolve(folder, name))
                : Catalog.KINETIC_MODELS.get(name).create();
    }

    static List<Problem> withoutStudies(Plant plant, Path folder) {
        List<Problem> problems = new ArrayList<>();
        Optional<Biology> biology = biology(plant, folder, problems);
        problems.addAll(biology.map(found -> Flowsheet.check(plant, folder, withCatalog(found)))
                .orElseGet(() -> PlantValidator.validate(plant, folder)));
        Loops.check(plant, folder, biology, problems);
        if (Logs.file(plant).isPresent() && problems.stream().noneMatch(Problem::isError)) {
            attempt(plant.getLog(), "series", problems, () -> OperationFile.apply(plant, folder,
                    Flowsheet.of(plant, folder, withCatalog(biology.orElseThrow()), warning -> { }),
                    text -> problems.add(Problem.warning(plant.getLog(), "series", text))));
        }
        return problems;
    }

    static PlantBiology withCatalog(Biology biology) {
        return new PlantBiology(biology, id -> Catalog.KINETIC_MODELS.get(id).create());
    }

    /** Parameters that are refused are left out, so that the checks that need a biology can go on. */
    static Optional<Biology> biology(Plant plant, Path folder, List<Problem> problems) {
        Kinetics kinetics = plant.getKinetics();
        return attempt(kinetics, "model", problems, () -> kineticModel(plant, folder)).flatMap(model -> {
            Map<String, Double> accepted = new HashMap<>();
            Entries.numbers(kinetics.getParameters()).forEach((name, value) -> model.objection(name, value)
                    .ifPresentOrElse(reason -> problems.add(Problem.error(kinetics, name, reason)),
                            () -> accepted.put(name, value)));
            return attempt(kinetics, "parameters", problems, () -> model.with(accepted));
        });
    }

    static Settings settings(EObject owner, List<Setting> declared, List<Assignment> given, Path folder,
            List<Problem> problems) {
        return Settings.read(declared, Entries.texts(given), folder,
                (name, reason) -> problems.add(Problem.error(owner, name, reason)));
    }

    static <T> Optional<T> attempt(EObject subject, String field, List<Problem> problems, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException e) {
            problems.add(Problem.error(subject, field, e.getMessage()));
            return Optional.empty();
        } catch (RuntimeException | LinkageError | AssertionError e) {
            problems.add(Problem.error(subject, field, "its plug-in failed: " + e + ". Update or remove the plug-in."));
            return Optional.empty();
        }
    }
}

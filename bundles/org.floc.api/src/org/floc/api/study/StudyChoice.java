package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.model.FlocFactory;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;

/**
 * The study that a request means. Under the override {@code study.solver} that is a new one, which is added to the
 * plant beside the stored one, so that the new solver can run that.
 *
 * @param name by which the request can be repeated
 * @param overrides those of the request that are still to be applied
 * @param takenOver the settings that a tried solver has from the stored study
 * @param standIn the warning that is due if the solver runs a simulation, because the plant had none
 */
record StudyChoice(Study study, String name, Map<String, String> overrides, List<String> warnings,
        List<String> takenOver, Optional<String> standIn) {
    private static final String SETTING = "solver";
    private static final String PATH = "study." + SETTING;
    private static final String USUAL_SIMULATION = "dynamic";

    /** The plant is the caller's own copy, which this may change. */
    static StudyChoice of(Plant plant, Path folder, String name, Map<String, String> overrides) {
        if (!overrides.containsKey(PATH)) {
            return stored(find(plant, name), overrides);
        }
        String solver = overrides.get(PATH).strip();
        Map<String, String> rest = new LinkedHashMap<>(overrides);
        rest.remove(PATH);
        if (plant.getStudies().isEmpty() && (name.isEmpty() || name.equals(solver))) {
            return tried(plant, switched(FlocFactory.eINSTANCE.createStudy(), solver, folder), solver, rest);
        }
        Study stored = find(plant, name);
        if (Catalog.declared(stored).stream().map(Setting::name).anyMatch(SETTING::equals)) {
            return stored(stored, overrides);
        }
        if (solver.equals(stored.getSolver())) {
            return stored(stored, rest);
        }
        SolverSwitch change = switched(stored, solver, folder);
        // The copy applies them. Applied again within it, they would undo those of the request.
        stored.getOverrides().clear();
        // Of the simulations, a solver takes the first unless it is told otherwise.
        plant.getStudies().move(0, stored);
        return tried(plant, change, stored.getName(), rest);
    }

    private static StudyChoice stored(Study study, Map<String, String> overrides) {
        return new StudyChoice(study, study.getName(), overrides, List.of(), List.of(), Optional.empty());
    }

    private static SolverSwitch switched(Study study, String solver, Path folder) {
        try {
            return SolverSwitch.of(study, solver, folder);
        } catch (InputException e) {
            throw new InputException("Cannot set " + PATH + ": " + e.getMessage(), e);
        }
    }

    private static StudyChoice tried(Plant plant, SolverSwitch change, String name, Map<String, String> overrides) {
        add(plant, change.study());
        Optional<String> standIn = Optional.empty();
        if (plant.getStudies().stream().noneMatch(SolverSwitch::simulates)) {
            Study simulation = FlocFactory.eINSTANCE.createStudy();
            simulation.setSolver(USUAL_SIMULATION);
            add(plant, simulation);
            standIn = Optional.of("The plant has no simulation for " + change.study().getSolver() + " to run, so it "
                    + "ran the solver " + USUAL_SIMULATION + " with its defaults. Add a study to choose another.");
        }
        List<String> warnings = new ArrayList<>(change.loss().stream().toList());
        Set<String> paths = Entries.texts(change.study().getOverrides()).keySet();
        if (!paths.isEmpty() && (!overrides.getOrDefault("study." + SolverSwitch.INNER, name).equals(name)
                || Catalog.declared(change.study()).stream().map(Setting::name).anyMatch("studies"::equals))) {
            warnings.add("The overrides of the study " + name + " also hold for the other studies that are run here: "
                    + String.join(", ", paths) + ". To avoid that, try the solver on a study without overrides.");
        }
        List<String> takenOver = Entries.texts(change.study().getSettings()).keySet().stream()
                .filter(setting -> !SolverSwitch.INNER.equals(setting) && !overrides.containsKey("study." + setting))
                .toList();
        return new StudyChoice(change.study(), name, overrides, warnings, takenOver, standIn);
    }

    /** A setting of the same name may mean something else to the tried solver, and so be why it refuses. */
    InputException explained(InputException refusal) {
        return takenOver.isEmpty() ? refusal : new InputException(refusal.getMessage() + " These settings come from "
                + "the study " + name + ": " + String.join(", ", takenOver) + ". Clear one with --set study."
                + takenOver.getFirst() + "=", refusal);
    }

    private static void add(Plant plant, Study study) {
        List<String> taken = names(plant);
        study.setName(study.getSolver());
        for (int number = 2; taken.contains(study.getName()); number++) {
            study.setName(study.getSolver() + "-" + number);
        }
        plant.getStudies().add(study);
    }

    /** By its name, or the first if that is empty. */
    static Study find(Plant plant, String name) {
        if (plant.getStudies().isEmpty()) {
            throw new InputException("The plant has no study. Add one, with one of the solvers "
                    + String.join(", ", Catalog.SOLVERS.ids()) + ". Or try one with --set " + PATH + "=ID.");
        }
        return plant.getStudies().stream().filter(study -> name.isEmpty() || name.equals(study.getName())).findFirst()
                .orElseThrow(() -> new InputException("The plant has no study \"" + name + "\". "
                        + Suggestions.hint(name, names(plant))));
    }

    private static List<String> names(Plant plant) {
        return plant.getStudies().stream().map(Study::getName).filter(Objects::nonNull).toList();
    }
}

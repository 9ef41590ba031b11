package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.Catalog;
import org.floc.api.Category;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.model.Assignment;
import org.floc.model.Study;
import org.floc.model.edit.Entries;

/**
 * A copy of a study for another solver. It has the study's overrides, and each setting that the new solver takes under
 * the same name, as the same kind of value and in the same unit.
 *
 * @param study is in no plant yet
 * @param loss a sentence that names the other settings; empty if there are none
 */
public record SolverSwitch(Study study, Optional<String> loss) {
    /** The setting in which a solver names the study that it runs. */
    static final String INNER = "study";

    /** Throws an {@link InputException} if the solver is not installed. */
    public static SolverSwitch of(Study original, String solver, Path folder) {
        List<Setting> after = Catalog.SOLVERS.get(solver).create().settings();
        List<Setting> before = Catalog.declared(original);
        Study copy = EcoreUtil.copy(original);
        copy.setSolver(solver);
        copy.setDescription(null);
        List<String> lost = new ArrayList<>();
        for (Assignment given : List.copyOf(copy.getSettings())) {
            Optional<Setting> old = named(before, given.getName());
            if (named(after, given.getName()).filter(setting -> takes(setting, given, folder) && old.map(
                    was -> was.type() == setting.type() && was.unit().equals(setting.unit())).orElse(true)).isEmpty()) {
                lost.add(given.getName());
                copy.getSettings().remove(given);
            }
        }
        if (copy.getMapping() != null && named(after, MeasuredFile.SETTING).isEmpty()) {
            lost.add("mapping");
            copy.setMapping(null);
        }
        if (simulates(original) && original.getName() != null && named(after, INNER).isPresent()) {
            // The settings go on acting in the study that it runs.
            Entries.put(copy.getSettings(), INNER, original.getName());
            lost.clear();
        }
        return new SolverSwitch(copy, lost.isEmpty() ? Optional.empty() : Optional.of("The solver " + solver
                + " does not take these settings of the study " + original.getName() + ", and goes without them: "
                + String.join(", ", lost) + "."));
    }

    static boolean simulates(Study study) {
        return Variants.category(study).equals(Optional.of(Category.SIMULATION));
    }

    private static Optional<Setting> named(List<Setting> settings, String name) {
        return settings.stream().filter(setting -> setting.name().equals(name)).findFirst();
    }

    private static boolean takes(Setting setting, Assignment given, Path folder) {
        List<String> complaints = new ArrayList<>();
        Map<String, String> text = Entries.texts(List.of(given));
        Settings.read(List.of(setting), text, folder, (name, reason) -> complaints.add(reason));
        return complaints.isEmpty();
    }
}

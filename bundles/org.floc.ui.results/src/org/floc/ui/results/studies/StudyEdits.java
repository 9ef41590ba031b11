package org.floc.ui.results.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.osgi.util.NLS;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Renaming;
import org.floc.api.study.SolverSwitch;
import org.floc.data.InputException;
import org.floc.model.FlocFactory;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.ui.StatusLine;
import org.floc.ui.results.Messages;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** The edits of a plant's list of studies. Each leaves the study that it made or spared as the chosen one. */
public final class StudyEdits {
    private StudyEdits() {
    }

    public static Study add(Runs runs, String solver) {
        Study study = FlocFactory.eINSTANCE.createStudy();
        study.setSolver(solver);
        return add(runs, study, solver, Messages.addStudy);
    }

    /** Adds a copy of the study for another solver, and says which settings that goes without. */
    public static Study tryWith(Runs runs, Study original, String solver) {
        SolverSwitch change = SolverSwitch.of(original, solver, runs.session().folder());
        Study copy = add(runs, change.study(), solver, Messages.trySolver);
        change.loss().ifPresent(StatusLine::say);
        return copy;
    }

    public static Study duplicate(Runs runs, Study original) {
        return add(runs, EcoreUtil.copy(original), String.valueOf(original.getName()).replaceFirst("-\\d+$", ""),
                Messages.duplicateStudy);
    }

    private static Study add(Runs runs, Study study, String stem, String label) {
        List<Study> studies = runs.session().plant().getStudies();
        Set<String> taken = studies.stream().map(Study::getName).collect(Collectors.toSet());
        study.setName(Stream.concat(Stream.of(stem), Stream.iterate(2, number -> number + 1)
                .map(number -> stem + "-" + number)).filter(name -> !taken.contains(name)).findFirst().orElseThrow());
        runs.session().execute(Edit.add(label, studies, study));
        runs.choose(study);
        return study;
    }

    public static void remove(Runs runs, Study study) {
        List<Study> studies = runs.session().plant().getStudies();
        int index = studies.indexOf(study);
        runs.session().execute(Edit.remove(Messages.removeStudy, study));
        if (!studies.isEmpty()) {
            runs.choose(studies.get(Math.min(index, studies.size() - 1)));
        }
    }

    /** Throws an {@link InputException} for a name that is blank or taken. */
    public static void rename(PlantSession session, Study study, String typed) {
        String name = typed.strip();
        if (name.isEmpty()) {
            throw new InputException(Messages.nameNeeded);
        }
        if (session.plant().getStudies().stream().anyMatch(other -> other != study && name.equals(other.getName()))) {
            throw new InputException(NLS.bind(Messages.nameTaken, name));
        }
        session.execute(new Edit(Messages.renameStudy, () -> Renaming.rename(session.plant(), study, name)));
    }

    /** Throws an {@link InputException} if the plant has no such path, or the value does not suit it. */
    public static void override(PlantSession session, Study study, String path, String value) {
        if (!value.isBlank()) {
            Map<String, String> overrides = new LinkedHashMap<>(Entries.texts(study.getOverrides()));
            overrides.keySet().retainAll(Set.of("kinetics.model"));
            overrides.put(path, value);
            PlantCase.of(session.plant(), session.folder()).with(overrides);
        }
        session.execute(Edit.assign(Messages.changeOverride, study.getOverrides(), path, value));
    }
}

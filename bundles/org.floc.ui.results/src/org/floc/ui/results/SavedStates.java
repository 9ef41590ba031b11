package org.floc.ui.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.floc.api.Catalog;
import org.floc.api.Category;
import org.floc.api.Contribution;
import org.floc.engine.Snapshot;
import org.floc.model.Study;
import org.floc.ui.StatusLine;
import org.floc.ui.files.Documents;
import org.floc.ui.files.Saving;
import org.floc.ui.results.runs.FinishedRun;
import org.floc.ui.results.runs.Runs;

/** Starts a study from the end of a run or from a file, and saves the end of a run. */
public final class SavedStates {
    private SavedStates() {
    }

    /** For a run that has an end. Its own study comes first, and then the plant's other simulations. */
    public static void fill(Menu menu, Runs runs, FinishedRun run) {
        Optional<Snapshot> end = run.result().end();
        Menus.push(menu, Messages.startFromEnd, () -> RunCommands.run(runs, run.study(), end))
                .setEnabled(runs.session().holds(run.study()));
        Menus.push(menu, Messages.saveEnd, () -> Documents.askTarget(Messages.saveEnd.replace("…", ""), runs.session(),
                Snapshot.EXTENSION).ifPresent(file -> save(end.orElseThrow(), file)));
        List<String> simulators = Catalog.SOLVERS.all().stream()
                .filter(solver -> solver.category() == Category.SIMULATION).map(Contribution::id).toList();
        List<Study> others = runs.session().plant().getStudies().stream()
                .filter(study -> study != run.study() && simulators.contains(String.valueOf(study.getSolver())))
                .toList();
        if (!others.isEmpty()) {
            Menus.separator(menu);
        }
        others.forEach(study -> Menus.push(menu, NLS.bind(Messages.startOtherFromEnd, study.getName()),
                () -> RunCommands.run(runs, study, end)));
    }

    private static void save(Snapshot end, Path file) {
        Saving.export(file, end::write);
        end.warnings().forEach(StatusLine::refuse);
    }

    /** Asks for a file, and runs the study from the state in it. */
    public static void runFromFile(Shell shell, Runs runs, Study study) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(Messages.startFromFile.replace("…", ""));
        dialog.setFilterExtensions("*" + Snapshot.EXTENSION, "*");
        runs.session().file().ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        Optional.ofNullable(dialog.open()).map(Path::of).map(Snapshot::read)
                .ifPresent(start -> RunCommands.run(runs, study, Optional.of(start)));
    }
}

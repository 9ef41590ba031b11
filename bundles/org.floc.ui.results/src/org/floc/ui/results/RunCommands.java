package org.floc.ui.results;

import java.util.Optional;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.floc.engine.Snapshot;
import org.floc.model.Study;
import org.floc.ui.CommandHandler;
import org.floc.ui.StatusLine;
import org.floc.ui.Views;
import org.floc.ui.forms.Typing;
import org.floc.ui.results.runs.Runs;
import org.floc.ui.session.Sessions;

/** Run and Cancel of the menu, the tool bar and the keyboard, which work whether or not a view is open. */
public final class RunCommands implements IStartup {
    private static final String RUN = "org.floc.ui.results.run";
    private static final String CANCEL = "org.floc.ui.results.cancel";

    @Override
    public void earlyStartup() {
        Display.getDefault().asyncExec(RunCommands::install);
    }

    private static void install() {
        if (PlatformUI.getWorkbench().getWorkbenchWindowCount() == 0) {
            // The IDE was closed as it started.
            return;
        }
        IWorkbenchWindow window = Views.page().getWorkbenchWindow();
        CommandHandler run = CommandHandler.install(window, RUN,
                () -> active().filter(runs -> runs.attempt().isEmpty()).isPresent(),
                () -> active().ifPresent(RunCommands::run));
        CommandHandler cancel = CommandHandler.install(window, CANCEL,
                () -> active().flatMap(Runs::attempt).isPresent(), () -> active().ifPresent(Runs::cancel));
        Runnable update = () -> {
            run.update();
            cancel.update();
        };
        Sessions.follow(window.getShell(), session -> {
            session.map(Runs::of).ifPresent(runs -> runs.addListener(update));
            update.run();
        });
    }

    private static Optional<Runs> active() {
        return Sessions.active().map(Runs::of);
    }

    /** Runs the chosen study, or shows where to add one. */
    public static void run(Runs runs) {
        runs.chosen().ifPresentOrElse(study -> run(runs, study), () -> {
            Views.activate(Views.STUDIES);
            StatusLine.refuse(Messages.addFirst);
        });
    }

    /** Stores what is being typed, starts the study, and brings the results forward. */
    public static void run(Runs runs, Study study) {
        run(runs, study, Optional.empty());
    }

    /** The same from a saved state, if there is one. */
    public static void run(Runs runs, Study study, Optional<Snapshot> start) {
        Typing.commit();
        if (Typing.isPending()) {
            StatusLine.refuse(Messages.mendFirst);
        } else {
            runs.start(study, start);
            Views.show(Views.RESULTS);
        }
    }
}

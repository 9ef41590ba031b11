package org.floc.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.osgi.util.NLS;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.floc.ui.CommandHandler;
import org.floc.ui.StatusLine;
import org.floc.ui.Views;
import org.floc.ui.files.Documents;
import org.floc.ui.forms.Typing;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.session.Sessions;

/** The commands of the File, Edit, View and Help menus that work whichever view has the focus. */
final class WindowCommands {
    private final List<CommandHandler> handlers = new ArrayList<>();
    private final Consumer<SessionEvent> listener = change -> {
        if (change.isEdit() || change == SessionEvent.FILE) {
            update();
        }
    };
    private final IWorkbenchWindow window;

    WindowCommands(IWorkbenchWindow window) {
        this.window = window;
        BooleanSupplier open = () -> Sessions.active().isPresent();
        add("org.floc.ui.new", () -> true, Documents::create);
        add("org.floc.ui.open", () -> true, Documents::browse);
        add("org.floc.ui.welcome", () -> true, Documents::welcome);
        add("org.floc.ui.about", () -> true, () -> new AboutDialog(window.getShell()).open());
        add("org.floc.ui.resetLayout", open, () -> Views.page().resetPerspective());
        // The workbench's own would close the view that has the focus.
        add(IWorkbenchCommandConstants.FILE_CLOSE, () -> true, () -> {
            Typing.commit();
            Optional.ofNullable(Views.page().getActiveEditor())
                    .ifPresent(editor -> Views.page().closeEditor(editor, true));
        });
        // A session has one editor, and ends with it.
        add(IWorkbenchCommandConstants.WINDOW_NEW_EDITOR, () -> false, () -> { });
        add("org.eclipse.ui.window.splitEditor", () -> false, () -> { });
        // Possible even for a clean plant: an example has no file yet, and a value may be half typed.
        add(IWorkbenchCommandConstants.FILE_SAVE, open,
                () -> Views.page().getActiveEditor().doSave(new NullProgressMonitor()));
        add(IWorkbenchCommandConstants.FILE_SAVE_AS, open, () -> Views.page().getActiveEditor().doSaveAs());
        add(IWorkbenchCommandConstants.EDIT_UNDO,
                () -> Typing.isPending() || Sessions.active().flatMap(PlantSession::undoLabel).isPresent(), () -> {
                    if (!Typing.revert()) {
                        step(PlantSession::undoLabel, PlantSession::undo, Messages.undone);
                    }
                });
        add(IWorkbenchCommandConstants.EDIT_REDO, () -> Sessions.active().flatMap(PlantSession::redoLabel).isPresent(),
                () -> step(PlantSession::redoLabel, PlantSession::redo, Messages.redone));
        Sessions.follow(window.getShell(), session -> {
            session.ifPresent(each -> each.addListener(listener));
            update();
        });
    }

    /** The status line names the edit, which may be on a page that is not showing. */
    private static void step(Function<PlantSession, Optional<String>> label, Consumer<PlantSession> move, String said) {
        Sessions.active().ifPresent(session -> label.apply(session).ifPresent(edit -> {
            move.accept(session);
            StatusLine.say(NLS.bind(said, edit));
        }));
    }

    private void add(String command, BooleanSupplier possible, Runnable action) {
        handlers.add(CommandHandler.install(window, command, possible, action));
    }

    private void update() {
        handlers.forEach(CommandHandler::update);
        window.getShell().setText(Sessions.active().map(session -> session.title() + " – ").orElse("")
                + Messages.product);
    }
}

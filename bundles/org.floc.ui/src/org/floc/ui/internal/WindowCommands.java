package org.floc.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.floc.ui.CommandHandler;
import org.floc.ui.forms.Typing;
import org.floc.ui.session.Change;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.Sessions;

/** The commands that work on the active session, whichever view has the focus. */
final class WindowCommands {
    private final List<CommandHandler> handlers = new ArrayList<>();
    private final Consumer<Change> listener = change -> {
        if (change.isEdit() || change == Change.FILE) {
            update();
        }
    };
    private final IWorkbenchWindow window;

    WindowCommands(IWorkbenchWindow window) {
        this.window = window;
        add(IWorkbenchCommandConstants.EDIT_UNDO,
                () -> Typing.isPending() || Sessions.active().flatMap(PlantSession::undoLabel).isPresent(), () -> {
                    if (!Typing.revert()) {
                        Sessions.active().ifPresent(PlantSession::undo);
                    }
                });
        add(IWorkbenchCommandConstants.EDIT_REDO, () -> Sessions.active().flatMap(PlantSession::redoLabel).isPresent(),
                () -> Sessions.active().ifPresent(PlantSession::redo));
        Sessions.follow(window.getShell(), session -> {
            session.ifPresent(open -> open.addListener(listener));
            update();
        });
    }

    private void add(String command, BooleanSupplier possible, Runnable action) {
        handlers.add(CommandHandler.install(window, command, possible, action));
    }

    private void update() {
        handlers.forEach(CommandHandler::update);
    }
}

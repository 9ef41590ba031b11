package org.floc.ui.editor.commands;

import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** An edit as GEF's tools expect it. */
public final class EditCommand extends Command {
    private final Runnable action;

    public EditCommand(Runnable action) {
        this.action = action;
    }

    public EditCommand(PlantSession session, Edit edit) {
        this(() -> session.execute(edit));
    }

    /** A stack that keeps nothing, since the session has the history of the diagram and of every form. */
    public static CommandStack passingStack() {
        return new CommandStack() {
            @Override
            public void execute(Command command) {
                if (command != null && command.canExecute()) {
                    command.execute();
                }
            }
        };
    }

    @Override
    public void execute() {
        action.run();
    }
}

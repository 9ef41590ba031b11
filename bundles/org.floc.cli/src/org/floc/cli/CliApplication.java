package org.floc.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs one command, and gives its exit status to the launcher. */
public final class CliApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return FlocCommand.commandLine().execute(arguments);
    }

    @Override
    public void stop() {
        // A command ends with its process.
    }
}

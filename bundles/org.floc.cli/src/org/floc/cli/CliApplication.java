package org.floc.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Runs one command, and gives its exit status to the launcher. */
public final class CliApplication implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        var cli = new Cli(System.out, System.err, errorsGoToTerminal());
        // What a plug-in prints must not mix with the answer.
        System.setOut(System.err);
        var interrupt = new Thread(cli::stop);
        Runtime.getRuntime().addShutdownHook(interrupt);
        int status = cli.run(arguments);
        try {
            Runtime.getRuntime().removeShutdownHook(interrupt);
        } catch (IllegalStateException e) {
            // Java is stopping, and the framework's folder is being deleted. This call waits for the end.
            System.exit(Cli.STOPPED);
        }
        return status;
    }

    @Override
    public void stop() {
        // A command ends with its process.
    }

    private static boolean errorsGoToTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty|console).*");
        } catch (IOException e) {
            return hasConsole();
        }
    }

    /** The nearest that Java itself can tell. From Java 22 on there can be a console that is no terminal. */
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}

package org.floc.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

import org.floc.api.batch.Batch;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.engine.SimulationException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Carries out one command line, and turns whatever goes wrong into a message and an exit status. */
public final class Cli {
    static final int DONE = 0;
    static final int CRASHED = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;
    static final int STOPPED = 130;
    private static final int SECONDS_TO_STOP = 3;

    private final PrintStream out;
    private final SafeOutput terminal;
    private final Progress progress;
    private final CountDownLatch ended = new CountDownLatch(1);

    /** A progress bar is drawn on {@code err} if that is {@code interactive}. */
    public Cli(PrintStream out, PrintStream err, boolean interactive) {
        this.out = out;
        terminal = new SafeOutput(out, err);
        progress = new Progress(err, interactive);
    }

    /** Returns the exit status. */
    public int run(String... arguments) {
        var root = new FlocCommand(terminal, progress);
        try {
            CommandLine commandLine = root.parser(arguments).setExpandAtFiles(false)
                    .setOut(new PrintWriter(out, true));
            int status = root.execute(commandLine.parseArgs(arguments));
            if (root.json && out.checkError()) {
                terminal.error("Standard output is closed or its disk is full, so the answer is not whole.");
                return BAD_INPUT;
            }
            return status;
        } catch (RuntimeException | Error e) {
            int status = explain(e);
            if (List.of(arguments).contains("--debug")) {
                terminal.trace(e);
            }
            return status;
        } finally {
            ended.countDown();
        }
    }

    /** Asks the command to stop, from another thread, and gives it a moment to do so. */
    public void stop() {
        progress.cancel();
        try {
            ended.await(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int explain(Throwable failure) {
        return switch (failure) {
            case ParameterException e -> fail(BAD_INPUT, usage(e));
            case InputException e -> fail(BAD_INPUT, e.getMessage());
            case SimulationException e -> fail(FAILED, e.getMessage());
            case Batch.Interrupted e -> fail(STOPPED, e.getMessage());
            case CancellationException e -> fail(STOPPED, "Stopped. Nothing was written.");
            case OutOfMemoryError e -> fail(FAILED, "Out of memory, with " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB allowed. Run a shorter study, or allow more, as with FLOC_JAVA_OPTS=-Xmx8g.");
            default -> fail(CRASHED, "Stopped by " + failure + ". This is a fault in Floc or in a plug-in. Run again "
                    + "with --debug, and report what that prints.");
        };
    }

    private int fail(int status, String message) {
        terminal.error(message);
        return status;
    }

    private static String usage(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        String cause = mistake.getMessage().replaceFirst("\\.?$", ".");
        if (mistake instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
            String word = unknown.getUnmatched().getFirst();
            if (word.startsWith("-")) {
                List<String> options = command.getCommandSpec().options().stream().map(each -> each.longestName())
                        .toList();
                cause = "There is no option " + word + ". " + Suggestions.hint(word.split("=", 2)[0], options);
            } else if (command.getParent() == null) {
                cause = "There is no command or file \"" + word + "\". "
                        + Suggestions.hint(word, command.getSubcommands().keySet());
            } else {
                cause = "\"" + word + "\" is one argument too many."
                        + (word.contains("=") ? " Each PATH=VALUE needs a --set of its own." : "");
            }
        }
        return cause + " See " + command.getCommandSpec().qualifiedName() + " --help.";
    }
}

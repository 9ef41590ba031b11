package org.floc.cli;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.Supplier;

import org.floc.engine.Monitor;

/** Draws a bar on one line of a terminal, and carries the wish to stop. Safe between threads. */
final class Progress implements Monitor {
    private static final long NANOS_BETWEEN_DRAWINGS = 100_000_000;
    private static final int CELLS = 24;
    private static final int LONGEST_LINE = 72;

    private final PrintStream err;
    private final boolean shown;
    private volatile boolean cancelled;
    private volatile long due = System.nanoTime();
    private int drawn;

    Progress(PrintStream err, boolean shown) {
        this.err = err;
        this.shown = shown;
    }

    @Override
    public void progress(double share, String activity) {
        if (shown && System.nanoTime() - due >= 0) {
            draw(Math.clamp(share, 0, 1), activity);
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    /** Does the work, and then wipes its bar, however it ends. */
    <T> T during(Supplier<T> work) {
        try {
            return work.get();
        } finally {
            wipe();
        }
    }

    synchronized void cancel() {
        cancelled = true;
        wipe();
    }

    synchronized void wipe() {
        if (drawn > 0) {
            replaceLine("");
            err.print('\r');
            err.flush();
        }
    }

    private synchronized void draw(double share, String activity) {
        if (!cancelled) {
            due = System.nanoTime() + NANOS_BETWEEN_DRAWINGS;
            int full = (int) (share * CELLS);
            String line = String.format(Locale.ROOT, "%s%s %3d %%  %s", "█".repeat(full), "░".repeat(CELLS - full),
                    (int) (100 * share), SafeOutput.visible(String.valueOf(activity)));
            replaceLine(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
        }
    }

    /** Two more blanks cover the ^C that a terminal echoes. */
    private void replaceLine(String line) {
        err.print('\r' + line + " ".repeat(Math.max(0, drawn - line.length()) + (cancelled ? 2 : 0)));
        err.flush();
        drawn = line.length();
    }
}

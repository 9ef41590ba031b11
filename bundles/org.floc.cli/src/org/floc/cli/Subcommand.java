package org.floc.cli;

/** One command, with its arguments filled in. */
interface Subcommand {
    /** Returns the exit status, or throws what {@link Cli} turns into one. */
    int execute(FlocCommand floc);
}

package org.floc.ui.results.runs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The runs that are kept, newest first. The oldest go when there are too many or they hold too much. */
public final class Shelf {
    private final int mostRuns;
    private final long mostBytes;
    private final List<FinishedRun> runs = new ArrayList<>();

    public Shelf(int mostRuns, long mostBytes) {
        this.mostRuns = mostRuns;
        this.mostBytes = mostBytes;
    }

    /** The new run stays whatever it weighs, and the favoured ones are the last to go. */
    public void add(FinishedRun run, Collection<FinishedRun> favoured) {
        while (!runs.isEmpty() && (runs.size() >= mostRuns
                || run.bytes() + runs.stream().mapToLong(FinishedRun::bytes).sum() > mostBytes)) {
            runs.remove(runs.reversed().stream().filter(old -> !favoured.contains(old)).findFirst()
                    .orElse(runs.getLast()));
        }
        runs.addFirst(run);
    }

    void remove(FinishedRun run) {
        runs.remove(run);
    }

    public List<FinishedRun> runs() {
        return List.copyOf(runs);
    }
}

package org.floc.engine.run;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.floc.engine.Memory;
import org.floc.engine.equations.Account;
import org.floc.engine.equations.Cycle;

/** Keeps count of what the cycles of one batch reactor come to: the water exchanged, and the phases that never run. */
public final class CycleTally {
    /** A phase that is over as it starts so often in a row is not merely passed over by the first cycle. */
    private static final int IN_A_ROW = 2;

    private final Cycle cycle;
    private final Set<String> run = new HashSet<>();
    /** By name, the phases that have been over at once since day 0, with the cause. */
    private final Map<String, String> causes = new LinkedHashMap<>();
    private final Map<String, Double> inARow = new LinkedHashMap<>();
    private final Counter takenIn;
    private Totals totals = new Totals(0, 0, 0);
    private double filled;
    private double highest;

    /** Sums over the finished cycles of the water taken in and of the highest level, both in per cent. */
    public record Totals(int cycles, double filled, double highest) {
        public Totals since(Totals earlier) {
            return new Totals(cycles - earlier.cycles, filled - earlier.filled, highest - earlier.highest);
        }
    }

    CycleTally(Machine machine, Cycle cycle) {
        this.cycle = cycle;
        takenIn = new Counter(machine, new Account(Account.Kind.TAKEN_IN, cycle.reactor()));
    }

    public Totals totals() {
        return totals;
    }

    void rearm() {
        run.clear();
        causes.clear();
    }

    /** A phase that is ended from outside has reached none of its ends. */
    void phaseEnded(Cycle.Step step, double days, double fromLevel, double toLevel, List<End> reached) {
        filled += Math.max(0, toLevel - fromLevel);
        highest = Math.max(highest, Math.max(fromLevel, toLevel));
        Optional<String> cause = days > 4 * Machine.INSTANT || step.share().orElse(1) == 0 || reached.isEmpty()
                || reached.stream().anyMatch(end -> end.whyAtOnce().isEmpty()) ? Optional.empty()
                : reached.getFirst().whyAtOnce();
        if (cause.isEmpty()) {
            run.add(step.name());
            inARow.remove(step.name());
        } else if (inARow.merge(step.name(), 1.0, Double::sum) >= IN_A_ROW
                || reached.getFirst() instanceof SignalEnds.Told) {
            causes.put(step.name(), cause.get());
        }
    }

    /** The rises of the level miss what enters during a draw, and the account misses what leaves through a membrane. */
    void cycleEnded() {
        totals = new Totals(totals.cycles + 1, totals.filled + Math.max(filled, takenIn.value()),
                totals.highest + highest);
        takenIn.set(0);
        filled = 0;
        highest = 0;
    }

    void remember(Memory memory) {
        totals = new Totals(memory.count("cycles", totals.cycles), memory.number("allFilled", totals.filled),
                memory.number("allHighest", totals.highest));
        filled = memory.number("filled", filled);
        highest = memory.number("highest", highest);
        takenIn.remember(memory, "takenIn");
        Map<String, Double> counts = memory.named("overAtOnce", inARow);
        inARow.clear();
        inARow.putAll(counts);
    }

    public Stream<String> warnings() {
        return causes.keySet().stream().filter(name -> !run.contains(name) && !cycle.queried().contains(name)).map(
                name -> cycle.reactor() + ": phase \"" + name + "\" never runs, because " + causes.get(name) + ".");
    }
}

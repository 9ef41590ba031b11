package org.floc.engine.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

import org.floc.engine.LogInput;
import org.floc.engine.OperatingLog;
import org.floc.engine.equations.Cycle;

/** For each row of a log, the phases of which a batch reactor is in one: places in its cycle, in their order. */
final class LoggedPhases {
    private final int count;
    private final List<List<Integer>> allowed;
    /** Whether any column can tell of each phase. */
    private final boolean[] flagged;

    LoggedPhases(OperatingLog log, Cycle cycle) {
        count = cycle.steps().size();
        flagged = new boolean[count];
        allowed = new ArrayList<>(Collections.nCopies(log.series().size(), List.of()));
        for (int column = 0; column < log.inputs().size(); column++) {
            LogInput input = log.inputs().get(column);
            if (input.reactor().equals(cycle.reactor()) && input.kind().tellsPhase()) {
                read(input, LogDriver.held(log, column));
            }
        }
        fillIn();
    }

    /** Of several flags that are on, the one with the fewest phases counts, and then the latest in the cycle. */
    private void read(LogInput input, double... values) {
        input.places().forEach(place -> flagged[place] = true);
        for (int row = 0; row < values.length; row++) {
            List<Integer> others = allowed.get(row);
            List<Integer> told = !(values[row] > 0) ? List.of()
                    : input.kind() == LogInput.Kind.PHASE_NUMBER ? List.of((int) values[row] - 1) : input.places();
            if (!told.isEmpty() && (others.isEmpty() || told.size() < others.size()
                    || told.size() == others.size() && told.getFirst() > others.getFirst())) {
                allowed.set(row, told);
            }
        }
    }

    /** While no flag is on, it is in the phases without one that follow, or else stays where it was. */
    private void fillIn() {
        List<Integer> between = allowed.stream().filter(told -> !told.isEmpty()).findFirst()
                .map(first -> unflagged(first.getFirst(), -1).reversed())
                .orElseGet(() -> IntStream.range(0, count).filter(place -> !flagged[place]).boxed().toList());
        List<Integer> last = List.of();
        for (int row = 0; row < allowed.size(); row++) {
            List<Integer> told = allowed.get(row);
            if (told.isEmpty()) {
                allowed.set(row, between);
            } else if (!told.equals(last)) {
                last = told;
                List<Integer> following = unflagged(told.getLast(), 1);
                between = following.isEmpty() ? told : following;
            }
        }
    }

    private List<Integer> unflagged(int from, int direction) {
        return IntStream.range(1, count).map(k -> Math.floorMod(from + direction * k, count))
                .takeWhile(place -> !flagged[place]).boxed().toList();
    }

    /** Empty if the log does not tell. */
    List<Integer> at(int row) {
        return allowed.get(row);
    }

    /** The first row after one at which it is in other phases, or -1. */
    int change(int row) {
        return IntStream.range(row + 1, allowed.size()).filter(later -> !allowed.get(later).equals(allowed.get(row)))
                .findFirst().orElse(-1);
    }
}

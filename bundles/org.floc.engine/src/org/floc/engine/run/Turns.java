package org.floc.engine.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

import org.floc.engine.Memory;
import org.floc.engine.equations.Cycle;

/** Lets reactors that wait for a store or a distributor start one at a time, in the order in which they came. */
public final class Turns {
    private final List<Cycle> waiting = new ArrayList<>();
    private final List<Cycle> filling = new ArrayList<>();

    void enter(Cycle cycle, Cycle.Step step) {
        leave(cycle);
        if (step.waits()) {
            waiting.add(cycle);
        } else if (step.fills()) {
            filling.add(cycle);
        }
    }

    void leave(Cycle cycle) {
        waiting.removeIf(other -> other == cycle);
        filling.removeIf(other -> other == cycle);
    }

    /** Whether no reactor that shares a source with this one is filling, or has waited longer. */
    boolean isNext(Cycle cycle) {
        return Stream.concat(filling.stream(), waiting.stream().takeWhile(other -> other != cycle))
                .allMatch(other -> Collections.disjoint(other.control().sources(), cycle.control().sources()));
    }

    public void remember(Memory memory, List<Cycle> all) {
        remember(memory, "waiting", waiting, all);
        remember(memory, "filling", filling, all);
    }

    private static void remember(Memory memory, String name, List<Cycle> queue, List<Cycle> all) {
        List<String> reactors = memory.texts(name, queue.stream().map(Cycle::reactor).toList());
        queue.clear();
        reactors.forEach(reactor -> all.stream().filter(cycle -> cycle.reactor().equals(reactor)).forEach(queue::add));
    }
}

package org.floc.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.floc.engine.Memory;
import org.floc.engine.equations.Cycle;
import org.floc.model.PhaseKind;

/**
 * Lists of phases in the memory of one batch reactor. Its own cycle is only referred to, so that it is restored with
 * the numbers that the plant then has. Any that a solver has given it are saved whole, once each.
 */
final class SavedCycles {
    private static final int NONE = -1;
    private static final Cycle.Step BLANK = new Cycle.Step("", PhaseKind.IDLE, 0, OptionalDouble.empty(),
            OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), 0, new double[0], List.of());

    private final Memory memory;
    /** Its own cycle first. */
    private final List<List<Cycle.Step>> known = new ArrayList<>();
    private final double pace;

    SavedCycles(Memory memory, Cycle cycle, double volume) {
        this.memory = memory;
        known.add(cycle.steps());
        pace = memory.number("volume", volume) / volume;
    }

    /** How many times as fast as when it was saved the same flow moves the level. */
    double pace() {
        return pace;
    }

    /** As the methods of {@link Memory} do. The phases may be null. */
    List<Cycle.Step> remember(Memory owner, String name, List<Cycle.Step> steps) {
        int place = owner.count(name, steps == null ? NONE : IntStream.range(0, known.size())
                .filter(i -> known.get(i) == steps).findFirst().orElse(known.size()));
        if (place == known.size()) {
            Memory part = memory.part(Integer.toString(place));
            List<Cycle.Step> found = IntStream.range(0, part.count("phases", steps == null ? 0 : steps.size()))
                    .mapToObj(i -> step(part.part(Integer.toString(i + 1)), part.isRestoring() ? BLANK : steps.get(i)))
                    .toList();
            known.add(part.isRestoring() ? found : steps);
        }
        return place == NONE ? null : known.get(place);
    }

    private Cycle.Step step(Memory part, Cycle.Step step) {
        return new Cycle.Step(part.text("name", step.name()),
                PhaseKind.get(part.text("kind", step.kind().getLiteral())), part.number("duration", step.duration()),
                optional(part, "level", step.level()), optional(part, "share", step.share()),
                optional(part, "sludgeAge", step.sludgeAge()), optional(part, "storeLevel", step.storeLevel()),
                pace * part.number("rise", step.rise()), part.list("switches", step.switches()), List.of());
    }

    private static OptionalDouble optional(Memory part, String name, OptionalDouble value) {
        double number = part.number(name, value.orElse(Double.NaN));
        return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
    }
}

package org.floc.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

import org.floc.engine.run.AlarmWatch;
import org.floc.engine.run.Inflows;
import org.floc.engine.run.Instruments;
import org.floc.engine.run.LoopRunner;
import org.floc.engine.run.Machine;
import org.floc.engine.run.NamedStates;
import org.floc.engine.run.PhaseMachine;
import org.floc.engine.run.TemperatureLogs;
import org.floc.engine.run.Turns;

/**
 * Hands a {@link Memory} to every part of a run that remembers. What follows from the day alone, such as the price of
 * electricity, remembers nothing: it finds its place when it is given its calendar.
 */
final class RunMemory {
    static final String CLOCK = "clock";
    private static final String CONTROLLERS = "controllers";

    final PlantOutline outline;
    private final Machine machine;
    private final NamedStates states;
    private final Parts parts;

    /** Those that remember, beside the machine. */
    record Parts(Inflows inflows, TemperatureLogs temperatureLogs, Turns turns, List<PhaseMachine> phaseMachines,
            Instruments instruments, List<LoopRunner> loops, AlarmWatch alarmWatch, BiologyWatch biologyWatch,
            RunLog log) {
    }

    RunMemory(Flowsheet flowsheet, Machine machine, Parts parts) {
        this.machine = machine;
        this.parts = parts;
        states = new NamedStates(machine);
        outline = PlantOutline.of(flowsheet.kinds, flowsheet.equations, states);
    }

    /** {@code tuning} is the plant with the numbers that the run has now. */
    Snapshot save(Flowsheet tuning, boolean onMeanInfluent) {
        Memory.Part content = new Memory.Part();
        Memory memory = new Memory(content, false);
        SavedClock.of(machine).remember(memory.part(CLOCK));
        outline.save(memory);
        remember(memory, tuning, name -> true);
        parts.log.remember(memory);
        List<String> unsaved = new ArrayList<>();
        for (LoopRunner loop : parts.loops) {
            if (!loop.save(memory.part(CONTROLLERS).part(loop.name()))) {
                unsaved.add(loop.name());
            }
        }
        new Snapshot.Heading(machine.today(), machine.day(), onMeanInfluent, parts.instruments.seed(), unsaved)
                .remember(memory);
        return new Snapshot(content);
    }

    /** The snapshot must fit, and the machine must show its time. */
    void restore(Snapshot snapshot, PlantOutline saved, Flowsheet tuning, Consumer<String> warnings) {
        Memory memory = snapshot.memory();
        Predicate<String> known = name -> outline.shares(name, saved);
        parts.instruments.reset(snapshot.seed());
        remember(memory, tuning, known);
        parts.phaseMachines.forEach(PhaseMachine::retarget);
        parts.log.remember(memory);
        snapshot.warnings().forEach(warnings);
        for (LoopRunner loop : parts.loops) {
            if (known.test(loop.name())) {
                loop.restore(memory.part(CONTROLLERS).part(loop.name())).ifPresent(cause -> warnings.accept(loop.name()
                        + ": it starts afresh, because its saved memory does not suit it: " + cause + ". To keep that "
                        + "memory, give it the links and the settings that it was saved with."));
            } else {
                loop.reset();
            }
        }
    }

    /** Sensors come last, since a new one reads the plant. */
    private void remember(Memory memory, Flowsheet tuning, Predicate<String> known) {
        double[] drawn = tuning.equations.parameters();
        states.remember(memory, drawn);
        // The layers of the same plant fit as they are.
        int fingerprint = Arrays.hashCode(drawn);
        if (memory.count("fingerprint", fingerprint) != fingerprint) {
            machine.repairLayers();
        }
        parts.inflows.remember(memory.part("influent"));
        parts.temperatureLogs.remember(memory.part("temperatureLogs"));
        parts.turns.remember(memory.part("turns"), machine.equations().cycles());
        parts.phaseMachines.forEach(each -> each.remember(memory.part("cycles").part(each.reactor())));
        parts.alarmWatch.remember(memory);
        parts.biologyWatch.remember(memory);
        parts.instruments.remember(memory.part("sensors"), known);
    }
}

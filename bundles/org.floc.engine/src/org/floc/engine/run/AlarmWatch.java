package org.floc.engine.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.floc.engine.Memory;
import org.floc.engine.SimulationException;
import org.floc.engine.equations.Alarm;
import org.floc.engine.equations.Readout;

/** Looks at the alarms after every step. It gives each warning once, and ends the run at a fatal one. */
public final class AlarmWatch {
    private final Machine machine;
    private final Consumer<String> warnings;
    private final boolean[] raised;
    /** By alarm, since when its condition holds; infinite while it does not. */
    private final double[] since;

    public AlarmWatch(Machine machine, Consumer<String> warnings) {
        this.machine = machine;
        this.warnings = warnings;
        raised = new boolean[machine.equations().alarms().size()];
        since = new double[raised.length];
    }

    /** Lets every warning be given once more. */
    public void rearm() {
        Arrays.fill(raised, false);
        Arrays.fill(since, Double.POSITIVE_INFINITY);
    }

    /** Keeps for how long each condition has held, so that a grace goes on running out. */
    public void remember(Memory memory) {
        List<Alarm> alarms = machine.equations().alarms();
        Map<String, Double> holding = new LinkedHashMap<>();
        IntStream.range(0, since.length).filter(i -> Double.isFinite(since[i]))
                .forEach(i -> holding.put(alarms.get(i).message(), since[i]));
        Map<String, Double> saved = memory.named("alarms", holding);
        if (memory.isRestoring() && !saved.isEmpty()) {
            Arrays.setAll(since, i -> Math.max(machine.origin(),
                    saved.getOrDefault(alarms.get(i).message(), Double.POSITIVE_INFINITY)));
        }
    }

    public void check(Section section) {
        double[] values = section.read(Readout.ALARMS);
        int[] places = section.places(Readout.ALARMS).indices;
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 0) {
                goOff(places[i]);
            } else {
                since[places[i]] = Double.POSITIVE_INFINITY;
            }
        }
    }

    private void goOff(int place) {
        Alarm alarm = machine.equations().alarms().get(place);
        since[place] = Math.min(since[place], machine.time());
        if (!raised[place] && machine.time() >= since[place] + alarm.grace()) {
            String message = machine.dated(alarm.message(), since[place]);
            if (alarm.fatal()) {
                throw new SimulationException(message);
            }
            raised[place] = true;
            warnings.accept(message);
        }
    }
}

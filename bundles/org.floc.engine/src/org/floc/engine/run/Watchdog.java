package org.floc.engine.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.floc.data.Numbers;
import org.floc.engine.SimulationException;
import org.floc.engine.equations.Alarm;
import org.floc.engine.equations.StateInfo;

/** Looks at every accepted step for alarms and for a run that diverges or stalls, and says where the trouble is. */
public final class Watchdog {
    /** A thousand times the density of water, in g/m³. */
    private static final double ABSURD = 1e9;
    private static final int STEPS_A_MINUTE = 200_000;

    private final Machine machine;
    private final Consumer<String> warnings;
    private final boolean[] raised;
    /** By alarm, since when its condition holds; infinite while it does not. */
    private final double[] since;
    private double minuteStart;
    private int steps;

    public Watchdog(Machine machine, Consumer<String> warnings) {
        this.machine = machine;
        this.warnings = warnings;
        raised = new boolean[machine.equations().alarmList().size()];
        since = new double[raised.length];
    }

    /** Lets every warning be given once more. */
    public void rearm() {
        Arrays.fill(raised, false);
        Arrays.fill(since, Double.POSITIVE_INFINITY);
    }

    public void check(double[] state) {
        double[] alarms = machine.alarms(state);
        for (int i = 0; i < alarms.length; i++) {
            Alarm alarm = machine.equations().alarmList().get(i);
            since[i] = alarms[i] < 0 ? Math.min(since[i], state[0]) : Double.POSITIVE_INFINITY;
            if (!raised[i] && state[0] >= since[i] + alarm.grace()) {
                String message = alarm.message(since[i] - machine.origin());
                if (alarm.fatal()) {
                    throw new SimulationException(message);
                }
                raised[i] = true;
                warnings.accept(message);
            }
        }
        for (int i = machine.controlled() - 1; i > 0; i--) {
            if (!(Math.abs(state[i]) < ABSURD)) {
                throw failure(state, i, "grows without bound");
            }
        }
        if (state[0] > minuteStart + 1.0 / 1440) {
            minuteStart = state[0];
            steps = 0;
        } else if (++steps > STEPS_A_MINUTE) {
            throw stall(state);
        }
    }

    /** Blames the state that changes fastest for its size. */
    public SimulationException stall(double[] state) {
        double[] slopes = new double[state.length];
        machine.derivatives(state, slopes);
        int worst = IntStream.range(1, machine.controlled()).boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(slopes[i]) / (1 + Math.abs(state[i])))).orElse(0);
        return failure(state, worst, Double.isFinite(slopes[worst]) ? "changes faster than the integrator can follow"
                : "has no finite rate");
    }

    private SimulationException failure(double[] state, int index, String what) {
        StateInfo info = machine.equations().states().get(index);
        return new SimulationException(info.element() + ": the run diverges on day "
                + Numbers.format(state[0] - machine.origin()) + ", because " + info.quantity() + " " + what
                + ". Check the kinetic parameters, the volumes and the flows for a wrong size or unit.");
    }
}

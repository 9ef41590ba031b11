package org.floc.engine.run;

import java.util.stream.IntStream;

import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.equations.Equations;
import org.floc.engine.equations.Readout;
import org.floc.kinetics.symbolic.Program;

/** The state and the parameters of one run, and the equations bound to them. */
public final class Machine {
    /** Times closer than this, in days, are the same moment. */
    public static final double INSTANT = 1e-9;

    final Section[] sections;
    private final Equations equations;
    private final double[] state;
    private final Parameters parameters;
    private final Program.Evaluator holdings;
    private final double[] probes;
    private final double[] signals;
    private double origin;
    private boolean repeats;
    private PlantCalendar dates = PlantCalendar.UNDATED;

    public Machine(Equations equations) {
        this.equations = equations;
        state = equations.initialState().clone();
        parameters = new Parameters(equations.parameters());
        sections = IntStream.range(0, equations.parts().size())
                .mapToObj(index -> new Section(index, equations, parameters, state)).toArray(Section[]::new);
        holdings = equations.holdings().bind(parameters.values);
        probes = new double[equations.probeColumns().size()];
        signals = new double[equations.controls().signals()];
    }

    /** The common one first. */
    public Section[] sections() {
        return sections;
    }

    public Equations equations() {
        return equations;
    }

    /** The state vector itself, not a copy. */
    public double[] state() {
        return state;
    }

    /** Where the accounts begin in the state vector. */
    public int firstAccount() {
        return equations.states().size();
    }

    /** Days since the run began. */
    public double time() {
        return state[0];
    }

    /** The time at which day 0 began, for data files, tariffs and results. */
    public double origin() {
        return origin;
    }

    public double day() {
        return state[0] - origin;
    }

    /** Makes a time day 0, from which messages and results show these dates. */
    public void restartDays(PlantCalendar shown, double time) {
        origin = time;
        dates = shown;
        repeats = false;
    }

    /** Says that, until the days are restarted, the run stands for a state that repeats for ever. */
    public void repeat() {
        repeats = true;
    }

    public boolean repeats() {
        return repeats;
    }

    /** Fills in when something happened, for "on day {day}" or the like. A state that repeats has no days. */
    public String dated(String message, double time) {
        return repeats ? message.replaceAll("(on|by|from) day \\{day}", "in this state")
                : message.replace("day {day}", dates.describe(time - origin));
    }

    /** The dates that messages and results show. */
    public PlantCalendar dates() {
        return dates;
    }

    /** Now, for a message. */
    public String today() {
        return dates.describe(day());
    }

    public double parameter(int slot) {
        return parameters.values[slot];
    }

    public void set(int slot, double value) {
        parameters.set(slot, value);
    }

    void set(int firstSlot, double[] values) {
        for (int i = 0; i < values.length; i++) {
            parameters.set(firstSlot + i, values[i]);
        }
    }

    /** Takes over the parameters in which one plant differs from another. */
    public void change(double[] from, double[] to) {
        for (int slot = 0; slot < to.length; slot++) {
            if (from[slot] != to[slot]) {
                parameters.set(slot, to[slot]);
            }
        }
    }

    /** Brings what is held at a set point to that set point, and counts what it took. */
    public void jump() {
        for (Section section : sections) {
            section.places(Readout.JUMPS).add(section.read(Readout.JUMPS), state);
        }
    }

    /** Makes the layers of each reactor fit into it, after its states or its numbers have been replaced. */
    public void repairLayers() {
        equations.tanks().forEach(tank -> tank.repair(state, this::parameter));
    }

    /** The probes now, in an array that the next call overwrites. */
    public double[] probes() {
        return read(Readout.PROBES, probes);
    }

    /** The same with 0 for the quality of water that has yet to pass. */
    public double[] probesOrZero() {
        probes();
        for (int i = 0; i < probes.length; i++) {
            probes[i] = Double.isNaN(probes[i]) ? 0 : probes[i];
        }
        return probes;
    }

    /** The true signals of sensors and the set points now, in an array that the next call overwrites. */
    double[] signals() {
        return read(Readout.SIGNALS, signals);
    }

    private double[] read(Readout reading, double[] all) {
        for (Section section : sections) {
            section.places(reading).scatter(section.read(reading), all);
        }
        return all;
    }

    public double[] holdings() {
        double[] held = new double[equations.holdings().size()];
        holdings.parametersChanged();
        holdings.evaluate(state, held);
        return held;
    }
}

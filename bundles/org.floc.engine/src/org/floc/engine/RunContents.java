package org.floc.engine;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import org.floc.engine.run.Machine;

/** What the vessels of a running plant hold, for searches that read and replace it. A change starts balances anew. */
public final class RunContents {
    private final Machine machine;
    private final Populations populations;
    /** Makes a change to the states, and tells the rest of the run. */
    private final Consumer<Runnable> replacing;
    private final int[] concentrations;

    RunContents(Machine machine, Populations populations, Consumer<Runnable> replacing) {
        this.machine = machine;
        this.populations = populations;
        this.replacing = replacing;
        concentrations = IntStream.range(1, machine.firstAccount()).filter(i -> !isLevel(i)).toArray();
    }

    /** How each living component fares, and what limits it. It takes some milliseconds. */
    public List<Population> populations() {
        return populations.all();
    }

    /** The mean concentration in the reactors now of each living component, and of {@code TSS}, in order of name. */
    public SortedMap<String, Double> sludge() {
        return populations.sludge();
    }

    /**
     * Names the populations that are lost. If there are any, it gives every reactor that lacks them a tenth of what
     * the model's usual sludge holds, from which they grow back if they can.
     */
    public List<String> inoculate() {
        return inoculate(100);
    }

    /** The same with a thousandth, which is too little to change the water that they are to grow in. */
    public List<String> inoculateWithTrace() {
        return inoculate(1);
    }

    private List<String> inoculate(double traces) {
        List<String> lost = populations.lost();
        if (!lost.isEmpty()) {
            replacing.accept(() -> populations.inoculate(traces));
        }
        return lost;
    }

    /** The level of each store, in per cent. */
    public double[] storeLevels() {
        return stores().mapToDouble(i -> machine.state()[i]).toArray();
    }

    /** Replaces the {@link #storeLevels}, and keeps every concentration. */
    public void setStoreLevels(double[] levels) {
        double[] kept = concentrations();
        int[] places = stores().toArray();
        IntStream.range(0, places.length).forEach(i -> machine.state()[places[i]] = levels[i]);
        setConcentrations(kept);
    }

    double[] concentrations() {
        return Arrays.stream(concentrations).mapToDouble(i -> machine.state()[i] / fullness(i)).toArray();
    }

    void setConcentrations(double[] values) {
        replacing.accept(() -> {
            for (int k = 0; k < values.length; k++) {
                machine.state()[concentrations[k]] = values[k] * fullness(concentrations[k]);
            }
        });
    }

    double[] levels() {
        return IntStream.range(1, machine.firstAccount()).filter(this::isLevel).mapToDouble(i -> machine.state()[i])
                .toArray();
    }

    private IntStream stores() {
        return IntStream.range(1, machine.firstAccount()).filter(this::isLevel)
                .filter(i -> machine.equations().tanks().stream().noneMatch(tank -> tank.level() == i));
    }

    private boolean isLevel(int index) {
        return machine.equations().states().get(index).level() == index;
    }

    private double fullness(int index) {
        int level = machine.equations().states().get(index).level();
        return level < 0 ? 1 : machine.state()[level] / 100;
    }
}

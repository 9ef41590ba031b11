package org.floc.solver.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.data.Numbers;
import org.floc.engine.ControlLoop;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.SimulationException;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Range;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** Brings a batch plant to its periodic state by plain cycles, in which all that is quick settles, and by leaps. */
public final class PeriodicState {
    private static final int PLAIN_CYCLES = 3;
    /** Cycles can be compared with each other once the levels repeat to within this share. */
    private static final double SAME_LEVELS = 1e-4;
    /** Much less than this, in g/m³, is no pile of anything, and its noise must not be taken for one. */
    private static final double LEAST_PILE = 100;
    /** After so many cycles, any pile is above so many g/m³. */
    private static final double CYCLES_OF_OLD_PILE = 20_000;
    private static final double OLD_PILE = 50_000;
    /** Most plants repeat after so many leaps on few modes. In the others, too few would give false unstable ones. */
    private static final int QUICK_LEAPS = 5;
    private static final int FEW_MODES = 8;
    private static final int MANY_MODES = 24;
    /** A trace of a lost population is given so many cycles to find its place, and is then watched for as many. */
    private static final int REGROWTH_CYCLES = 4;
    /** So many of the last cycles show whether their lengths differ, and so many make a mean cycle. */
    static final int WATCHED = 30;

    private final Simulation simulation;
    private final String reactor;
    private final Monitor monitor;
    /** The controllers that end phases. What a cycle makes of a state then jumps, and leaps can keep missing. */
    private final List<ControlLoop> enders;
    /** The sensors that do so themselves, or that call for a storm cycle. */
    private final List<String> sensors;
    private final double levelNoise;
    private final boolean takesMeans;
    private int cycles;
    private Optional<String> unevenness = Optional.empty();

    /**
     * What a search has ended on.
     *
     * @param unevenness if only the means of the cycles repeat, the words that say how they differ, and why
     */
    record Found(int cycles, Optional<String> unevenness) {
    }

    private PeriodicState(Simulation simulation, Flowsheet flowsheet, double tolerance, boolean takesMeans,
            Monitor monitor) {
        this.simulation = simulation;
        this.takesMeans = takesMeans;
        levelNoise = 2 * tolerance;
        this.monitor = monitor;
        reactor = flowsheet.batchReactors().getFirst();
        sensors = flowsheet.sensorsOfCycles();
        enders = flowsheet.controllers().stream()
                .filter(loop -> loop.outputs().stream().anyMatch(output -> Signals.END.equals(output.quantity())))
                .toList();
    }

    /** The settings that {@link #reach} reads. */
    public static List<Setting> settings(double defaultClosure) {
        return List.of(Setting.number("closure", "", Range.between(1e-10, 0.01), defaultClosure,
                        "The most that a concentration may change over the periodic cycle, as a share of itself."),
                Setting.integer("maxCycles", Range.between(2, 100_000), 500,
                        "The search for a periodic state fails after so many cycles."));
    }

    /**
     * Leaves a run of a batch plant at the start of its periodic cycle, on day 0 of its mean feeds and with quiet
     * sensors, and returns how many cycles that took. The run {@link Simulation#repeatEvery repeats} with that cycle.
     *
     * @param monitor is told the progress
     * @throws SimulationException if the cycle does not come to repeat
     */
    public static int reach(Simulation simulation, Flowsheet flowsheet, Settings settings, Monitor monitor) {
        return find(simulation, flowsheet, settings, false, monitor).cycles();
    }

    /** The same, but cycles that a controller keeps uneven will do once their means repeat. */
    static Found approach(Simulation simulation, Flowsheet flowsheet, Settings settings, Monitor monitor) {
        return find(simulation, flowsheet, settings, true, monitor);
    }

    private static Found find(Simulation simulation, Flowsheet flowsheet, Settings settings, boolean takesMeans,
            Monitor monitor) {
        simulation.quietSensors(true);
        simulation.restart(flowsheet.meanFeeds());
        simulation.contents().inoculate();
        PeriodicState state = new PeriodicState(simulation, flowsheet,
                settings.has("tolerance") ? settings.number("tolerance") : 0, takesMeans, monitor);
        double closure = settings.number("closure");
        double days = state.search(closure, settings.integer("maxCycles"));
        if (Regrowth.happens(simulation, () -> IntStream.range(0, REGROWTH_CYCLES).forEach(i -> state.cycle()))) {
            days = state.search(closure, state.cycles + settings.integer("maxCycles"));
        }
        simulation.restart(flowsheet.meanFeeds());
        simulation.repeatEvery(days);
        return new Found(state.cycles, state.unevenness);
    }

    /** Returns the length of the periodic cycle, in days. */
    private double search(double closure, int most) {
        int allowed = most - cycles;
        unevenness = Optional.empty();
        int lastLeap = enders.isEmpty() && sensors.isEmpty() ? most : (cycles + most) / 2;
        DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
        StoreDrift stores = new StoreDrift(simulation);
        double drift = 1;
        double leapt = 0;
        int leaps = 0;
        for (int plain = 1; cycles < most; plain++) {
            double day = simulation.day();
            double[] concentrations = simulation.concentrations();
            double[] levels = simulation.levels();
            double[] before = simulation.state();
            double[] after = cycle();
            double levelDrift = Drift.between(levels, simulation.levels());
            // A level that stands at a weir or at its least is known no better than to the tolerance.
            drift = Math.max(Drift.between(concentrations, simulation.concentrations()),
                    levelDrift < levelNoise ? 0 : levelDrift);
            if (drift < closure && !pilesUp(concentrations, cycles + leapt)) {
                return simulation.day() - day;
            }
            if (plain > WATCHED && cycles > most - WATCHED) {
                lengths.accept(simulation.day() - day);
            }
            monitor.progress(Math.clamp(Math.log(drift) / Math.log(closure), 0, 1), "Finding the periodic state");
            if (cycles < lastLeap && stores.leap()) {
                plain = 0;
            } else if (cycles < lastLeap && plain >= PLAIN_CYCLES && levelDrift < Math.max(SAME_LEVELS, levelNoise)
                    && drift > levelDrift) {
                int modes = leaps++ < QUICK_LEAPS ? FEW_MODES : MANY_MODES;
                SlowModes.Leap leap = new SlowModes(before, after, this::cycleFrom, modes).leap();
                simulation.setState(leap.state());
                stores.forget();
                leapt += leap.cycles();
                plain = 0;
            }
        }
        unevenness = unevenness(lengths);
        OptionalDouble mean = takesMeans && unevenness.isPresent() ? settleMeans(most + allowed)
                : OptionalDouble.empty();
        if (mean.isPresent()) {
            return mean.getAsDouble();
        }
        throw new SimulationException(reactor + ": its cycle does not repeat after " + cycles + " cycles; something "
                + "still changes by " + Numbers.format(100 * drift) + " % in each. "
                + unevenness.map(how -> "The last ones took " + how + ". Such cycles can differ for ever. Run a dynamic"
                        + " study of many cycles instead.").orElse("See whether sludge is wasted, all reactors have "
                                + "cycles of one length, and no controller swings; or raise maxCycles."));
    }

    /** Runs on until the mean sludge and levels repeat, and returns the length of the mean cycle if they do in time. */
    private OptionalDouble settleMeans(int most) {
        RealVector before = null;
        while (cycles + WATCHED <= most) {
            monitor.progress(1, "Finding the mean cycle");
            double day = simulation.day();
            RealVector sum = new ArrayRealVector(sludgeAndLevels().getDimension());
            for (int i = 0; i < WATCHED; i++) {
                cycle();
                sum = sum.add(sludgeAndLevels());
            }
            RealVector means = sum.mapDivide(WATCHED);
            if (before != null && Drift.isSameOnAverage(before.toArray(), means.toArray())) {
                return OptionalDouble.of((simulation.day() - day) / WATCHED);
            }
            before = means;
        }
        return OptionalDouble.empty();
    }

    /** In g/m³ and in per cent. */
    private RealVector sludgeAndLevels() {
        return new ArrayRealVector(simulation.contents().sludge().values().toArray(Double[]::new))
                .append(new ArrayRealVector(simulation.levels()));
    }

    /** What piles up without end changes by 1 / n of itself in cycle n, which is below any closure some day. */
    private boolean pilesUp(double[] before, double passed) {
        boolean canBeOld = Arrays.stream(before).anyMatch(value -> value > OLD_PILE);
        return Drift.between(before, simulation.concentrations(), LEAST_PILE)
                >= 0.1 / (canBeOld ? passed : Math.min(passed, CYCLES_OF_OLD_PILE));
    }

    private Optional<String> unevenness(DoubleSummaryStatistics lengths) {
        String uneven = enders.stream().filter(loop -> lengths.getMax() - lengths.getMin() > loop.period() / 2)
                .map(ControlLoop::controller).collect(Collectors.joining(", "));
        if (uneven.isEmpty() && (sensors.isEmpty() || lengths.getCount() == 0)) {
            return Optional.empty();
        }
        return Optional.of("from " + Numbers.format(24 * lengths.getMin()) + " to "
                + Numbers.format(24 * lengths.getMax()) + " h, " + (uneven.isEmpty()
                        ? "and their phases change with the readings of " + String.join(", ", sensors)
                        : "because " + uneven + " can end a phase only at a move, and by the last sample of a sensor"));
    }

    private double[] cycleFrom(double[] state) {
        simulation.setState(state);
        return cycle();
    }

    private double[] cycle() {
        cycles++;
        simulation.advanceCycle();
        return simulation.state();
    }
}

package org.floc.engine.run;

import java.util.Arrays;
import java.util.function.Predicate;

import org.floc.engine.Memory;
import org.floc.engine.equations.Readout;

/** Keeps the real sensors of a run up to date, and tells what any sensor shows. */
public final class Instruments {
    private final Machine machine;
    private final Instrument[] real;
    /** By section, its instruments. */
    private final Mounted[][] mounted;
    private long seed;

    /** An instrument, with the place of its true value among the signals of its section. */
    private record Mounted(Instrument instrument, int place) {
    }

    public Instruments(Machine machine, long seed) {
        this.machine = machine;
        this.seed = seed;
        real = machine.equations().controls().gauges().stream().map(gauge -> new Instrument(gauge, seed))
                .toArray(Instrument[]::new);
        mounted = new Mounted[machine.sections.length][];
        for (Section section : machine.sections) {
            int[] signals = section.places(Readout.SIGNALS).indices;
            mounted[section.index] = Arrays.stream(real)
                    .map(each -> new Mounted(each, Arrays.binarySearch(signals, each.gauge().signal())))
                    .filter(each -> each.place >= 0).toArray(Mounted[]::new);
            observe(section);
            Arrays.stream(mounted[section.index]).forEach(each -> section.show(each.instrument));
        }
    }

    /** To be called after every step of the section, and after anything has jumped. */
    public void observe(Section section) {
        if (mounted[section.index].length > 0) {
            double[] signals = section.read(Readout.SIGNALS);
            for (Mounted each : mounted[section.index]) {
                each.instrument.observe(machine.time(), machine.day(), signals[each.place]);
            }
        }
    }

    /** That of their noise. */
    public long seed() {
        return seed;
    }

    /** Has them all forget what they have seen, and take their noise from another seed. */
    public void reset(long otherSeed) {
        seed = otherSeed;
        Arrays.stream(real).forEach(instrument -> instrument.reset(seed));
    }

    /** A sensor that is not {@code known} to the memory starts from the true value. */
    public void remember(Memory memory, Predicate<String> known) {
        for (Section section : machine.sections) {
            for (Mounted each : mounted[section.index]) {
                String name = each.instrument.gauge().name();
                if (known.test(name) && memory.has(name)) {
                    each.instrument.remember(memory.part(name));
                } else {
                    each.instrument.observe(machine.time(), machine.day(), section.read(Readout.SIGNALS)[each.place]);
                }
            }
        }
    }

    public void quiet(boolean quiet) {
        Arrays.stream(real).forEach(instrument -> instrument.quiet(quiet));
    }

    /** Says whether the run has days over which they can drift. */
    public void drift(boolean drifting) {
        for (Instrument instrument : real) {
            instrument.drift(drifting);
        }
    }

    /** The signals as controllers see them now, in an array that the next call overwrites. */
    double[] shown() {
        double[] signals = machine.signals();
        for (Instrument instrument : real) {
            signals[instrument.gauge().signal()] = instrument.reading();
        }
        return signals;
    }
}

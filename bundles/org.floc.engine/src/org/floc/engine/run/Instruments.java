package org.floc.engine.run;

import java.util.Arrays;

import org.floc.engine.equations.Readout;

/** Keeps the real sensors of a run up to date, and tells what any sensor shows. */
public final class Instruments {
    private final Machine machine;
    private final Instrument[] real;
    /** By section, its instruments. */
    private final Mounted[][] mounted;

    /** An instrument, with the place of its true value among the signals of its section. */
    private record Mounted(Instrument instrument, int place) {
    }

    public Instruments(Machine machine, long seed) {
        this.machine = machine;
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

    public void quiet(boolean quiet) {
        Arrays.stream(real).forEach(instrument -> instrument.quiet(quiet));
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

package org.floc.engine;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

import org.floc.data.TimeSeries;
import org.floc.engine.run.Almanac;
import org.floc.engine.run.Machine;
import org.floc.engine.run.PhaseMachine;

/** The probes and the phases of a run, from the moment at which it was asked for. */
public final class Recording {
    /** A sample is taken this share of an interval early or late, where that saves a stop. */
    private static final double SLACK = 0.01;

    private final Machine machine;
    private final double interval;
    private final double start;
    private final Almanac almanac;
    private final List<PhaseMachine> phaseMachines;
    private final TimeSeries.Builder series;
    private final List<PhaseSpan> phases = new ArrayList<>();
    /** The probes just before something acted, kept in case a phase then changed. */
    private final double[] before;
    private double beforeTime = Double.NaN;
    private double lastTime = Double.NaN;
    private long samples = 1;

    Recording(Machine machine, double interval, List<PhaseMachine> phaseMachines, Almanac almanac) {
        this.machine = machine;
        this.almanac = almanac;
        this.interval = interval;
        this.phaseMachines = phaseMachines;
        start = machine.time();
        series = new TimeSeries.Builder(machine.equations().probeColumns());
        before = new double[machine.equations().probeColumns().size()];
    }

    /** The probes up to now. A time stands twice where a phase changes. Ask once. */
    public TimeSeries series() {
        if (lastTime != machine.time()) {
            sample();
        }
        return series.build();
    }

    /** The phases up to now, in the order in which they ended. */
    public List<PhaseSpan> phases() {
        double first = start - machine.origin();
        return Stream.concat(phases.stream(), phaseMachines.stream().flatMap(each -> each.present().stream()))
                .filter(span -> span.end() > Math.max(first, span.start())).map(span -> new PhaseSpan(span.reactor(),
                        span.phase(), span.kind(), Math.max(first, span.start()), span.end())).toList();
    }

    /** The date and time of day 0, by which seasons go: New Year, if no influent has dates. */
    public LocalDateTime origin() {
        return almanac.origin();
    }

    double nextStop(double otherwise) {
        double due = start + samples * interval;
        return due < otherwise - SLACK * interval ? due : otherwise;
    }

    /** Takes the first sample, once whatever is due at the start has acted. */
    void begin() {
        if (Double.isNaN(lastTime)) {
            sample();
        }
    }

    void arrived() {
        if (machine.time() >= start + (samples - SLACK) * interval - Machine.INSTANT) {
            samples++;
            sample();
        }
    }

    void beforeChange() {
        if (beforeTime != machine.time()) {
            beforeTime = machine.time();
            System.arraycopy(machine.probes(machine.state()), 0, before, 0, before.length);
        }
    }

    void afterChange() {
        if (lastTime < machine.time()) {
            series.add(machine.day(), before);
        }
        sample();
    }

    void add(PhaseSpan span) {
        phases.add(span);
    }

    private void sample() {
        lastTime = machine.time();
        series.add(machine.day(), machine.probes(machine.state()));
    }
}

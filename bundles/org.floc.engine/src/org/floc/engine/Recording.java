package org.floc.engine;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.run.DateStops;
import org.floc.engine.run.Machine;
import org.floc.engine.run.PhaseMachine;

/** The probes and the phases of a run, from the moment at which it was asked for. */
public final class Recording {
    /** A sample is taken this share of an interval early or late, where that saves a stop. */
    private static final double SLACK = 0.01;
    private static final long MOST_VALUES = 100_000_000;
    private static final int MOST_PHASES = 1_000_000;

    private final Machine machine;
    private final double interval;
    private final double start;
    private final DateStops dateStops;
    private final List<PhaseMachine> phaseMachines;
    private final List<PhaseSpan> phases = new ArrayList<>();
    /** The places of the probes that it keeps. */
    private int[] kept;
    private TimeSeries.Builder series;
    private double[] now;
    /** The probes just before something acted, kept in case a phase then changed. */
    private double[] before;
    private double beforeTime = Double.NaN;
    private double lastTime = Double.NaN;
    private long samples = 1;
    /** How many more rows the changes of phase may add. */
    private long changeRows = Long.MAX_VALUE;
    private DoubleConsumer changesEnded = day -> { };

    Recording(Machine machine, double interval, List<PhaseMachine> phaseMachines, DateStops dateStops) {
        this.machine = machine;
        this.dateStops = dateStops;
        this.interval = interval;
        this.phaseMachines = phaseMachines;
        start = machine.time();
        keep(IntStream.range(0, machine.equations().probeColumns().size()));
    }

    /**
     * Keeps rows at changes of phase only until they hold so many numbers.
     *
     * @param ended is told the day from which there are rows at the interval alone
     */
    public void limitChanges(long values, DoubleConsumer ended) {
        changeRows = values / Math.max(1, before.length);
        changesEnded = ended;
    }

    /** Keeps only the probes with these names, and starts the series anew. It changes no figure. */
    public void keepOnly(List<String> names) {
        List<Column> all = machine.equations().probeColumns();
        keep(IntStream.range(0, all.size()).filter(i -> names.contains(all.get(i).name())));
    }

    private void keep(IntStream places) {
        kept = places.toArray();
        series = new TimeSeries.Builder(Arrays.stream(kept).mapToObj(machine.equations().probeColumns()::get).toList());
        before = new double[kept.length];
        now = new double[kept.length];
    }

    /** The probes up to now. A time stands twice where a phase changes. Ask once. */
    public TimeSeries series() {
        if (lastTime != machine.time()) {
            sample();
        }
        return withFirstWater(series.build());
    }

    /** Where water had yet to pass, the rows show the first that did, or 0 if none ever did. */
    private static TimeSeries withFirstWater(TimeSeries rows) {
        return rows.changing(column -> Double.isNaN(rows.value(column, 0)), values -> {
            double first = Arrays.stream(values).filter(value -> !Double.isNaN(value)).findFirst().orElse(0);
            Arrays.setAll(values, row -> Double.isNaN(values[row]) ? first : values[row]);
        });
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
        return dateStops.calendar().start();
    }

    /** The dates of its days. A run on mean feeds has none. */
    public PlantCalendar calendar() {
        return machine.dates();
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
        if (changeRows > 0 && beforeTime != machine.time()) {
            beforeTime = machine.time();
            read(before);
        }
    }

    void afterChange() {
        if (changeRows <= 0) {
            return;
        }
        if (lastTime < machine.time()) {
            series.add(machine.day(), before);
            changeRows--;
        }
        sample();
        if (--changeRows <= 0) {
            changesEnded.accept(machine.day());
        }
    }

    void add(PhaseSpan span) {
        if (phases.size() == MOST_PHASES) {
            throw overLimit(MOST_PHASES + " phases");
        }
        phases.add(span);
    }

    private InputException overLimit(String limit) {
        return new InputException("On " + machine.today() + " the results are over the limit of "
                + limit + ". Run for fewer days, or make the first of them a warm-up.");
    }

    private void sample() {
        if ((long) series.size() * before.length > MOST_VALUES) {
            throw overLimit(MOST_VALUES + " numbers");
        }
        lastTime = machine.time();
        series.add(machine.day(), read(now));
    }

    private double[] read(double[] row) {
        if (kept.length > 0) {
            double[] probes = machine.probes();
            for (int i = 0; i < kept.length; i++) {
                row[i] = probes[kept[i]];
            }
        }
        return row;
    }
}

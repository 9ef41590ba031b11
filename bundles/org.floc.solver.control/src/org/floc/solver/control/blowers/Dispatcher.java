package org.floc.solver.control.blowers;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.engine.ControlLaw;
import org.floc.engine.Memory;
import org.floc.engine.Metric;
import org.floc.model.meta.Range;

/**
 * Runs the blowers that meet the demand for the least power. A blower is stopped only while it has a start left, so
 * the limit on starts can cost power, but never air.
 */
final class Dispatcher implements ControlLaw {
    static final List<Setting> SETTINGS = List.of(
            Setting.integer("startsPerDay", Range.atLeast(1), 4, "The most starts of one blower in any 24 hours."),
            Setting.number("leastRunTime", "h", Range.between(0, 24), 0.5,
                    "For how long a blower runs at least, once it is started."),
            Setting.number("reserve", "%", Range.between(0, 100), 3,
                    "How much more than the demand the running blowers can give, for a rise before the next move."),
            Setting.number("leastSaving", "%", Range.between(0, 100), 0.5,
                    "Blowers that are enough are changed only to save this share of their power."),
            Station.MOST_RUNNING);
    /** Even without demand one blower holds the pressure. In m³/h. */
    private static final double LEAST_ROOM = 1e-3;

    final BlowerStarts logbook;
    private final List<LoadCurve> curves;
    private final LeastPower optimum;
    private final int startsPerDay;
    private final double leastRunTime;
    private final double reserve;
    private final double leastSaving;

    Dispatcher(Station station, Settings settings) {
        curves = station.curves();
        logbook = new BlowerStarts(station.size());
        optimum = new LeastPower(curves, station.mostRunning(settings));
        startsPerDay = settings.integer("startsPerDay");
        leastRunTime = settings.number("leastRunTime") / 24;
        reserve = settings.number("reserve") / 100;
        leastSaving = settings.number("leastSaving") / 100;
    }

    @Override
    public boolean isLeftOutOfSearches() {
        return true;
    }

    @Override
    public void move(double day, double setPoint, double[] measurements, double[] outputs) {
        logbook.reach(day);
        double demand = Math.max(0, measurements[0]);
        double room = Math.max(LEAST_ROOM, demand * (1 + reserve));
        LeastPower.Loading best = optimum.of(demand, room,
                duties(i -> mustRun(i) ? LeastPower.Duty.RUNS : LeastPower.Duty.FREE));
        if (IntStream.range(0, outputs.length).filter(logbook::isRunning).mapToDouble(i -> curves.get(i).most()).sum()
                >= room) {
            LeastPower.Loading kept = optimum.of(demand, room,
                    duties(i -> logbook.isRunning(i) ? LeastPower.Duty.RUNS : LeastPower.Duty.STANDS));
            best = best.power() < kept.power() * (1 - leastSaving) - LeastPower.ROUNDING ? best : kept;
        }
        System.arraycopy(best.flows(), 0, outputs, 0, outputs.length);
        logbook.enter(outputs);
    }

    private boolean mustRun(int blower) {
        return logbook.isRunning(blower) && (logbook.startsInLastDay(blower) >= startsPerDay
                || logbook.sinceStart(blower) < leastRunTime - BlowerStarts.INSTANT);
    }

    private List<LeastPower.Duty> duties(IntFunction<LeastPower.Duty> duty) {
        return IntStream.range(0, curves.size()).mapToObj(duty).toList();
    }

    @Override
    public boolean remember(Memory memory) {
        logbook.remember(memory.part("starts"));
        return true;
    }

    @Override
    public List<Metric> metrics() {
        return logbook.metrics();
    }
}

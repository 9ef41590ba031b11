package org.floc.solver.analysis.estimation;

import java.util.stream.IntStream;

import org.floc.api.Settings;
import org.floc.data.TimeSeries;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.solver.analysis.measured.PlantLog;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.linear.RealMatrix;

/** Takes a Kalman filter through a log, row by row. */
final class Filtering {
    /** The deviation of a value that can be anywhere in its range, as a share of that. */
    private static final double GUESS_ERROR = 1 / Math.sqrt(12);
    /** How far off each state may be at the start, as a share of itself. */
    private static final double START_ERROR = 0.1;

    private final SampledTwin twin;
    private final Filter filter;
    /** The share of its range by which an unknown wanders in a day. */
    private final double drift;
    /** The deviation of each sensor. */
    private final double[] noise;
    private final PlantCalendar calendar;

    Filtering(Settings settings, SampledTwin twin, double[] noise, PlantCalendar calendar) {
        this.calendar = calendar;
        this.twin = twin;
        this.noise = noise;
        double modelError = settings.number("modelError") / 100;
        filter = "ekf".equals(settings.text("filter")) ? new Extended(twin, modelError)
                : new Unscented(twin, modelError);
        drift = settings.number("drift") / 100;
    }

    void follow(double[] guesses, FilterStops timeline, Track track, Monitor monitor) {
        PlantLog log = timeline.log();
        ProcessEstimate estimate = new ProcessEstimate(0, twin.vector(guesses),
                twin.covariance(GUESS_ERROR, START_ERROR));
        TimeSeries readings = log.readings();
        for (int row = 0; row < readings.size(); row++) {
            monitor.checkCancelled();
            monitor.progress((double) row / readings.size(), "Filtering");
            twin.fill(timeline.bottles(row));
            estimate = step(estimate, new SensorRow(readings.time(row), cells(readings, row), noise));
            track.put(row, estimate, twin.read(estimate.getState()), twin.flows(estimate.getState()));
            double[] levers = cells(log.operation(), row);
            IntStream.range(0, levers.length).filter(lever -> !Double.isNaN(levers[lever]))
                    .forEach(lever -> twin.operate(lever, levers[lever]));
        }
    }

    private ProcessEstimate step(ProcessEstimate before, SensorRow reading) {
        // The unknowns take their step first, so that the reading at the end of the interval can tell it.
        RealMatrix widened = before.getCovariance()
                .add(twin.covariance(drift * Math.sqrt(reading.day() - before.getTime()), 0));
        try {
            ProcessEstimate next = filter.step(new ProcessEstimate(before.getTime(), before.getState(), widened),
                    reading);
            RealMatrix covariance = next.getCovariance();
            if (!Double.isFinite(next.getState().getL1Norm() + covariance.getTrace())) {
                throw new SimulationException(lost(reading));
            }
            return new ProcessEstimate(reading.day(), twin.possible(next.getState()),
                    covariance.add(covariance.transpose()).scalarMultiply(0.5));
        } catch (MathRuntimeException e) {
            throw new SimulationException(lost(reading), e);
        }
    }

    private String lost(SensorRow reading) {
        return "The filter loses its way on " + calendar.describe(reading.day())
                + ". Raise the setting modelError or noise, or narrow the ranges of the unknowns.";
    }

    private static double[] cells(TimeSeries series, int row) {
        return IntStream.range(0, series.columns().size()).mapToDouble(column -> series.value(column, row)).toArray();
    }
}

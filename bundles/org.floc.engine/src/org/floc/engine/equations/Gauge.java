package org.floc.engine.equations;

import java.util.Optional;

import org.floc.data.Column;
import org.floc.model.Sensor;
import org.floc.model.flow.Signals;
import org.hipparchus.distribution.continuous.GammaDistribution;

/**
 * A sensor that is not ideal, with the classes of BSM1 (Alex et al. 2008) spelt out. Times are in days.
 *
 * @param signal the place of the true value among the signals
 * @param probe the place of the shown value among the probes
 * @param noise its standard deviation
 * @param quantum the step of its signal; 0 if it has none
 * @param logged the probe whose measurements are its readings, if any are
 */
public record Gauge(String name, int signal, int probe, Lag lag, double delay, double interval, double minimum,
        double maximum, double noise, double quantum, Bias bias, Optional<Column> logged) {
    /** Equal lags of first order in a row. */
    public record Lag(int order, double timeConstant) {
        /** The lags that make 90 % of a step in so many minutes. */
        static Lag of(int order, double minutes) {
            return minutes == 0 ? new Lag(0, 0) : new Lag(order,
                    minutes / 1440 / new GammaDistribution(order, 1).inverseCumulativeProbability(0.9));
        }
    }

    /** How what it shows differs from the truth. The drift is for each day after its start. */
    public record Bias(double gain, double offset, double drift, double driftStart) {
        public double shown(double truth, double day) {
            return gain * truth + offset + drift * Math.max(0, day - driftStart);
        }
    }

    static Gauge of(Sensor sensor, Column watched, int signal, int probe) {
        Lag lag = switch (sensor.getKind()) {
            case A -> Lag.of(2, 1);
            case B0, B1 -> Lag.of(8, 10);
            case C0, C1 -> Lag.of(8, 20);
            case IDEAL, D -> Lag.of(0, 0);
            case CUSTOM -> Lag.of(1, sensor.getResponseTime());
        };
        double delay = switch (sensor.getKind()) {
            case D -> 30;
            case CUSTOM -> sensor.getDelay();
            default -> 0;
        };
        double interval = switch (sensor.getKind()) {
            case B1, C1 -> 5;
            case D -> 30;
            case CUSTOM -> sensor.getInterval();
            default -> 0;
        };
        double span = sensor.getMaximum() - sensor.getMinimum();
        return new Gauge(sensor.getName(), signal, probe, lag, delay / 1440, interval / 1440, sensor.getMinimum(),
                sensor.getMaximum(), Signals.noise(sensor),
                sensor.getBits() == 0 ? 0 : span / ((1L << sensor.getBits()) - 1),
                new Bias(sensor.getGain(), sensor.getOffset(), sensor.getDrift(), sensor.getDriftStart()),
                Optional.of(watched).filter(column -> sensor.isLogged()));
    }
}

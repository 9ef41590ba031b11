package org.floc.solver.control.oxygen;

import java.util.List;
import java.util.OptionalDouble;

import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.engine.Metric;
import org.floc.model.Sensor;
import org.floc.model.flow.Signals;

/** Oxygen NMPC during one run. It starts afresh, from an informed guess, with each aerated phase. */
final class OxygenLaw implements ControlLaw {
    /** In per cent. A level sensor that shows less would make the model's transfer infinite. */
    private static final double LEAST_LEVEL = 1;
    /** What an observer expects even of an ideal sensor, in g/m³. */
    private static final double LEAST_NOISE = 0.001;

    private final Settings settings;
    private final AirPath path;
    private final AirPlanner planner;
    private final double period;
    private final double reach;
    private final Forecaster.Estimate estimate;
    private final double halfSaturation;
    private final double noise;
    /** Places among the measurements; -1 if there is no such sensor. */
    private final int levelSensor;
    private final int thermometer;
    private final int respirometer;
    /** Null at the start of an aerated phase. */
    private Forecaster forecaster;
    private int fallbacks;

    /** The probe is the sensor of the oxygen. */
    OxygenLaw(Settings settings, ControlLoop loop, AirPath path, Sensor probe) {
        this.settings = settings;
        this.path = path;
        planner = new AirPlanner(Tuning.of(settings, loop.controller()), path.range.high());
        period = loop.period();
        reach = period * Math.min(path.rate,
                settings.has("greatestMove") ? 1440 * settings.number("greatestMove") : Double.POSITIVE_INFINITY);
        List<String> quantities = loop.sensors().stream().map(ControlLoop.Signal::quantity).toList();
        levelSensor = quantities.indexOf(OxygenNmpc.LEVEL);
        thermometer = quantities.indexOf(OxygenNmpc.TEMPERATURE);
        respirometer = quantities.indexOf(OxygenNmpc.RESPIRATION);

        noise = Math.max(LEAST_NOISE, Signals.noise(probe));
        estimate = Forecaster.Estimate.of(settings.text("estimate"), respirometer >= 0, probe.getKind());
        if (respirometer < 0 && estimate != Forecaster.Estimate.RESPIRATION) {
            throw new InputException(loop.controller() + ": it neither measures nor estimates the respiration. Link a "
                    + "sensor of respiration to it, or set estimate to auto.");
        }
        // What a respirometer shows is already limited by the oxygen.
        halfSaturation = estimate == Forecaster.Estimate.RESPIRATION ? settings.number("halfSaturation") : 0;
    }

    @Override
    public void move(double day, double setPoint, double[] measurements, double[] outputs) {
        double level = levelSensor < 0 ? 100 : Math.max(LEAST_LEVEL, measurements[levelSensor]);
        double celsius = thermometer < 0 ? path.usualTemperature : measurements[thermometer];
        OxygenModel model = new OxygenModel(path.kla(level, celsius), path.saturation(celsius), halfSaturation, period);
        double least = path.range.low();
        double most = path.ceiling(level);
        double air = Math.clamp(outputs[0], least, most);
        if (forecaster == null) {
            forecaster = new Forecaster(settings, estimate, noise);
            double guess = Math.clamp(model.airAtRest(setPoint, settings.number("firstRespiration")), least, most);
            // An actuator with a rate goes on from where it stopped.
            air = Double.isFinite(path.rate) ? air : guess;
            planner.guess(guess);
        }
        AirPlanner.Outlook outlook = forecaster.next(model, setPoint, air, measurements[0],
                respirometer < 0 ? 0 : measurements[respirometer]);
        OptionalDouble planned = planner.firstMove(outlook, new AirPlanner.Leeway(least, most, air, reach));
        if (planned.isEmpty()) {
            fallbacks++;
            planner.guess(air);
        }
        // Without a plan, the air that holds the set point at rest is safe.
        double wanted = planned.orElse(outlook.model().airAtRest(setPoint, outlook.respiration()));
        outputs[0] = Math.clamp(wanted, Math.max(least, air - reach), Math.min(most, air + reach));
    }

    @Override
    public void resume() {
        forecaster = null;
    }

    @Override
    public boolean remember(Memory memory) {
        fallbacks = memory.count("fallbacks", fallbacks);
        boolean underWay = memory.flag("underWay", forecaster != null);
        if (memory.isRestoring()) {
            forecaster = underWay ? new Forecaster(settings, estimate, noise) : null;
        }
        if (underWay) {
            planner.remember(memory);
            forecaster.remember(memory.part("forecast"), period);
        }
        return true;
    }

    @Override
    public boolean comesToRest() {
        return true;
    }

    @Override
    public List<Metric> metrics() {
        return List.of(new Metric("fallbacks", fallbacks, ""));
    }
}

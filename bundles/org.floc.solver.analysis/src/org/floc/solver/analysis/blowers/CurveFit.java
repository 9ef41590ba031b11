package org.floc.solver.analysis.blowers;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.Plant;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Range;
import org.floc.solver.analysis.measured.LogFile;

/** Fits the power curve of each blower whose flow and power were logged. Its changes write them into the plant. */
public final class CurveFit implements Solver {
    static final int LEAST_POINTS = 10;
    /** In per cent. Blowers have 50 to 85. */
    private static final Range PLAUSIBLE = Range.between(20, 100);
    private static final double POOR_FIT = 0.5;

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.file("measurements", "A data file with the columns BLOWER.airFlow and BLOWER.power, and "
                        + "perhaps HEADER.pressure. It may have gaps."),
                Setting.text("probes", "", "Where the file has other names, all columns to be used, as in "
                        + "\"blower1.airFlow: FT101; blower1.power: JT101\"."),
                LogFile.DATE_ORDER,
                Setting.choice("curve", List.of("line", "parabola"), "line", "The shape of the power over the flow."),
                Setting.flag("ranges", false, "Also take each blower's least and greatest flow from the data."));
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        Plant plant = job.plant().plant();
        Signals signals = new Signals(new Wiring(plant));
        List<Blower> blowers = plant.getElements().stream().filter(Blower.class::isInstance).map(Blower.class::cast)
                .toList();
        if (blowers.isEmpty()) {
            throw new InputException("The plant has no blower whose curve could be fitted. Add one.");
        }
        TimeSeries log = new LogFile(job, result::warn).read(
                blowers.stream().flatMap(blower -> BlowerLog.columns(blower, signals).stream()).distinct().toList());
        CurveTable table = new CurveTable();
        for (Blower blower : blowers) {
            job.monitor().checkCancelled();
            job.monitor().progress((double) blowers.indexOf(blower) / blowers.size(), "Fitting " + blower.getName());
            BlowerLog.of(blower, signals, log).filter(own -> own.points().size() >= LEAST_POINTS).ifPresentOrElse(
                    own -> table.add(own, fit(own, job.settings(), result)),
                    () -> result.warn(blower.getName() + " stays as it is, because fewer than " + LEAST_POINTS
                            + " rows have its flow and its power while it runs."));
        }
        if (table.isEmpty()) {
            throw new InputException("The measurements show no blower running in " + LEAST_POINTS + " rows or more. "
                    + "They need columns such as " + blowers.getFirst().getName() + ".airFlow and "
                    + blowers.getFirst().getName() + ".power; the setting probes gives these other names.");
        }
        table.addTo(result);
    }

    private static PowerCurve fit(BlowerLog log, Settings settings, Result.Builder result) {
        PowerCurve curve = PowerCurve.fit(log.points(), "line".equals(settings.text("curve")) ? 1 : 2);
        String name = log.blower().getName();
        BiConsumer<String, Double> change = (attribute, value) -> result.change(name + "." + attribute,
                value.isNaN() ? "" : Numbers.format(value));
        change.accept("powerOffset", curve.factors()[0]);
        change.accept("powerSlope", curve.factors()[1]);
        change.accept("powerCurvature", curve.factors()[2]);
        change.accept("curvePressure", log.pressure().orElse(Double.NaN));
        if (settings.flag("ranges")) {
            change.accept("leastFlow", curve.least());
            change.accept("airFlow", curve.most());
        }
        doubt(log, curve, settings.flag("ranges")).ifPresent(doubt -> result.warn(name + ": " + doubt));
        return curve;
    }

    private static Optional<String> doubt(BlowerLog log, PowerCurve curve, boolean takesRange) {
        Blower blower = log.blower();
        double efficiency = log.efficiency(1, curve.specificEnergy()).orElse(PLAUSIBLE.high());
        double range = takesRange || blower.getMode() == BlowerMode.FIXED ? 0
                : blower.getAirFlow() - blower.getLeastFlow();
        if (!PLAUSIBLE.contains(efficiency)) {
            return Optional.of("its data mean an efficiency of " + Numbers.format(efficiency) + " %. Put the unit "
                    + "into each heading, as in [m3/min]; the pressure is that above the atmosphere.");
        }
        if (curve.isSteady()) {
            return Optional.of("its flow hardly varies in the data, so its power is taken as proportional to it.");
        }
        if (curve.determination() < POOR_FIT) {
            return Optional.of("its flow explains little of its power. See whether both columns are its own.");
        }
        return curve.most() - curve.least() >= range / 2 ? Optional.empty() : Optional.of("the data cover only "
                + Numbers.format(curve.least()) + " to " + Numbers.format(curve.most()) + " m³/h, less than half of "
                + "its range. Beyond that its curve is a guess.");
    }
}

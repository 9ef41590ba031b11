package org.floc.solver.analysis.calibration;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.data.Units;
import org.floc.data.calendar.PlantCalendar;
import org.floc.model.meta.Range;

/**
 * Which days are fitted, and which test the fit. All are days of the run.
 *
 * @param start readings before it are not used
 * @param split readings before it are fitted, and the others judged
 * @param end readings from it on are not used
 */
public record HeldOut(double start, double split, double end) {
    private static final String FORM = " Write a date such as 2021-06-01, perhaps with a time, or a day of the run.";
    private static final Setting UNTIL =
            Setting.text("judgedUntil", "", "Later readings are not used. A date alone includes its day." + FORM);
    public static final List<Setting> SETTINGS = List.of(
            Setting.number("heldOut", "%", Range.between(0, 90), 30,
                    "The end of the measured period that is not fitted, and tests the fit.").when("judgedFrom="),
            Setting.text("fittedFrom", "", "Earlier readings are not used, but the plant runs through their days."
                    + FORM),
            Setting.text("judgedFrom", "", "Readings from then on are not fitted, and test the fit." + FORM),
            UNTIL);
    /** For a study that fits nothing. */
    static final List<Setting> OF_REPLAY = List.of(Setting.text("judgedFrom", "",
            "Earlier readings are not scored, but the plant runs through their days." + FORM), UNTIL);

    /** As {@link #OF_REPLAY} say, for a run that begins on a day. */
    static HeldOut judged(Settings settings, PlantCalendar calendar, double start) {
        return new HeldOut(start, Math.max(start, day(settings, "judgedFrom", calendar, start, false) - 1e-9),
                day(settings, "judgedUntil", calendar, Double.POSITIVE_INFINITY, true));
    }

    /** As the {@link #SETTINGS} say. Throws an {@link InputException} if they leave nothing to fit or to judge. */
    public static HeldOut of(Settings settings, PlantCalendar calendar, TimeSeries readings) {
        double start = day(settings, "fittedFrom", calendar, Double.NEGATIVE_INFINITY, false);
        double end = day(settings, "judgedUntil", calendar, Double.POSITIVE_INFINITY, true);
        double[] days = IntStream.range(0, readings.size()).filter(row -> IntStream.range(0, readings.columns().size())
                .anyMatch(probe -> Double.isFinite(readings.value(probe, row)))).mapToDouble(readings::time).toArray();
        DoubleSummaryStatistics used = DoubleStream.of(days).filter(day -> day >= start && day < end)
                .summaryStatistics();
        if (used.getCount() == 0) {
            throw new InputException("The settings fittedFrom and judgedUntil leave no readings. These run from "
                    + calendar.describe(days[0]) + " to " + calendar.describe(days[days.length - 1]) + ".");
        }
        if (!settings.has("judgedFrom")) {
            return new HeldOut(start, Math.nextUp(
                    used.getMax() - settings.number("heldOut") / 100 * (used.getMax() - used.getMin())), end);
        }
        double split = day(settings, "judgedFrom", calendar, 0, false);
        if (split <= used.getMin() || split > used.getMax()) {
            throw new InputException("setting judgedFrom: it leaves nothing to " + (split > used.getMax() ? "judge"
                    : "fit") + ". Choose a time within the readings that are used, which run from "
                    + calendar.describe(used.getMin()) + " to " + calendar.describe(used.getMax()) + ".");
        }
        return new HeldOut(start, split, end);
    }

    private static double day(Settings settings, String name, PlantCalendar calendar, double otherwise,
            boolean closes) {
        return settings.parse(name, typed -> {
            String text = typed.strip();
            if (text.isEmpty()) {
                return otherwise;
            }
            if (!text.matches(".*\\d[-/.].*[-/.]\\d.*")) {
                return Units.parse(text, "d");
            }
            if (!calendar.isDated()) {
                throw new InputException("the run has no dates. Write a day of the run, such as 14.");
            }
            double day = calendar.day(text);
            return closes && !text.contains(":") ? calendar.byClock(day, day + 1) : day;
        });
    }

    /** The rows of the readings that are fitted or judged. */
    public TimeSeries used(TimeSeries readings) {
        TimeSeries.Builder kept = new TimeSeries.Builder(readings.columns());
        IntStream.range(0, readings.size()).filter(row -> readings.time(row) >= start && readings.time(row) < end)
                .forEach(row -> kept.add(readings.time(row), IntStream.range(0, readings.columns().size())
                        .mapToDouble(column -> readings.value(column, row)).toArray()));
        return kept.build();
    }
}

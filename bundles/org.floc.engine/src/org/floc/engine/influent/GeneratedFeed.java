package org.floc.engine.influent;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.calendar.PlantCalendar;
import org.floc.data.weather.Climate;
import org.floc.data.weather.DesignStorm;
import org.floc.data.weather.WeatherRecord;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.model.Weather;
import org.floc.model.meta.Range;

/** Lays the weather of an influent over its mean flow, temperature and components. */
final class GeneratedFeed {
    private static final double[] TIMES = IntStream.rangeClosed(0, WeatherRecord.HOURS).mapToDouble(hour -> hour / 24.0)
            .toArray();
    private static final int LAST_YEAR = 9999;

    private GeneratedFeed() {
    }

    /** A feed that begins with the weather. */
    static Feed of(WeatherRecord weather, double[] mean, Biology biology) {
        return Feed.repeating(TIMES, rows(weather, 0, mean, biology), mean)
                .dated(PlantCalendar.from(weather.start().atStartOfDay()));
    }

    /** Such a feed on a calendar. It has the same weather on the same dates, or new weather if day 0 is not in it. */
    static Feed placed(Feed feed, WeatherRecord weather, PlantCalendar calendar, Biology biology) {
        LocalDate date = calendar.start().toLocalDate();
        WeatherRecord covering = weather.covering(date);
        int hours = 24 * (int) ChronoUnit.DAYS.between(covering.start(), date);
        return feed.with(rows(covering, hours, feed.meanRow(), biology)).dated(calendar);
    }

    /** Oxygen and alkalinity come with the water and not with the load, so they stay as they are. */
    private static Feed.Rows rows(WeatherRecord weather, int firstHour, double[] mean, Biology biology) {
        boolean[] steady = new boolean[mean.length];
        Stream.of(KineticModel.Role.OXYGEN, KineticModel.Role.ALKALINITY)
                .forEach(role -> biology.index(role).ifPresent(k -> steady[Feed.COMPONENTS + k] = true));
        return (row, place) -> {
            int hour = (firstHour + row) % WeatherRecord.HOURS;
            return switch (place) {
                case Feed.FLOW -> mean[place] * weather.flow(hour);
                case Feed.TEMPERATURE -> mean[place] + weather.warming(hour);
                default -> steady[place] ? mean[place] : mean[place] * weather.strength(hour);
            };
        };
    }

    /** Throws an {@link InputException} if the start is no date, or the water would be too cold or too warm. */
    static WeatherRecord generate(Weather weather, double temperature, Range allowed) {
        double swing = weather.getYearlyTemperatureSwing() + weather.getDailyTemperatureSwing();
        for (double extreme : new double[] {temperature - swing, temperature + swing}) {
            allowed.objection(extreme, "degC").ifPresent(reason -> {
                throw new InputException("at the height of its weather's swings, the temperature " + reason
                        + " Lower weather.yearlyTemperatureSwing, or change the temperature.");
            });
        }
        return new WeatherRecord(climate(weather), start(weather), weather.getSeed(),
                weather.getStormFactor() == null ? DesignStorm.NONE
                        : new DesignStorm(weather.getStormFactor(), weather.getStormStart(),
                                weather.getStormLength()));
    }

    private static LocalDate start(Weather weather) {
        String text = Objects.requireNonNullElse(weather.getStart(), "").strip();
        String refusal = "weather.start is \"" + text + "\", which is no date. Write it as in 2025-03-14.";
        try {
            return Optional.of(LocalDate.parse(text)).filter(date -> Math.abs(date.getYear()) <= LAST_YEAR)
                    .orElseThrow(() -> new InputException(refusal));
        } catch (DateTimeParseException e) {
            throw new InputException(refusal, e);
        }
    }

    private static Climate climate(Weather weather) {
        return new Climate(weather.getWarmestDay(),
                new Climate.Sewage(weather.getDailySwing() / 100, weather.getStrengthSwing() / 100,
                        weather.getSaturdayDrop() / 100, weather.getSundayDrop() / 100, weather.getSummerLoad() / 100,
                        weather.getScatter() / 100),
                new Climate.Holidays(weather.getHolidayStart(), weather.getHolidayLength(),
                        weather.getHolidayChange() / 100),
                new Climate.Infiltration(weather.getInfiltration() / 100, weather.getInfiltrationSwing() / 100),
                new Climate.Rain(weather.getRain() / 100, weather.getRainSpells(), weather.getSummerRain() / 100),
                new Climate.Temperature(weather.getYearlyTemperatureSwing(), weather.getDailyTemperatureSwing()));
    }
}

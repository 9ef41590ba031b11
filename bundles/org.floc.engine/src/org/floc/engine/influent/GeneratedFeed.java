package org.floc.engine.influent;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.data.weather.Climate;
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

    /** Oxygen and alkalinity come with the water and not with the load, so they stay as they are. */
    static Feed of(WeatherRecord weather, double[] mean, Biology biology) {
        boolean[] steady = new boolean[mean.length];
        Stream.of(KineticModel.Role.OXYGEN, KineticModel.Role.ALKALINITY)
                .forEach(role -> biology.index(role).ifPresent(k -> steady[Feed.COMPONENTS + k] = true));
        return Feed.repeating(TIMES, (hour, place) -> switch (place) {
            case Feed.FLOW -> mean[place] * weather.flow(hour);
            case Feed.TEMPERATURE -> mean[place] + weather.warming(hour);
            default -> steady[place] ? mean[place] : mean[place] * weather.strength(hour);
        }, mean).starting(Optional.of(weather.start().atStartOfDay()));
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
        return new WeatherRecord(climate(weather), start(weather), weather.getSeed());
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

package org.floc.tests.influent;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.floc.data.weather.Climate;
import org.floc.data.weather.WeatherRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures that docs/influent.md gives for Swarzewo, against Table 7.6 of Ujazdowski (2026). */
class SwarzewoWeatherTest {
    private static final Climate CLIMATE = new Climate(213, new Climate.Sewage(0.55, 0.4, 0.08, 0.11, 0.17, 0.08),
            new Climate.Holidays(196, 21, -0.1), new Climate.Infiltration(0.15, 0.35), new Climate.Rain(0.1, 22, 0.7),
            new Climate.Temperature(5, 0.5));
    private static final WeatherRecord YEAR = new WeatherRecord(CLIMATE, LocalDate.of(2025, 1, 6), 1);

    private static double mean(IntStream hours, IntToDoubleFunction value) {
        return hours.mapToDouble(value).average().orElseThrow();
    }

    private static double onDay(int day, IntToDoubleFunction value) {
        return mean(IntStream.range(24 * day, 24 * day + 24), value);
    }

    private static String kind(int day) {
        double rain = onDay(day, YEAR::rain);
        if (rain > 0.4 * onDay(day, YEAR::flow)) {
            return "rain";
        }
        return rain + onDay(day, YEAR::infiltration) < CLIMATE.infiltration().share() ? "dry" : "normal";
    }

    private static double on(String kind, IntToDoubleFunction value) {
        return mean(IntStream.range(0, 364).filter(day -> kind(day).equals(kind)), day -> onDay(day, value));
    }

    @ParameterizedTest
    @CsvSource({
        "dry,    18755.91, 657.50, 49.85, 11.41, 17.37, 0.03",
        "normal, 20465.44, 516.63, 40.13,  9.04, 13.38, 0.03",
        "rain,   39011.42, 307.44, 23.81,  5.53, 16.92, 0.10"})
    void eachKindOfDayHasThePublishedMeans(String kind, double flow, double cod, double tn, double tp,
            double temperature, double share) {
        assertEquals(flow, 4 * 5300 * on(kind, YEAR::flow), share * flow);
        assertEquals(cod, 560 * on(kind, YEAR::strength), share * cod);
        assertEquals(tn, 43 * on(kind, YEAR::strength), share * tn);
        assertEquals(tp, 9.8 * on(kind, YEAR::strength), share * tp);
        assertEquals(temperature, 15 + on(kind, YEAR::warming), 0.5);
    }
}

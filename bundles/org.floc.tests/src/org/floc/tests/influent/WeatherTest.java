package org.floc.tests.influent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.data.weather.Climate;
import org.floc.data.weather.DesignStorm;
import org.floc.data.weather.WeatherRecord;
import org.floc.engine.Monitor;
import org.floc.examples.Examples;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherTest {
    /** Leaves the days and the weeks. */
    private static final String DRY = "flow=1000 cod=400 weather.scatter=0 weather.infiltration=0 weather.rain=0 ";

    @TempDir
    Path folder;

    private Result run(String values) {
        return new Sewer(folder, "asm1").run("dynamic", values);
    }

    private double flowOn(String date, String values) {
        long days = LocalDate.parse(date).toEpochDay() - LocalDate.of(2025, 1, 1).toEpochDay() + 1;
        return Expect.metric(run(DRY + "weather.start=2025-01-01 study.judgedDays=1 study.days=" + days + " " + values),
                "effluent.flow");
    }

    @Test
    void aDesignStormAddsItsWaterAndNoLoad() {
        String even = DRY + "weather.dailySwing=0 weather.strengthSwing=0 weather.saturdayDrop=0 weather.sundayDrop=0 "
                + "weather.holidayChange=0 weather.stormFactor=3 weather.stormStart=30 weather.stormLength=6 ";
        Expect.near(1000, run(even + "study.days=1"), "effluent.flow", 1e-6);
        Expect.near(1000 + 2000 * 6 / 24.0, run(even + "study.days=2 study.judgedDays=1"), "effluent.flow", 1e-6);

        var climate = new Climate(200, new Climate.Sewage(0.4, 0.25, 0.1, 0.1, 0, 0.1), new Climate.Holidays(1, 0, 0),
                new Climate.Infiltration(0.2, 0.4), new Climate.Rain(0.1, 30, 0), new Climate.Temperature(5, 1));
        var usual = new WeatherRecord(climate, LocalDate.EPOCH, 1);
        var stormy = new WeatherRecord(climate, LocalDate.EPOCH, 1, new DesignStorm(3, 30, 6));
        for (int hour = 0; hour < 48; hour++) {
            assertEquals(usual.flow(hour) * usual.strength(hour), stormy.flow(hour) * stormy.strength(hour), 1e-12);
        }
    }

    @Test
    void randomWeatherKeepsTheMeansOfAYearAndStaysPositive() {
        Random random = new Random(5);
        for (int i = 0; i < 30; i++) {
            Climate climate = new Climate(random.nextInt(1, 367),
                    new Climate.Sewage(random.nextDouble(0.9), random.nextDouble(0.9), random.nextDouble(0.9),
                            random.nextDouble(0.9), random.nextDouble(0.9), random.nextDouble(0.3)),
                    new Climate.Holidays(random.nextInt(1, 367), random.nextInt(366), random.nextDouble(-0.9, 10)),
                    new Climate.Infiltration(random.nextDouble(0.6), random.nextDouble()),
                    new Climate.Rain(random.nextDouble(0.35), random.nextDouble(1, 150), random.nextDouble(-1, 1)),
                    new Climate.Temperature(5, 1));
            WeatherRecord weather = new WeatherRecord(climate, LocalDate.ofEpochDay(random.nextInt(30_000)), i);
            assertEquals(1, IntStream.range(0, 364 * 24)
                    .mapToDouble(hour -> (weather.flow(hour) + weather.flow(hour + 1)) / 2).average().orElseThrow(),
                    1e-9);
            assertTrue(IntStream.rangeClosed(0, WeatherRecord.HOURS)
                    .allMatch(hour -> weather.flow(hour) > 0 && weather.strength(hour) > 0), climate::toString);
        }
    }

    @Test
    void theSeedAloneDecidesTheWeather() {
        double[] flows = IntStream.of(7, 7, 8)
                .mapToDouble(seed -> Expect.metric(run("weather.seed=" + seed), "effluent.flow")).toArray();
        assertEquals(flows[0], flows[1]);
        assertNotEquals(flows[0], flows[2]);
    }

    /** The drops of section 3.5 of Ujazdowski (2026). A day's last hour already leads over to the next day. */
    @Test
    void weekendsAndHolidaysFollowTheCalendar() {
        double wednesday = flowOn("2025-03-12", "");
        assertEquals(0.92, flowOn("2025-03-15", "") / wednesday, 0.003);
        assertEquals(0.89, flowOn("2025-03-16", "") / wednesday, 0.003);
        String winter = "weather.holidayStart=358 weather.holidayLength=14 weather.holidayChange=50";
        assertEquals(1.5, flowOn("2025-01-02", winter) / flowOn("2025-01-08", winter), 0.003);
    }

    @Test
    void theWaterIsWarmestOnItsDayAndColdestHalfAYearLater() {
        String values = "temperature=14 weather.warmestDay=32 weather.yearlyTemperatureSwing=6 study.days=1";
        Expect.near(20, run(values + " weather.start=2025-02-01"), "mean.in.temperature", 1e-3);
        Expect.near(8, run(values + " weather.start=2025-08-02"), "mean.in.temperature", 1e-3);
    }

    @Test
    void aRunOfMoreThanEighteenMonthsDoesNotRunOut() {
        String values = "cod=400 tn=40 weather=yes study.judgedDays=7 study.days=";
        Result later = run(values + (WeatherRecord.DAYS + 7));
        Expect.near(Expect.metric(run(values + 7), "effluent.COD"), later, "effluent.COD", 1e-6);
        assertEquals(List.of(), later.warnings().stream().filter(text -> text.startsWith("in:")).toList());
    }

    @Test
    void theSteadyStateOfTheBenchmarkDoesNotFeelItsWeather() {
        Request steady = Request.of(PlantCase.load(Examples.named("bsm1").file()), "steady");
        assertEquals(Expect.metric(StudyRunner.run(steady, Monitor.NONE), "final.tank5.S_NH"), Expect.metric(
                StudyRunner.run(steady.with(Map.of("influent.weather", "no")), Monitor.NONE), "final.tank5.S_NH"));
    }

    @Test
    void aDataFileTakesThePlaceOfTheWeather() throws IOException {
        Result result = new Sewer(folder, "asm1").reading("time [d],Q [m3/d]\n0,70\n1,70\n")
                .run("dynamic", "weather.rain=30");
        Expect.near(70, result, "effluent.flow", 1e-9);
        Expect.warns(result, "in.weather.rain has no effect, because the influent has a data file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weather.start=2025-02-30    | which is no date
            weather.start=              | which is no date
            weather.rain=80             | rain is 80
            weather.rian=8              | Did you mean "in.weather.rain"?
            weather=yes temperature=3   | Lower weather.yearlyTemperatureSwing
            """)
    void wrongWeatherIsRefused(String values, String message) {
        Expect.fails(InputException.class, () -> run(values), message);
    }
}

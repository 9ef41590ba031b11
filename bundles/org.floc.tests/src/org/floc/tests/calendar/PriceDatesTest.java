package org.floc.tests.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.model.FlocFactory;
import org.floc.model.TariffPeriod;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pump draws 1 kW, so a run costs the sum of the prices of its hours. */
class PriceDatesTest {
    @TempDir
    private Path folder;

    private Result run(String prices, String overrides) {
        Draft draft = Dated.pump(folder, "");
        draft.plant().getTariff().setSeries(draft.file("prices.csv", prices));
        return draft.run("dynamic", overrides);
    }

    @ParameterizedTest
    @CsvSource({"2024-03-30, 2024-04-01,", "2024-03-30, 2024-04-01, Europe/Berlin", "2024-10-26, 2024-10-28,",
        "2024-10-26, 2024-10-28, Europe/Berlin"})
    void noonAfterAClockChangeCostsThePriceOfNoon(String first, String date, String zone) {
        Expect.near(12, run(Dated.pricesByHour(first, 96), "study.days=1 h calendar.start=" + date + " 12:00"
                + (zone == null ? "" : " calendar.timeZone=" + zone)), "cost", 1e-6);
    }

    @Test
    void withoutAZonePricesStayAtTheirHoursThroughAClockChange() {
        Expect.near(12, run(Dated.pricesByHour("2024-10-26", 96),
                "calendar.start=2024-10-26 study.days=61 h study.judgedDays=1 h"), "cost", 1e-6);
    }

    @Test
    void aRowThatEndsItsHourHoldsBeforeItsTime() {
        Expect.near(12, run(Dated.rows("Delivery Date,Hour Ending,Price [EUR/kWh]", 24,
                hour -> "07/15/2024," + (hour < 9 ? "0" : "") + (hour + 1) + ":00," + hour),
                "calendar.start=2024-07-15 12:00 study.days=1 h"), "cost", 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"2024-03-31, 23, 3", "2024-10-27, 25, 5"})
    void periodsFollowTheLocalClock(String date, int hours, double dearHours) {
        Draft draft = Dated.pump(folder, "");
        TariffPeriod night = FlocFactory.eINSTANCE.createTariffPeriod();
        night.setStart(0);
        night.setEnd(4);
        night.setPrice(1);
        draft.plant().getTariff().getPeriods().add(night);
        Expect.near(dearHours, draft.run("dynamic", "tariff.price=0 calendar.timeZone=Europe/Berlin calendar.start="
                + date + " study.days=" + hours + " h"), "cost", 1e-6);
    }

    @Test
    void pricesThatBeginLaterHoldAtTheirDatesAndStandInBefore() {
        String prices = "date,price [EUR/kWh]\n2024-03-03,1\n2024-03-04,10\n2024-03-05,100\n";
        Result result = run(prices, "calendar.start=2024-03-01 study.days=5");
        Expect.near(24 * (1 + 10 + 1 + 10 + 100), result, "cost", 1e-6);
        Expect.warns(result, "the price file lasts from 2024-03-03 00:00 to 2024-03-06 00:00");
    }

    @Test
    void pricesThatEndSoonerComeRoundAtTheirOwnHours() {
        Result result = run(Dated.pricesByHour("2024-07-01", 25),
                "calendar.start=2024-07-01 study.days=85 h study.judgedDays=1 h");
        Expect.near(12, result, "cost", 1e-6);
        Expect.warns(result, "its prices end on day 1.042 (2024-07-02 01:00)");
    }

    @Test
    void pricesInUtcBesideLocalTimesAskForTheZone() {
        String prices = Dated.rows("time,price [EUR/kWh]", 24,
                hour -> Instant.parse("2024-07-15T00:00:00Z").plusSeconds(3600L * hour) + "," + hour);
        String noon = "calendar.start=2024-07-15 12:00 study.days=1 h";
        Expect.warns(run(prices, noon), "calendar.timeZone");
        Result zoned = run(prices, noon + " calendar.timeZone=Europe/Berlin");
        Expect.near(10, zoned, "cost", 1e-6);
        assertEquals(List.of(), zoned.warnings());
    }

    /** Noon in Berlin is 10:00 UTC, and the row of 11:00 ends that hour. */
    @Test
    void theStoredMappingsOfATariffAndOfMeasurementsAreUsed() {
        PlantCase plant = PlantCase.load(
                Path.of(System.getProperty("floc.root"), "bundles/org.floc.tests/fixtures/calendar/plant.floc"));
        Result hour = StudyRunner.run(Request.of(plant, "hour"), Monitor.NONE);
        assertEquals(0.2, Expect.metric(hour, "cost") / Expect.metric(hour, "energy"), 1e-9);
        Result fit = StudyRunner.run(Request.of(plant, "fit"), Monitor.NONE);
        assertEquals(30, Double.parseDouble(fit.changes().get("sewer.flow")), 0.01);
    }
}

package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.engine.Judgement;
import org.floc.model.FlocFactory;
import org.floc.model.Limit;
import org.floc.report.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seasonal limits and prices from a file. */
class CalendarTest {
    @TempDir
    Path folder;

    /** The effluent is the influent. Beside it stands a tank whose mixers draw 10 kW. */
    private Draft plant(String influent, String series) {
        Draft draft = new Draft(folder, Draft.SIMPLE);
        return draft.add("Influent", "in", "A=5 interpolation=hold " + influent
                + (series.isEmpty() ? "" : " series=" + draft.file("in.csv", series))).add("Outfall", "out", "")
                .add("Influent", "none", "flow=0 A=1").add("ContinuousReactor", "tank", "mixingPower=0.01")
                .add("Outfall", "sludge", "kind=sludge").link("in>out none>tank tank>sludge");
    }

    private static Draft limit(Draft draft, double maximum, String from, String to) {
        Limit limit = FlocFactory.eINSTANCE.createLimit();
        limit.setQuantity("A");
        limit.setMaximum(maximum);
        limit.setFrom(from);
        limit.setTo(to);
        draft.plant().getPermit().getLimits().add(limit);
        return draft;
    }

    private static List<String> judged(Result result) {
        return result.limits().stream().map(Judgement.Verdict::label).toList();
    }

    private static Result priced(Draft draft, String prices, double days) {
        draft.plant().getTariff().setSeries(draft.file("prices.csv", prices));
        return draft.run("dynamic", "study.days=" + days);
    }

    @Test
    void eachSeasonIsJudgedOnItsOwnFlowWeightedEffluent() {
        Draft draft = plant("", "time,Q,A\n2023-06-29 12:00,100,14\n2023-07-02 00:00,300,8\n2023-07-03 00:00,300,8\n");
        limit(limit(limit(draft, 9, "1 July", "31 August"), 15, "sep 1", "06-30"), 20, null, null);
        Result result = draft.run("dynamic", "study.days=3.5");
        assertEquals(List.of("A (1 Jul to 31 Aug)", "A (1 Sep to 30 Jun)", "A"), judged(result));
        assertArrayEquals(new double[] {(1400 + 2400) / 400.0, 14, (3500 + 2400) / 550.0},
                result.limits().stream().mapToDouble(Judgement.Verdict::value).toArray(), 1e-9);
        assertEquals(1, Expect.metric(result, "violations"));
        assertEquals("The permit is broken for A (1 Jul to 31 Aug).", result.verdict().headline());
        assertEquals(3, Quality.of(result).stream().filter(Quality::isJudged).count());
        assertEquals(List.of("A (1 Jul to 31 Aug)", "A"),
                judged(draft.run("dynamic", "study.days=3.5 study.judgedDays=2")));
    }

    @Test
    void withoutDatesTheRunStartsOnNewYearAndASeasonAddsUpOverTheYears() {
        Draft draft = limit(plant("", "day,Q,A\n0,100,10\n1,100,99\n364,100,20\n366,100,99\n"), 1, "31 Dec", "1 Jan");
        assertEquals((10 + 20 + 20) / 3.0, draft.run("dynamic", "study.days=400").limits().getFirst().value(), 1e-9);
    }

    @Test
    void theWeatherSetsTheCalendarAndAWarmUpDoesNotMoveIt() {
        Draft draft = limit(limit(plant("weather.start=2024-02-27", ""), 1, "29 Feb", "29 Feb"), 1, "1 Mar", "1 Feb");
        assertEquals(List.of(), judged(draft.run("dynamic", "study.days=2 study.warmUpDays=5")));
        assertEquals(List.of("A (29 Feb to 29 Feb)"), judged(draft.run("dynamic", "study.days=3")));
        assertEquals(List.of("A (1 Mar to 1 Feb)"),
                judged(draft.run("dynamic", "study.days=1 in.weather.start=2024-03-01")));
    }

    @ParameterizedTest
    @CsvSource({"31 June,1 July,no day of the year", "1.7.,1 August,no day of the year", "1 July,,Give both"})
    void aSeasonThatCannotBeReadIsRefused(String from, String to, String cause) {
        Expect.fails(InputException.class, () -> limit(plant("", ""), 1, from, to).run("dynamic", ""),
                "Permit: in the limit on A", cause);
    }

    @Test
    void eachPriceHoldsUntilTheNextAndMayBeNegative() {
        Result result = priced(plant("", ""), "time [h],price [EUR/MWh]\n0,100\n1,-40\n2,70\n", 3.0 / 24);
        Expect.near(10 * (0.1 - 0.04 + 0.07), result, "cost", 1e-9);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void pricesThatRunOutBeginAgainAndAreReported() {
        Result result = priced(plant("", ""), "time [h],price [EUR/kWh]\n0,1\n12,3\n", 2.5);
        Expect.near(120 * (1 + 3 + 1 + 3 + 1), result, "cost", 1e-9);
        Expect.warns(result, "its prices end on day 1,");
    }

    @Test
    void datedPricesAreMatchedToADatedInfluent() {
        String prices = "time,price [EUR/kWh]\n2022-01-13,1\n2022-01-14,2\n2022-01-15,4\n";
        Expect.near(240 * (2 + 4), priced(plant("weather.start=2022-01-14", ""), prices, 2), "cost", 1e-9);
        Result apart = priced(plant("weather.start=2025-01-14", ""), prices, 2);
        Expect.near(240 * (1 + 2), apart, "cost", 1e-9);
        Expect.warns(apart, "takes the prices from 2022-01-13");
    }

    @Test
    void theTimeOfDayIsThatOfTheInfluentsFile() {
        Draft draft = plant("", "time,Q\n2023-06-29 21:00,100\n2023-06-30 21:00,100\n");
        draft.plant().getTariff().getPeriods().add(FlocFactory.eINSTANCE.createTariffPeriod());
        Expect.near(10 * (0.2 + 2 * 0.1), draft.run("dynamic", "study.days=3 h"), "cost", 1e-9);
    }

    @Test
    void aFlatPriceBesideAFileIsPointedOut() {
        Draft draft = plant("", "");
        draft.plant().getTariff().setSeries(draft.file("prices.csv", "day,price [EUR/kWh]\n0,1\n1,2\n"));
        Expect.warns(draft.run("dynamic", "study.days=1 tariff.price=0.3"), "series is prices.csv");
    }

    @Test
    void aFileWithoutPricesIsRefused() {
        Expect.fails(InputException.class, () -> priced(plant("", ""), "day,Q\n0,1\n1,2\n", 1), "Tariff: ",
                "has no column of prices, only Q");
    }

    @Test
    void aYearOfDayAheadPricesCostsTheirSum() throws IOException {
        Path file = Expect.shared("data/prices/entsoe_FR_2022.csv");
        double sum = Files.readAllLines(file).stream().skip(1).map(line -> line.split(",")[1].replace("\"", ""))
                .filter(cell -> !cell.isEmpty()).mapToDouble(Double::parseDouble).sum();
        Draft draft = plant("", "");
        draft.plant().getTariff().setSeries(file.toString());
        Expect.near(10 * sum / 1000, draft.run("dynamic", "study.days=365"), "cost", 1e-9);
    }
}

package org.floc.tests.scheduling;

import static org.floc.tests.simulation.Expect.metric;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.data.TimeSeries;
import org.floc.model.LibraryJob;
import org.floc.model.Sewage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluationTest {
    @TempDir
    Path folder;

    private static List<Schedule.Slot> slots(List<Integer> small, List<Integer> large) {
        return Stream.concat(small.stream().map(minute -> new Schedule.Slot("a", "small", "", minute / 1440.0, 0)),
                large.stream().map(minute -> new Schedule.Slot("b", "large", "", minute / 1440.0, 0))).toList();
    }

    private static double figure(Schedule.Detail detail, String key) {
        return detail.figures().stream().filter(each -> each.key().equals(key)).findFirst().orElseThrow().value();
    }

    @Test
    void editedSchedulesAgreeWithSteppingThroughTheMinutes() {
        MinutePlant works = new MinutePlant(folder, 1200, 2000, 1400);
        Schedule.Reviser reviser =
                MinutePlant.schedule(works.evaluate("", "")).detail().orElseThrow().reviser().orElseThrow();
        Random random = new Random(1);
        int feasible = 0;
        for (int trial = 0; trial < 300; trial++) {
            List<Integer> small = IntStream.range(0, 3).mapToObj(i -> 1400 * i + random.nextInt(1000)).toList();
            List<Integer> large =
                    IntStream.range(0, 3).mapToObj(i -> 1400 * i + random.nextInt(900, 1400)).toList();
            MinutePlant.Verdict expected = works.score(small, large);
            Schedule revised = reviser.revise(slots(small, large));
            Schedule.Detail detail = revised.detail().orElseThrow();
            assertEquals(slots(small, large).stream().map(Schedule.Slot::start).toList(),
                    revised.slots().stream().map(Schedule.Slot::start).toList());
            assertEquals(expected.cost(), figure(detail, "cost"), 1e-9);
            TimeSeries curves = detail.curves();
            assertEquals(expected.endVolume() / 20, curves.interpolate(curves.indexOf("tank.level"), 3), 1e-6);
            assertEquals(Double.isFinite(expected.objective()), detail.brokenRules().isEmpty());
            if (detail.brokenRules().isEmpty()) {
                feasible++;
                assertEquals(expected.objective(), figure(detail, "objective"), 1e-9);
            }
        }
        assertTrue(feasible > 20 && feasible < 280, "feasible: " + feasible);
    }

    /** Every list of starts, four hours apart at the least, in which a reactor's jobs do not overlap. */
    private static List<List<Integer>> allStarts(int from, int end) {
        List<List<Integer>> all = new ArrayList<>(List.of(List.of()));
        for (int start = from; start < end; start += 240) {
            for (List<Integer> rest : allStarts(start + 720, end)) {
                all.add(Stream.concat(Stream.of(start), rest.stream()).toList());
            }
        }
        return all;
    }

    @ParameterizedTest
    @CsvSource({"1210, 2030", "2510, 1130", "730, 2890"})
    void annealingFindsWhatExhaustiveSearchDoes(double first, double second) {
        MinutePlant works = new MinutePlant(folder, first, second);
        List<List<Integer>> all = allStarts(0, 2880);
        double best = all.stream().flatMapToDouble(small -> all.stream()
                .mapToDouble(large -> works.score(small, large).objective())).filter(Double::isFinite).min()
                .orElseThrow();
        assertEquals(best, metric(works.run("study.grid=240"), "objective"), 1e-9);
    }

    @Test
    void theCurvesAddUpToTheCost() {
        Result result = new MinutePlant(folder, 1200, 1200).evaluate("a,0.25\nb,0.75\n", "");
        TimeSeries curves = result.series().get("course");
        // 10 kW from 8 to 12 h by day, and 14 kW from 21 to 1 h, of which three hours are cheap.
        assertEquals(10 * 4 * 0.3 + 14 * (0.3 + 3 * 0.1), curves.interpolate(curves.indexOf("cost"), 2), 1e-9);
        assertEquals(14, curves.interpolate(curves.indexOf("power"), 1), 1e-9);
        assertEquals(14, metric(result, "peakPower"), 1e-9);
    }

    @Test
    void aerationMovesIntoHoursOfNegativePrices() {
        MinutePlant works = new MinutePlant(folder, 600);
        works.draft.plant().getTariff().setSeries(works.draft.file("prices.csv", "time [h],price [EUR/MWh]\n"
                + IntStream.range(0, 48).mapToObj(hour -> hour + "," + (hour >= 11 && hour < 15 ? -50 : 100) + "\n")
                        .collect(Collectors.joining())));
        assertEquals(-0.05, metric(works.run(""), "meanPrice"), 1e-9);
    }

    /**
     * 600 m³ of strength 1/600 meet rain of strength 1/2400. The mixture is thinner than 1/1200 once 1200 m³ of rain
     * have come, which is on day 1.5, because job a has taken all that came on the first day.
     */
    @ParameterizedTest
    @CsvSource({"storedWater, 1.49, small", "storedWater, 1.51, thin", "startDay, 1.49, thin"})
    void aJobSuitsTheStoredWaterAndNotItsDay(String rule, double start, String job) {
        MinutePlant works = new MinutePlant(folder, 600, 2400);
        works.draft.plant().getJobs().getFirst().setSewage(Sewage.NORMAL);
        LibraryJob thin = works.job("thin", "5 kW x 4 h");
        thin.setVolume(1000.0);
        thin.setSewage(Sewage.RAIN);
        Result result = works.evaluate("a,0.5\na," + start,
                "study.dryBelow=1 study.rainAbove=1200 study.jobBy=" + rule);
        assertEquals(job, MinutePlant.schedule(result).slots().getLast().job());
    }

    @Test
    void waterInALagoonCostsThePumpingBack() {
        MinutePlant works = new MinutePlant(folder, 1400, 1400);
        works.draft.plant().getLinks().removeIf(link -> "overflow".equals(link.getSourcePort()));
        works.draft.add("StorageTank", "lagoon", "volume=5000 initialLevel=2 minimumLevel=2")
                .add("Pump", "back", "mode=fixed flow=2400 specificEnergy=0.05")
                .link("tank.overflow>lagoon lagoon>back back>tank lagoon.overflow>spill");
        Result result = works.evaluate("", "");
        // The tank is full after one day, and the pump of 5 kW then runs for the second.
        assertEquals(5 * (16 * 0.3 + 8 * 0.1), metric(result, "cost"), 1e-6);
        assertEquals(0.7 + 1400 / 5000.0, metric(result, "endDeviation"), 1e-9);
    }

    @Test
    void aStoreThatEndsFullToTheBrimOverflowsOnAboutHalfOfTheInflows() {
        MinutePlant works = new MinutePlant(folder, 700, 700);
        assertEquals(50, metric(works.evaluate("", "study.trials=2000 study.inflowError=5"), "risk.overflow"), 4);
        assertEquals(0, metric(works.evaluate("a,1", "study.trials=200 study.inflowError=5"), "risk.overflow"));
    }
}

package org.floc.tests.scheduling;

import static org.floc.tests.simulation.Expect.fails;
import static org.floc.tests.simulation.Expect.metric;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.LibraryJob;
import org.floc.model.Sewage;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    @TempDir
    Path folder;

    private static boolean anyOverlap(List<Schedule.Slot> slots) {
        return slots.stream().anyMatch(one -> slots.stream().anyMatch(other -> one != other
                && one.start() < other.end() - 1e-9 && other.start() < one.end() - 1e-9));
    }

    private static List<Schedule.Slot> phases(Result result, String kind) {
        return MinutePlant.schedule(result).detail().orElseThrow().phases().stream()
                .filter(phase -> phase.kind().equals(kind)).toList();
    }

    @Test
    void limitsOnFillsAndPowerPartTheJobsThatWouldShareTheNight() {
        MinutePlant works = new MinutePlant(folder, 1500, 1500, 1500);
        String cheap = "study.costWeight=1000 tank.volume=6000 ";
        Result capped = works.run(cheap + "study.peakPower=20 study.simultaneousFills=1");
        assertFalse(anyOverlap(phases(capped, "aerate")));
        assertFalse(anyOverlap(phases(capped, "fill")));
        assertTrue(phases(capped, "fill").size() > 3);
        assertEquals(List.of("2 reactors fill at once from day 0.5 to day 0.58, and 1 may.",
                "The jobs draw up to 24 kW from day 0.62 to day 0.75, and the cap is 20 kW."),
                MinutePlant.broken(works.evaluate("a,0.5\nb,0.5\nb,2",
                        cheap + "study.peakPower=20 study.simultaneousFills=1")));
    }

    @ParameterizedTest
    @CsvSource({"annealing", "roundRobin", "memetic"})
    void noJobRunsDuringMaintenance(String method) {
        Result result = new MinutePlant(folder, 1200, 1200, 1200, 1200)
                .run("study.maintenance=b 1 to 2; b 1.5-60 h study.method=" + method);
        assertEquals(List.of(), MinutePlant.broken(result));
        assertEquals(List.of(), MinutePlant.schedule(result).slots().stream()
                .filter(job -> "b".equals(job.reactor()) && job.end() > 1 + 1e-9 && job.start() < 2.5).toList());
    }

    @Test
    void noSludgeWaitsLongerThanItMay() {
        Result result = new MinutePlant(folder, 1700, 1700, 1700).run("study.longestIdle=10 tank.initialLevel=60");
        for (String reactor : List.of("a", "b")) {
            double free = 0;
            for (Schedule.Slot job : MinutePlant.schedule(result).slots()) {
                if (job.reactor().equals(reactor)) {
                    assertTrue(job.start() - free <= 10.0 / 24 + 1e-9);
                    free = job.end();
                }
            }
            assertTrue(3 - free <= 10.0 / 24 + 1e-9);
        }
    }

    @Test
    void aRunningJobKeepsItsReactorAndCountsWithWhatIsLeftOfIt() {
        MinutePlant works = new MinutePlant(folder, 9999, 1200, 1200);
        String anew = "study.today=1 study.days=1 study.running=b 23 h tank.initialLevel=50";
        Result left = works.evaluate("", anew);
        assertEquals(600, metric(left, "treated"), 1e-6);
        assertEquals(14 * 4 * 0.1, metric(left, "cost"), 1e-9);
        assertEquals((1000 + 1200 - 600) / 2000.0 - 0.35, metric(left, "endDeviation"), 1e-9);

        Schedule planned = MinutePlant.schedule(works.run(anew));
        assertEquals(23.0 / 24, planned.slots().getFirst().start(), 1e-12);
        assertFalse(anyOverlap(planned.slots().stream().filter(job -> "b".equals(job.reactor())).toList()));
        assertTrue(planned.slots().stream().skip(1).allMatch(job -> job.start() >= 1));
    }

    @Test
    void aScheduleAndItsMaintenanceGoByTheirDates() {
        MinutePlant works = new MinutePlant(folder, 1200, 1200, 1200);
        Result result = works.run("calendar.timeZone=Europe/Berlin calendar.start=2024-03-30 study.method=given "
                + "study.maintenance=b 2024-03-31 12:00 to 2024-04-01 study.schedule="
                + works.file("reactor,start [d],start date\nb,5,2024-03-31T11:00:00Z\n"));
        assertEquals(1.5, MinutePlant.schedule(result).slots().getFirst().start(), 1e-9);
        assertTrue(MinutePlant.broken(result).stream().anyMatch(rule -> rule.contains("maintenance")
                && rule.contains("2024-03-31 1")), MinutePlant.broken(result)::toString);
        Expect.warns(result, "The dates hold");
    }

    @Test
    void theJobsOfAGivenScheduleBeforeTodayHaveBegun() {
        Result result = new MinutePlant(folder, 1200, 1200).evaluate("b,0.9\nb,1.2", "study.today=1 study.days=1");
        assertTrue(MinutePlant.broken(result)
                .contains("b starts a job on day 1.2, 4.8 h before the one before it ends."),
                MinutePlant.broken(result)::toString);
    }

    @Test
    void theJobsOfAGivenScheduleBeforeThePlantsStartHaveBegun() {
        MinutePlant works = new MinutePlant(folder, 1200, 1200);
        Result result = works.run("calendar.start=2024-03-30 study.method=given study.schedule=" + works.file(
                "reactor,start [d],start date\nb,4.75,2024-03-29T18:00:00\nb,5.125,2024-03-30T03:00:00\n"));
        assertTrue(MinutePlant.broken(result).stream()
                .anyMatch(rule -> rule.contains("3 h before the one before it ends")),
                MinutePlant.broken(result)::toString);
    }

    /** The plan begins at noon, so that each of its blocks of 24 hours has half of the rain. */
    @Test
    void aRainDayIsADateOfTheCalendar() {
        MinutePlant works = new MinutePlant(folder, 1200, 1200, 1200);
        works.draft.plant().getJobs().getFirst().setSewage(Sewage.NORMAL);
        LibraryJob rain = works.job("wet", "5 kW x 4 h");
        rain.setVolume(1000.0);
        rain.setSewage(Sewage.RAIN);
        Path flows = folder.resolve(works.draft.file("dated.csv",
                "date,Q [m3/d]\n2024-03-01,1000\n2024-03-02,2000\n2024-03-03,1000\n2024-03-04,1000\n"));
        Result result = works.evaluate("a,0\na,0.6\na,1.4\na,1.9", "calendar.start=2024-03-01T12:00 "
                + "study.jobBy=startDay study.rainAbove=1800 influent.series=" + flows);
        assertEquals(List.of("small", "wet", "wet", "small"),
                MinutePlant.schedule(result).slots().stream().map(Schedule.Slot::job).toList());
    }

    @Test
    void anImpossibleProblemTellsWhenTheStoreOverflowsAndByHowMuch() {
        MinutePlant works = new MinutePlant(folder, 1400, 1000);
        fails(SimulationException.class, () -> works.run("study.maintenance=a 0 to 2; b 0 to 2"),
                "No schedule can keep the rules", "at least 1000 m³ would overflow by day 2");
        fails(SimulationException.class, () -> works.run("study.peakPower=5"), "even the lightest job draws 10 kW");
        assertEquals(List.of("tank overflows from day 1 to day 2, by 1000 m³."),
                MinutePlant.broken(works.evaluate("", "")));
        MinutePlant flooded = new MinutePlant(folder, 9000, 9000);
        fails(SimulationException.class, () -> flooded.run(""), "No schedule can keep the rules", "tank overflows");
    }

    @Test
    void aReactorOfAnotherSizeRunsTheNearestJobsToScale() {
        Result result = new MinutePlant(folder, 1200, 1200).evaluate("b,1", "b.volume=1800");
        Expect.warns(result, "b: the library has no job for 1800 m³");
        assertEquals(1080, metric(result, "treated"), 1e-9);
        assertEquals(1.2 * 14 * 4, metric(result, "energy"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"study.maintenance=c 1 to 2|no batch reactor \"c\"",
        "study.maintenance=a 2 to 1|must end after it starts", "study.maintenance=tomorrow|is not understood",
        "study.running=a 0.5|must have started before today", "study.running=a -1 smal|Did you mean \"small\"",
        "study.reactionPhases=2|no job of the library has 2", "study.method=given|needs a file",
        "a.fillFlow=1000|row 1 (\"small\"): on a its fill", "study.reserve=90|leaves no room",
        "study.dryBelow=5 study.rainAbove=4|swapped"})
    void badSettingsAreExplained(String overrides, String message) {
        MinutePlant works = new MinutePlant(folder, 1200, 1200);
        fails(InputException.class, () -> works.run(overrides), message);
    }

    @Test
    void badJobsAndUnsuitedPlantsAreExplained() {
        MinutePlant works = new MinutePlant(folder, 1200, 1200);
        works.job("odd", "plenty");
        fails(InputException.class, () -> works.run(""), "row 3", "\"plenty\" is no aerated phase");
        Request continuous =
                Request.of(Draft.example("bsm1", "", "").plant().withStudy("schedule", Map.of()), "");
        fails(InputException.class, () -> StudyRunner.run(continuous, Monitor.NONE), "no batch reactor");
        Request storeless =
                Request.of(Draft.example("sbr-reference", "", "").plant().withStudy("plan", Map.of()), "");
        fails(InputException.class, () -> StudyRunner.run(storeless, Monitor.NONE), "fill from a store");
    }

    @Test
    void anOverloadThatCannotBeProvedIsStillToldAsAnOverflow() {
        Expect.fails(SimulationException.class, () -> Draft.runExample("schedule-benchmark", "schedule",
                "influent.series= influent.flow=18000 study.effort=0.01"), "No schedule was found",
                "lagoon overflows from day", "Add storage");
    }
}

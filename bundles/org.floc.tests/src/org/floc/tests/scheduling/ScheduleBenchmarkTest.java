package org.floc.tests.scheduling;

import static org.floc.tests.simulation.Expect.metric;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.CsvWriter;
import org.floc.engine.Monitor;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleBenchmarkTest {
    private static final String CHECK = "1:0.1 4:1.0 2:1.9 5:2.8 3:3.4 6:4.0 1:4.6 4:5.2 2:5.8 5:6.4 3:7.2 6:8.0 1:8.8 "
            + "4:9.5 2:10.3 5:11.0 3:11.8 6:12.5 1:13.3";

    @TempDir
    Path folder;

    private static Result run(String study, String overrides) {
        return Draft.runExample("schedule-benchmark", study, "study.trials=1 " + overrides);
    }

    @ParameterizedTest
    @CsvSource({"1, 1.969239", "3, 2.372531"})
    void theCheckScheduleScoresWhatTheBenchmarkStates(int phases, double objective) throws IOException {
        Path file = Files.writeString(folder.resolve("check.csv"),
                "reactor,start [d]\nsbr" + CHECK.replace(" ", "\nsbr").replace(':', ','));
        Result result =
                run("schedule", "study.method=given study.reactionPhases=" + phases + " study.schedule=" + file);
        assertEquals(objective, metric(result, "objective"), 1e-6);
        assertEquals(0, metric(result, "brokenRules"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0.80", "3, 1.30"})
    void annealingReachesItsTargetWithAFractionOfItsEffort(int phases, double target) throws IOException {
        Result found = run("schedule", "study.effort=0.25 study.reactionPhases=" + phases);
        assertTrue(metric(found, "objective") <= target, found.metrics()::toString);

        Path file = folder.resolve("schedule.csv");
        CsvWriter.write(file, MinutePlant.schedule(found).table());
        Result again = run("schedule", "study.method=given study.reactionPhases=" + phases + " study.schedule=" + file);
        assertEquals(metric(found, "objective"), metric(again, "objective"), 1e-12);
        assertEquals(List.of(), MinutePlant.broken(again));

        Result fromThere = run("schedule", "study.effort=0.001 study.reactionPhases=" + phases
                + " study.schedule=" + file);
        assertTrue(metric(fromThere, "objective") <= metric(found, "objective") + 1e-12);
    }

    @Test
    void theMemeticAlgorithmBeatsRoundRobinWhichBeatsTheDefaultJobs() {
        Result result = run("memetic", "");
        assertTrue(metric(result, "objective") < metric(result, "roundRobin.objective"));
        // Table 7.9 of the thesis has optimised jobs 44 % cheaper.
        assertEquals(0.44, 1 - metric(result, "roundRobin.costPerM3") / metric(result, "baseline.costPerM3"), 0.03);
        assertEquals(MinutePlant.schedule(result).slots(), MinutePlant.schedule(run("memetic", "")).slots());
    }

    @Test
    void inRoundRobinEachReactorStartsAfterTheFillOfTheOneBefore() {
        List<Schedule.Slot> fills = MinutePlant.schedule(run("schedule", "study.method=roundRobin")).detail()
                .orElseThrow()
                .phases().stream().filter(phase -> "fill".equals(phase.kind())).toList();
        assertTrue(fills.size() > 12);
        for (int i = 1; i < fills.size(); i++) {
            assertEquals("sbr" + (i % 6 + 1), fills.get(i).reactor());
            assertTrue(fills.get(i).start() >= fills.get(i - 1).end());
        }
    }

    @Test
    void theScheduleIsTheSameOnAnyNumberOfThreads() {
        Request request = Draft.example("schedule-benchmark", "operator", "study.effort=0.02 study.trials=1");
        List<List<Schedule.Slot>> found = Stream.of(1, 3).map(threads -> MinutePlant.schedule(StudyRunner.run(
                new Request(request.plant(), request.study(), request.overrides(), 5, threads), Monitor.NONE)).slots())
                .toList();
        assertEquals(found.getFirst(), found.getLast());
    }

    @ParameterizedTest
    @CsvSource({"annealing", "memetic"})
    void aCancelledSearchHasShownItsBestSoFar(String method) {
        List<Result> shown = new ArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return !shown.isEmpty();
            }
        };
        assertThrows(CancellationException.class, () -> StudyRunner.run(Draft.example("schedule-benchmark", "schedule",
                "study.effort=0.02 study.method=" + method), impatient, shown::add));
        assertFalse(MinutePlant.schedule(shown.getLast()).slots().isEmpty());
    }
}

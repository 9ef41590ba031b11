package org.floc.tests.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.batch.Batch;
import org.floc.api.batch.BatchFolder;
import org.floc.api.batch.Workers;
import org.floc.api.result.Result;
import org.floc.api.study.Overrides;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private static final String STUDY = "factors=sewer.A: 50..150 normal; kinetics.k: 0.5..2 log metrics=effluent.A "
            + "samples=12 curves=tank.A";

    @TempDir
    Path folder;

    /** Notes the share of each report on the batch, and cancels once so many runs are finished. */
    private static final class Watcher implements Monitor {
        private final List<Integer> finished = new CopyOnWriteArrayList<>();
        private final int most;

        Watcher(int most) {
            this.most = most;
        }

        @Override
        public void progress(double share, String activity) {
            if (activity.contains(" of ")) {
                finished.add((int) Math.round(12 * share));
            }
        }

        @Override
        public boolean isCancelled() {
            return finished.contains(most);
        }
    }

    private DecayTank tank() {
        return new DecayTank(folder, "dynamic", "days=0.25");
    }

    private static List<Object> numbers(Result result) {
        TimeSeries bands = result.series().get("bands");
        return List.of(result.metrics(), result.tables(), IntStream.range(0, bands.columns().size())
                .mapToObj(column -> Arrays.toString(bands.values(column))).toList());
    }

    private static void interrupt(Request request) {
        Expect.fails(Batch.Interrupted.class, () -> StudyRunner.run(request, new Watcher(5)), "5 of 12");
    }

    private static int resumedFrom(Request request) {
        var watcher = new Watcher(-1);
        StudyRunner.run(request, watcher);
        return watcher.finished.getFirst();
    }

    private List<Path> batches() throws IOException {
        try (Stream<Path> all = Files.list(tank().batches())) {
            return all.toList();
        }
    }

    @Test
    void theNumbersAreTheSameOnAnyNumberOfThreadsAndSideBySide() throws IOException {
        List<Request> requests = Stream.of(1, 2, 3).map(threads -> tank().request("monte-carlo", STUDY, threads))
                .toList();
        assertEquals(1, requests.stream().map(request -> CompletableFuture.supplyAsync(
                () -> numbers(StudyRunner.run(request, Monitor.NONE)))).toList().stream().map(CompletableFuture::join)
                .distinct().count());
        assertEquals(List.of(), batches());
    }

    @Test
    void anInterruptedBatchResumesWithoutRepeatingARun() {
        Request request = tank().request("monte-carlo", STUDY, 1);
        Result whole = StudyRunner.run(request, Monitor.NONE);
        interrupt(request);
        var watcher = new Watcher(-1);
        Result resumed = StudyRunner.run(request, watcher);
        assertEquals(IntStream.rangeClosed(5, 12).boxed().toList(), watcher.finished);
        assertEquals(numbers(whole), numbers(resumed));
        Expect.warns(resumed, "5 of the 12 runs");
    }

    @Test
    void aChangeOfThePlantTheInnerStudyOrADataFileStartsAfresh() {
        DecayTank tank = tank();
        Overrides.apply(tank.draft().plant(), folder,
                Map.of("sewer.series", tank.draft().file("load.csv", "time [d],B\n0,10\n1,20\n")));
        Request request = tank.request("monte-carlo", STUDY, 1);
        interrupt(request);
        assertEquals(0, resumedFrom(request.with(Map.of("tank.volume", "900"))));
        assertEquals(0, resumedFrom(tank.study("inner", "dynamic", "days=0.25 tolerance=0.01")
                .request("monte-carlo", STUDY, 1)));
        tank.draft().file("load.csv", "time [d],B\n0,10\n1,30\n");
        assertEquals(0, resumedFrom(request));
        tank.draft().file("load.csv", "time [d],B\n0,10\n1,20\n");
        assertEquals(5, resumedFrom(request));
    }

    @Test
    void tasksShareOutWhatIsLeftOfABatch() throws IOException {
        interrupt(tank().request("monte-carlo", STUDY, 1));
        BatchFolder batch = BatchFolder.open(batches().getFirst());
        batch.work(1, 3, 1, Monitor.NONE);
        assertEquals(List.of(0, 1, 2, 3, 4, 7, 10), IntStream.range(0, 12).filter(batch::isFinished).boxed().toList());
        Expect.fails(InputException.class, () -> BatchFolder.open(folder), "holds no batch");
    }

    @Test
    void aDamagedOutcomeIsRunAgain() throws IOException {
        Request request = tank().request("monte-carlo", STUDY, 1);
        interrupt(request);
        Path outcome = batches().getFirst().resolve("2.outcome");
        byte[] bytes = Files.readAllBytes(outcome);
        bytes[bytes.length / 2] ^= 1;
        Files.write(outcome, bytes);
        Expect.fails(SimulationException.class, () -> StudyRunner.run(request, Monitor.NONE), "damaged");
        assertEquals(11, resumedFrom(request));
    }

    @Test
    void aWorkerThatRunsOutOfMemorySaysSo() {
        try (var workers = new Workers(2)) {
            var full = new OutOfMemoryError();
            Stream<Object> outputs = workers.map(List.of(1), input -> {
                throw full;
            });
            assertSame(full, assertThrows(OutOfMemoryError.class, outputs::toList));
        }
    }

    @Test
    void onlyBatchesThatWereLeftForAMonthAreSweptAway() throws IOException {
        Request request = tank().request("monte-carlo", STUDY, 1);
        interrupt(request);
        Path own = Files.createDirectory(tank().batches().resolve("notes"));
        for (Path each : batches()) {
            Files.setLastModifiedTime(each, FileTime.from(Instant.now().minus(Duration.ofDays(31))));
        }
        resumedFrom(request.with(Map.of("tank.volume", "900")));
        assertEquals(List.of(own), batches());
    }
}

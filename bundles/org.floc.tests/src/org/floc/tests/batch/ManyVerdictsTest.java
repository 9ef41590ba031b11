package org.floc.tests.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

import org.floc.api.batch.Batch;
import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.result.Verdict.Status;
import org.floc.api.study.Overrides;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.Table;
import org.floc.engine.Monitor;
import org.floc.model.edit.Entries;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@link DecayTank} takes in 100 kg/d of A, and lets out 100 / (1 + V / 1000) g/m³. It carries no phosphorus. */
class ManyVerdictsTest {
    private static final String VOLUMES = "values=tank.volume: 1000, 3000, 9000 metrics=effluent.A";
    private static final String LOADS = "factors=sewer.A: 60..140 metrics=effluent.A samples=10";

    @TempDir
    Path folder;

    private DecayTank tank(String overrides) {
        DecayTank tank = new DecayTank(folder);
        Overrides.apply(tank.draft().plant(), folder, Draft.pairs(overrides));
        return tank;
    }

    private static List<Object> lastCells(Table table) {
        return table.rows().stream().map(List::getLast).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"permit.A=30", "permit.A.load=30", "permit.A.removal=70"})
    void aSweepSaysWhichOfItsRunsBreakALimitOfAnyForm(String limit) {
        Result result = tank(limit).run("sweep", VOLUMES);
        assertEquals("The permit is broken in 1 of 3 runs.", result.verdict().headline());
        assertEquals(List.of("broken", "met", "met"), lastCells(result.tables().get("sweep")));
    }

    @Test
    void aFailedRunOrAnUnjudgedLimitKeepsASweepFromBeingMet() {
        assertEquals(Status.MET, tank("permit.A=60").run("sweep", VOLUMES).verdict().status());
        assertEquals(Status.PARTLY_JUDGED,
                tank("permit.A=60").run("sweep", "values=tank.volume: -1, 1000 metrics=effluent.A").verdict().status());
        assertEquals(Status.PARTLY_JUDGED, tank("permit.A=60 permit.TP=1").run("sweep", VOLUMES).verdict().status());
        assertEquals(Status.NOT_JUDGED, tank("permit.TP=1").run("sweep", VOLUMES).verdict().status());
    }

    @Test
    void whatIsWrongWithThePlantItselfIsSaidOnce() {
        assertEquals(1, tank("permit.TP=1").run("sweep", VOLUMES).warnings().size());
        assertEquals(1, tank("permit.TP=1").run("monte-carlo", LOADS).warnings().size());
    }

    @Test
    void aStudyOfNoPermitOrOfSensitivitiesClaimsNothing() {
        assertEquals(Status.NOT_APPLICABLE, tank("").run("sweep", VOLUMES).verdict().status());
        assertEquals(Status.NOT_APPLICABLE, tank("permit.A=90")
                .run("morris", "factors=sewer.A: 60..140 metrics=effluent.A").verdict().status());
    }

    /** The removal is 50 % at any strength, and half of a Latin hypercube lies above its middle. */
    @Test
    void theChanceOfABreachTakesALeastRemovalTheRightWayRound() {
        Result result = tank("permit.A.removal=40 permit.COD.removal=10 permit.A.load=50").run("monte-carlo", LOADS);
        Expect.near(0, result, "chance.A removal", 0);
        Expect.near(100, result, "chance.COD removal", 0);
        Expect.near(50, result, "chance.A load", 0);
        assertEquals(Status.BROKEN, result.verdict().status());
    }

    @Test
    void noBreachOfWhatIsJudgedIsNotAPermitThatIsMet() {
        Result result = tank("permit.A=90 permit.TP=1").run("monte-carlo", LOADS);
        assertEquals(Status.PARTLY_JUDGED, result.verdict().status());
        assertTrue(result.metric("chance.TP").isEmpty());
    }

    @Test
    void eachScenarioHasItsOwnVerdictAndOneThatIsBrokenBreaksTheWhole() {
        DecayTank tank = tank("permit.A=60").study("peak", "steady", "");
        Entries.put(tank.draft().plant().getStudies().getLast().getOverrides(), "sewer.A", "200");
        Result result = tank.run("compare", "studies=inner, peak metrics=violations");
        assertEquals("The permit is broken in 1 of 2 studies.", result.verdict().headline());
        assertTrue(result.verdict().reasons().getFirst().startsWith("peak: A is 100 "));
        assertEquals(List.of(Status.MET, Status.BROKEN),
                result.scenarios().values().stream().map(Verdict::status).toList());
        assertEquals(List.of("met", "broken"), lastCells(result.tables().get("comparison")));
    }

    @Test
    void anOutcomeThatWasStoredWithoutAVerdictIsStillRead() throws IOException {
        DecayTank tank = tank("permit.A=60");
        Request request = tank.request("sweep", VOLUMES, 1);
        AtomicBoolean stop = new AtomicBoolean();
        Expect.fails(Batch.Interrupted.class, () -> StudyRunner.run(request, new Monitor() {
            @Override
            public void progress(double share, String activity) {
                stop.compareAndSet(false, activity.startsWith("1 of 3"));
            }

            @Override
            public boolean isCancelled() {
                return stop.get();
            }
        }), "1 of 3");
        try (Stream<Path> files = Files.walk(tank.batches())) {
            storeInFirstFormat(files.filter(file -> file.endsWith("0.outcome")).findFirst().orElseThrow());
        }
        Result resumed = StudyRunner.run(request, Monitor.NONE);
        Expect.near(77, resumed, "most.effluent.A", 0);
        assertEquals(List.of("broken", "met", "met"), lastCells(resumed.tables().get("sweep")));
    }

    /** One metric, one limit, and no trace, warning or failure. */
    private static void storeInFirstFormat(Path file) throws IOException {
        var sum = new CRC32();
        try (var out = new DataOutputStream(new CheckedOutputStream(Files.newOutputStream(file), sum))) {
            out.writeInt(1);
            out.writeInt(10);
            out.writeBytes("effluent.A");
            out.writeDouble(77);
            out.writeInt(0);
            out.writeInt(1);
            out.writeInt(1);
            out.writeBytes("A");
            out.writeDouble(77);
            out.writeDouble(60);
            out.write(new byte[3 * Integer.BYTES]);
            out.writeLong(sum.getValue());
        }
    }
}

package org.floc.tests.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

import org.floc.api.result.Result;
import org.floc.api.study.Continuation;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoggedCycleTest {
    private static final String EXACT = "study.tolerance=1e-8 ";
    private static final String LEVELS = "time [h],Step,LT\n0,1,5\n0.5,1,7\n2,2,10\n2.5,3,10\n3,4,10\n5,1,6\n6,2,9\n";

    @TempDir
    Path folder;

    /** Each as its name and the minute of its start. */
    private static String phases(Result result) {
        return result.schedules().get(Result.PHASES).slots().stream()
                .map(slot -> slot.job() + " " + Math.round(1440 * slot.start())).collect(Collectors.joining(" "));
    }

    @Test
    void aStepNumberAndALevelInFeetGiveThePhasesAndTheFlows() {
        Result result = Logged.with(Logged.batch(folder), LEVELS, "Step|sbr.phase|", "LT|sbr.targetLevel|ft")
                .run("dynamic", EXACT + "study.days=0.25");
        double foot = 100 * 0.3048 / 4;
        assertEquals("fill 0 air 120 settle 150 draw 180 fill 300", phases(result));
        Expect.near(9 * foot, result, "final.sbr.level", 1e-6);
        Expect.near((6 * 50 + 3 * 100) / 9.0, result, "final.sbr.A", 1e-6);
        // The start has only taken clear water away.
        Expect.near(50, result, "final.sbr.sludge", 1e-6);
        Expect.balanced(result);
    }

    @Test
    void aClockThatIsOutOfStepWithTheLogDoesNotCutTheSettling() {
        Result result = Logged.with(Logged.batch(folder), "time [h],sbr.phase.fill..air\n0,1\n3.5,0\n6,1\n7,1\n")
                .run("dynamic", "sbr.cycleTime=4 study.days=0.24");
        assertTrue(phases(result).endsWith("settle 210 draw 270"), phases(result));
    }

    @Test
    void aSharedMeterCountsOnlyWhileAPhaseHasItsFlow() {
        Result result = Logged.with(Logged.batch(folder), "time [h],Step,FT\n0,1,50\n1,2,5\n2,3,5\n3,4,20\n4,2,5\n",
                "Step|sbr.phase|", "FT|sbr.fillFlow; sbr.decantFlow|gpm").run("dynamic", EXACT);
        Expect.near(50 + (50 - 20) * 60 * 3.785411784e-3, result, "final.sbr.level", 1e-6);
    }

    @Test
    void aFeedPumpFillsWheneverItRunsUnderAFlagThatFillsAndItsIdleMeterDoesNot() {
        // The drawn pump gives 20 m³/h. It runs late, for 30 min, and again while the reactor settles.
        Result result = Logged.with(Logged.batch(folder), Logged.minutes("sbr.phase.fill..air,sbr.filling [m3/h]", 170,
                minute -> (minute < 120 ? "1," : "0,") + (minute >= 70 && minute < 100 || minute > 140 ? 19 : 4)))
                .run("dynamic", EXACT);
        Expect.near(60, result, "final.sbr.level", 1e-6);
        Expect.balanced(result);
    }

    @Test
    void phasesWithoutAFlagAndWithinOneRunAsTheyAreDrawn() {
        Result result = Logged.with(Logged.batch(folder),
                Logged.minutes("sbr.phase.fill..air", 420, minute -> minute % 330 < 150 ? "1" : "0"))
                .run("dynamic", "sbr.decantFlow=100");
        assertEquals("fill 0 air 60 settle 150 draw 210 fill 330 air 390", phases(result));
    }

    @Test
    void aLogThatBeginsLateInAFlagDoesNotFillAgain() {
        Result result = Logged.with(Logged.batch(folder),
                Logged.minutes("sbr.phase.fill..air", 60, minute -> minute < 40 ? "1" : "0")).run("dynamic", "");
        assertEquals("air 0 settle 40", phases(result));
    }

    @Test
    void theFlowOfABlowerSwitchesTheAirAndWasteIsDrawnInAnyPhase() {
        Draft draft = Logged.batch(folder).add("Outfall", "sludge", "kind=sludge").link("sbr.waste>sludge");
        String header = "time [h],sbr.phase,sbr.aerated [SCFM],sbr.wasteFlow [m3/h]\n";
        Result result = Logged.with(draft, header + "0,2,66,0\n0.5,2,0.2,10\n1,2,30,0\n").run("dynamic", EXACT);
        Expect.near(8 * -Math.expm1(-1), result, "final.sbr.S_O", 1e-6);
        Expect.near(45, result, "final.sbr.sludge", 1e-6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inAPauseThePlantRunsAsItIsDrawn(boolean filled) {
        SplittableRandom random = new SplittableRandom(5);
        IntFunction<String> row = minute -> minute <= 30 || minute >= 200
                ? (minute < 100 ? "1," : "4,") + (minute == 30 ? 20 : minute == 200 ? 37 : 20 + random.nextInt(9))
                : filled ? "1," + (20 + 0.1 * (minute - 30)) : "";
        Result result = Logged.with(Logged.batch(folder), Logged.minutes("sbr.phase,sbr.kla", 500, row))
                .run("dynamic", "study.days=0.16");
        assertEquals("fill 0 air 60 settle 120 draw 180", phases(result));
        Expect.warns(result, "the log pauses once, for 2.8167 h");
        assertEquals(filled, result.warnings().stream().anyMatch(text -> text.contains("straight lines")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.0833333333333, 0.17})
    void aResumedRunEndsAsAnUnbrokenOne(double day) {
        Draft draft = Logged.with(Logged.batch(folder), LEVELS, "Step|sbr.phase|", "LT|sbr.targetLevel|ft");
        Result whole = draft.run("dynamic", EXACT);
        Request request = Request.of(draft.toCase(), "");
        Result first = StudyRunner.run(request.with(Draft.pairs(EXACT + "study.days=" + day))
                .continuing(new Continuation(Optional.empty(), Continuation.End.REQUIRED)), Monitor.NONE);
        Request rest = request.continuing(new Continuation(first.end(), Continuation.End.DROPPED));
        Result second = StudyRunner.run(rest.with(Draft.pairs(EXACT)), Monitor.NONE);
        for (String key : List.of("final.sbr.level", "final.sbr.A", "final.sbr.S_O")) {
            Expect.near(Expect.metric(whole, key), second, key, 1e-6);
        }
        Result free = StudyRunner.run(rest.with(Map.of("log.series", "", "study.days", "0.5")), Monitor.NONE);
        assertTrue(phases(free).split("settle").length > 2, phases(free));
    }

    @Test
    void aPeriodicStateRunsItsCycleAsDrawnAndSaysSo() {
        Expect.warns(Logged.with(Logged.batch(folder), LEVELS, "Step|sbr.phase|").run("periodic", ""),
                "the cycles run as they are drawn");
    }

    @Test
    void whatTheCycleCannotFollowIsRefused() {
        Draft draft = Logged.batch(folder);
        Expect.fails(InputException.class, () -> Logged.with(draft, LEVELS, "LT|sbr.targetLevel|ft")
                .run("dynamic", ""), "does not say in which phase sbr is");
        Expect.fails(InputException.class, () -> Logged.with(draft, LEVELS, "LT|sbr.phase|").run("dynamic", ""),
                "the phases 1 to 4");
        Expect.fails(InputException.class, () -> Logged.with(draft, LEVELS, "Step|sbr.phase|", "LT|sbr.targetLevel|m")
                .run("dynamic", ""), "250 %", "height");
    }
}

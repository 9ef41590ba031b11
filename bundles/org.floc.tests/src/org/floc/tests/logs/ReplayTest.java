package org.floc.tests.logs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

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

class ReplayTest {
    private static final String EXACT = "study.tolerance=1e-8 study.start=initial ";

    @TempDir
    Path folder;

    /** Some hours of a tank whose air alternates every five, with an error added to its oxygen. */
    private static String hours(int from, int until, IntToDoubleFunction error) {
        StringBuilder text = new StringBuilder("Date,Air,DO,Rain\n");
        double oxygen = 0;
        for (int hour = 0; hour < until; hour++) {
            double kla = hour % 10 < 5 ? 30 : 1;
            if (hour >= from) {
                text.append(LocalDateTime.of(2024, 3, 4, 0, 0).plusHours(hour)).append(',').append(kla).append(',')
                        .append(oxygen + error.applyAsDouble(hour)).append(",0\n");
            }
            oxygen = Logged.oxygen(kla, oxygen, 1.0 / 24);
        }
        return text.toString();
    }

    private Draft tank(String log) {
        return Logged.with(Logged.tank(folder), log, "Air|tank.kla|", "DO|tank.S_O|mg/L");
    }

    @Test
    void itScoresThePlantsOwnLogBesideANaiveForecast() {
        Result result = tank(hours(0, 72, hour -> 0.1)).run("replay", EXACT);
        Expect.near(0.01, result, "MSE.tank.S_O", 1e-5);
        assertTrue(Expect.metric(result, "naiveR2.tank.S_O") < 0);
        assertEquals(-0.1, Expect.column(result, "agreement", "mean error")[0], 1e-6);
        assertEquals(72, result.series().get("fit").values("tank.S_O (measured)").length);
        Expect.warns(result, "are not scored: Rain.");
        Expect.balanced(result);
    }

    @Test
    void onlyTheJudgedDatesCount() {
        Draft draft = tank(hours(0, 72, hour -> hour / 24 == 1 ? 0.2 : 3));
        Result result = draft.run("replay", EXACT + "study.judgedFrom=2024-03-05 study.judgedUntil=2024-03-05");
        Expect.near(0.04, result, "MSE.tank.S_O", 1e-5);
        assertArrayEquals(new double[] {24}, Expect.column(result, "agreement", "readings"));
        Expect.fails(InputException.class, () -> draft.run("replay", "study.judgedFrom=2024-04-01"), "Nothing is left");
    }

    @Test
    void theNextFileGoesOnFromTheSavedEndWithTheLogsMapping() {
        Draft draft = tank(hours(0, 30, hour -> 0));
        draft.run("replay", EXACT);
        Request request = Request.of(draft.toCase(), "");
        Result first = StudyRunner.run(request.with(Draft.pairs(EXACT))
                .continuing(new Continuation(Optional.empty(), Continuation.End.REQUIRED)), Monitor.NONE);
        Path next = folder.resolve(draft.file("next.csv", hours(30, 60, hour -> 0)));
        Result second = StudyRunner.run(request.with(Draft.pairs("study.tolerance=1e-8 study.measurements=" + next))
                .continuing(new Continuation(first.end(), Continuation.End.DROPPED)), Monitor.NONE);
        Expect.near(1, second, "R2.tank.S_O", 1e-9);
    }

    @Test
    void aStartFromCyclesHasWhatThreeOfThemLeave() {
        // Each cycle takes in 20 m³ beside 50 m³, and so leaves 5/7 of the clean water.
        String log = Logged.minutes("sbr.phase,sbr.A", 1000, minute -> minute / 60 % 4 + 1 + ",1");
        Result result = Logged.with(Logged.batch(folder), log).run("replay", "study.start=cycles study.tolerance=1e-8");
        assertEquals(100 * (1 - Math.pow(5.0 / 7, 3)), result.series().get("fit").values("sbr.A")[0], 1e-4);
        Expect.balanced(result);
        Expect.warns(tank(hours(0, 9, hour -> 0)).run("replay", "study.start=cycles"), "no phases that recur");
    }

    @Test
    void aFitFollowsThePhasesOfItsMeasurements() {
        // Nothing else than the log's phases tells that the air runs for two hours, and not for the drawn one.
        String log = Logged.minutes("sbr.phase,sbr.S_O", 180, minute -> (minute < 120 ? "2," : "3,")
                + 8 * -Math.expm1(-36.0 * Math.min(minute, 120) / 1440));
        Draft draft = Logged.batch(folder);
        Result result = draft.run("calibrate", "study.search=none study.parameters=sbr.kla: 5..100 study.measurements="
                + folder.resolve(draft.file("measured.csv", log)));
        Expect.near(36, result, "fitted.sbr.kla", 1e-3);
    }
}

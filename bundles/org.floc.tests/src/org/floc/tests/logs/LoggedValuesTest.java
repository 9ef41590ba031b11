package org.floc.tests.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Renaming;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Tolerance;
import org.floc.model.FlocFactory;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoggedValuesTest {
    private static final String AIR = "Date,Air\n2024-03-04 06:00,0.5\n2024-03-04 12:00,0\n2024-03-04 18:00,0.25\n";
    private static final String EXACT = "study.tolerance=1e-8 ";
    private static final double LAST = Logged.oxygen(6, Logged.oxygen(0, Logged.oxygen(12, 0, 0.25), 0.25), 0.25);

    @TempDir
    Path folder;

    private Draft aired() {
        return Logged.with(Logged.tank(folder), AIR, "Air|tank.kla|1/h");
    }

    @Test
    void aSimulationFollowsTheLogForAsLongAsItLastsAndTakesItsDates() {
        Result result = aired().run("dynamic", EXACT);
        Expect.near(LAST, result, "final.tank.S_O", 1e-6);
        assertEquals(LocalDateTime.of(2024, 3, 4, 6, 0), result.calendar().start());
        assertTrue(result.warnings().stream().noneMatch(text -> text.contains("log")), result.warnings()::toString);
    }

    @Test
    void itLiesOnThePlantsCalendarAndSaysWhereItDoesNotCoverTheRun() {
        Result result = aired().run("dynamic", EXACT + "calendar.start=2024-03-04 00:00 study.days=1.5");
        double before = Logged.oxygen(0, Logged.oxygen(12, Logged.oxygen(5, 0, 0.25), 0.25), 0.25);
        Expect.near(Logged.oxygen(6, before, 0.75), result, "final.tank.S_O", 1e-6);
        Expect.warns(result, "log: it begins on day 0.25 (2024-03-04 06:00)");
        Expect.warns(result, "Its last values hold");
    }

    @Test
    void aSteadyStateTakesItsMeanAndSaysSo() {
        Result result = aired().run("steady", "");
        Expect.near(Logged.oxygen(6, 0, 99), result, "final.tank.S_O", 1e-5);
        Expect.warns(result, "it has the log's mean of tank.kla");
    }

    @Test
    void eachRunOfASweepFollowsIt() {
        Draft draft = aired();
        for (String solver : List.of("sweep", "dynamic")) {
            Study study = FlocFactory.eINSTANCE.createStudy();
            study.setName(solver);
            study.setSolver(solver);
            draft.plant().getStudies().add(study);
        }
        Entries.put(draft.plant().getStudies().getLast().getSettings(), "tolerance", "1e-8");
        Result result = StudyRunner.run(Request.of(draft.toCase(), "sweep").with(Map.of("study.values",
                "tank.oxygenSaturation: 4, 8", "study.metrics", "final.tank.S_O")), Monitor.NONE);
        double[] found = Expect.column(result, "sweep", "final.tank.S_O");
        assertEquals(LAST / 2, found[0], 1e-5);
        assertEquals(LAST, found[1], 1e-5);
    }

    @Test
    void aTemperatureInFahrenheitSetsTheRates() {
        Result result = Logged.with(Logged.tank(folder), "time [d],TT\n0,86\n10,86\n", "TT|tank.temperature|°F")
                .run("dynamic", EXACT + "kinetics.k=1");
        Expect.near(100 * 2 / (2 + Math.exp(0.1 * 10)), result, "final.tank.A", 1e-6);
    }

    @Test
    void theFilterKnowsWhatTheLogDoes() {
        String log = Logged.minutes("tank.kla", 1440, minute -> minute % 60 > 0 ? "" : minute % 240 < 120 ? "40" : "2");
        Result result = Logged.with(Logged.tank(folder), log).run("estimate", "study.probes=tank.S_O study.days=1 "
                + "study.unknowns=tank.oxygenSaturation: 4..16 study.drift=0 study.noise=0.5 study.modelError=0.1");
        Expect.near(8, result, "estimate.tank.oxygenSaturation", 0.01);
    }

    @Test
    void otherColumnsAreNamedAndAnOverrideOfALoggedValueIsToo() {
        Result result = Logged.with(Logged.tank(folder), "time [d],Air,Rain,tank.klaa\n0,9,1,1\n1,8,2,2\n",
                "Air|tank.kla|").run("dynamic", "tank.kla=7");
        Expect.warns(result, "drive nothing and are not scored: Rain.");
        Expect.warns(result, "\"tank.klaa\" drives nothing");
        Expect.warns(result, "the log replaces it");
    }

    @Test
    void anOverrideIsNamedWhereAColumnReplacesItByItsHeaderAlone() {
        String log = "time [d],tank.kla,tank.temperature,in.flow\n0,9,12,2000\n1,8,12,2000\n";
        Result result = Logged.with(Logged.tank(folder), log)
                .run("dynamic", "tank.kla=7 in.temperature=8 in.flow=1000");
        Expect.warns(result, "tank.kla has no effect, because the log replaces it");
        Expect.warns(result, "in.temperature has no effect, because the log replaces it");
        assertTrue(result.warnings().stream().noneMatch(text -> text.contains("in.flow has no effect")));
    }

    @Test
    void aPhaseThatKeepsItsOwnSetPointAgainstTheLogIsNamed() {
        Result result = Logged.with(Logged.batch(folder), "time [d],sbr.oxygenSetPoint\n0,1\n0.2,2\n")
                .run("dynamic", "sbr.aeration=ideal sbr.air.oxygenSetPoint=4");
        Expect.warns(result, "phase 2 of sbr has its own oxygenSetPoint");
    }

    @Test
    void aWinterInFahrenheitWithoutItsUnitIsDoubted() {
        Result result = Logged.with(Logged.tank(folder), "time [d],tank.temperature\n0,52\n1,53\n").run("dynamic", "");
        Expect.warns(result, "tank.temperature passes 45 °C");
    }

    @Test
    void whatCannotDriveThePlantIsRefusedByTheCheckToo() {
        Draft draft = Logged.with(Logged.tank(folder), AIR, "Air|tank.klaa|");
        Expect.fails(InputException.class, () -> draft.run("dynamic", ""), "tank.klaa", "tank.kla\"");
        assertTrue(PlantCheck.check(draft.plant(), folder).stream().anyMatch(each -> each.text().contains("klaa")));
        Expect.fails(InputException.class, () -> Logged.with(draft, "time [d],tank.kla\n0,-5\n1,9\n")
                .run("dynamic", ""), "negative values for tank.kla");
        Expect.fails(InputException.class, () -> Logged.with(draft, "time [d],tank.temperature\n0,75\n1,76\n")
                .run("dynamic", ""), "another unit");
    }

    @Test
    void aSolverCannotMoveWhatTheLogDrives() {
        PlantCase plant = aired().toCase();
        Simulation run = plant.flowsheet(warning -> { }).start(Catalog.INTEGRATORS.get("auto").create(),
                Tolerance.of(1e-3), plant.controlLaws(), 1, Monitor.NONE);
        Expect.fails(InputException.class, () -> run.move(new Column("tank.kla", "1/d"), 3), "the plant's log drives");
    }

    @Test
    void theMappingFollowsARenamedElement() {
        Draft draft = aired();
        Renaming.rename(draft.plant(), Plants.element(draft.plant(), "tank").orElseThrow(), "basin");
        Expect.near(LAST, draft.run("dynamic", EXACT), "final.basin.S_O", 1e-6);
    }

    @Test
    void theStoredPlantWithALogStillRuns() {
        Result result = StudyRunner.run(Request.of(PlantCase.load(Path.of(System.getProperty("floc.root"),
                "bundles/org.floc.tests/fixtures/log/plant.floc")), ""), Monitor.NONE);
        Expect.near(55, result, "final.sbr.level", 1e-6);
        Expect.balanced(result);
    }
}

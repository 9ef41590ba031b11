package org.floc.tests.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.examples.Example;
import org.floc.examples.Examples;
import org.floc.model.FlocFactory;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.TariffPeriod;
import org.floc.model.edit.Entries;
import org.floc.model.validation.Problem;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoredInputTest {
    @TempDir
    Path folder;

    private static List<String> idle(Draft draft, String overrides) {
        return Sketches.run(draft.toCase(), overrides).warnings().stream()
                .filter(text -> text.contains("has no effect")).toList();
    }

    private static void assertIdle(String words, Draft draft, String overrides) {
        List<String> idle = idle(draft, overrides);
        assertTrue(idle.size() == 1 && idle.getFirst().contains(words), idle::toString);
    }

    @Test
    void aSettlingPhaseTakesNoFlow() {
        Sketches.assertOnly("sbr: phase \"Settle\": flow has no effect, because kind is settle", Sketches.batch(folder,
                "aeratedFill duration=0.3", "settle duration=1 flow=1500", "waste share=1", "decant level=70"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sbr.kla=100 | aeration is ideal
            sbr.Aerate.oxygenSetPoint=1 sbr.oxygenSetPoint=3 | each aerated phase has a set point of its own
            sbr.Waste.flow=900 sbr.wasteFlow=500 | each waste phase has a flow of its own
            in.mapping.timeUnit=h | the influent has no data file
            in.interpolation=hold | series is empty
            in.fractions.S_O=0.1 | S_O is no part of COD, nitrogen or phosphorus
            in.fractions.S_NH=0.5 | S_NH takes what the other components leave
            in.cod= in.S=100 in.fractions.X=0.3 | cod is empty
            kinetics.spare=2 | no rate, coefficient or content of Sketch uses it
            """)
    void aValueIsNamedFromTheFileFromAStudyAndFromTheCommandLine(String values, String reason) {
        Sketches.assertOnly(reason, Sketches.stored(Sketches.batch(folder), values));
        assertIdle(reason, Sketches.batch(folder), values);
        Draft overridden = Sketches.batch(folder);
        overridden.plant().getStudies().clear();
        Sketches.study(overridden, "own", "days=0.1", values);
        assertIdle(reason, overridden, "");
        List<String> problems = Sketches.problems(overridden);
        assertTrue(problems.size() == 1 && problems.getFirst().contains(reason), problems::toString);
    }

    @Test
    void aStatedDefaultIsNoInputButAnOverrideIs() {
        Sketches.assertOnly(null, Sketches.stored(Sketches.batch(folder), "sbr.svi=100"));
        assertIdle("sbr.svi has no effect", Sketches.batch(folder), "sbr.svi=100");
    }

    @Test
    void aValueThatAnyStudyUsesIsLeftInPeace() {
        Draft draft = Sketches.stored(Sketches.batch(folder), "sbr.kla=100");
        Study other = Sketches.study(draft, "other", "", "sbr.aeration=kla");
        Sketches.assertOnly(null, draft);
        other.getOverrides().clear();
        other.setSolver("sweep");
        Entries.put(other.getSettings(), "values", "sbr.volume: 900, 1000; sbr.aeration: ideal, kla");
        Sketches.assertOnly(null, draft);
    }

    @Test
    void switchingAModeForOneRunDrawsNoWarning() {
        assertEquals(List.of(), idle(Sketches.trains(folder), "north.aeration=ideal"));
        assertEquals(List.of(), idle(Sketches.stored(Sketches.batch(folder), "sbr.kla=100"), "sbr.aeration=kla"));
        assertEquals(List.of(), idle(Sketches.batch(folder), "study.cycles=1"));
    }

    @Test
    void aDataFileReplacesOnlyTheConstantsThatItHolds() {
        Draft draft = Sketches.trains(folder);
        String file = draft.file("cod.csv", "time [d],COD [g/m3]\n0,300\n1,100\n2,100\n3,300\n");
        assertEquals(List.of(), idle(draft, "in.series=" + folder.resolve(file)));
        assertIdle("in.cod has no effect, because the study's data file", draft,
                "study.weather=" + folder.resolve(file) + " in.cod=250 in.tn=20");
        // The file's mean is the 200 that the influent states.
        Sketches.assertOnly(null, Sketches.stored(draft, "in.series=" + file));
        Sketches.assertOnly("in: cod has no effect, because the data file takes its place",
                Sketches.stored(draft, "in.cod=250"));
    }

    @Test
    void weatherBesideADataFileIsNamedOnce() {
        Draft draft = Sketches.batch(folder);
        Sketches.assertOnly("in: its weather has no effect", Sketches.stored(draft, "in.weather.rain=0 "
                + "in.weather.rainSpells=9 in.series=" + draft.file("t.csv", "time [d],temperature\n0,10\n1,12\n")));
    }

    @Test
    void settingsAreHeldAgainstEachOther() {
        Draft draft = Sketches.batch(folder);
        assertIdle("study.judgedDays has no effect, because it is above days", draft, "study.judgedDays=1");
        assertIdle("judgedDays has no effect, because the run lasts only 14 days", draft,
                "study.days= study.judgedDays=20");
        Entries.put(draft.plant().getStudies().getFirst().getSettings(), "cycles", "1");
        Sketches.assertOnly("Study \"run\": days has no effect, because cycles is 1", draft);
        assertEquals(List.of(), idle(draft, "study.cycles="));
    }

    @Test
    void aSettingThatTheSolverNeverReadsIsNamedAfterTheRun() {
        Request request = Draft.example("schedule-benchmark", "schedule", "study.days=2 study.method=roundRobin "
                + "study.trials=5 study.airPressure=60");
        Plant plant = request.plant().plant();
        plant.getJobs().forEach(job -> job.setAeration("30 kW x 2 h"));
        Expect.warns(StudyRunner.runForUser(Request.of(PlantCase.of(plant, request.plant().folder()), "schedule")
                .with(request.overrides()), Monitor.NONE, soFar -> { }, job -> List.of()),
                "airPressure has no effect, because the solver had no use for it");
    }

    @Test
    void aWastePipeNeedsAWastePhase() {
        assertIdle("Link from sbr to sludge: it has no effect, because the cycle of sbr has no waste phase",
                Sketches.batch(folder, "aeratedFill level=100", "settle duration=0.5", "decant level=70"), "");
    }

    @Test
    void aSetPointNeedsALawThatReadsItAndNoMasterThatReplacesIt() {
        Sketches.assertOnly("clock: setPoint has no effect, because the law timer reads no set point",
                Sketches.trains(folder).add("Controller", "clock", "type=timer setPoint=2")
                        .link("clock>north.control"));
        Sketches.assertOnly("the law timer reads no sensor",
                Sketches.loop(Sketches.trains(folder), "type=timer", "north.S_O", "north.control"));
        Draft cascade = Sketches.loop(Sketches.trains(folder), "setPoint=2", "north.S_O", "north.control");
        assertIdle("north.kla has no effect, because loop replaces it", cascade, "north.kla=100");
        Sketches.assertOnly("loop: setPoint has no effect, because master replaces it", cascade
                .add("Sensor", "ammonium", "quantity=S_NH").add("Controller", "master", "type=ammonia-cascade")
                .link("north.probe>ammonium ammonium>master master>loop.control"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22 6, 6 22 | price has no effect, because the periods cover the whole day
            22 6, 5 8  | from 5 to 8 h has no effect where it overlaps that from 22 to 6 h
            1 3, 23 2  | from 23 to 2 h has no effect where it overlaps that from 1 to 3 h
            7 7        | it holds no hour
            22 6, 6 8  |
            """)
    void everyPriceOfATariffHoldsAtSomeHour(String periods, String words) {
        Draft draft = Sketches.stored(Sketches.batch(folder), "tariff.price=0.3");
        for (String hours : periods.split(", ")) {
            TariffPeriod period = FlocFactory.eINSTANCE.createTariffPeriod();
            period.setStart(Double.parseDouble(hours.split(" ")[0]));
            period.setEnd(Double.parseDouble(hours.split(" ")[1]));
            period.setPrice(period.getStart() / 100);
            draft.plant().getTariff().getPeriods().add(period);
        }
        Sketches.assertOnly(words, draft);
    }

    @Test
    void aJobNeedsAScheduleAndAReactor() {
        Draft draft = Sketches.batch(folder);
        for (double volume : new double[] {1000, 3000}) {
            draft.plant().getJobs().add(FlocFactory.eINSTANCE.createLibraryJob());
            draft.plant().getJobs().getLast().setVolume(volume);
            draft.plant().getJobs().getLast().setName("for " + (int) volume);
        }
        Sketches.assertOnly("no study makes a schedule", draft);
        Sketches.study(draft, "plan", "", "").setSolver("schedule");
        Sketches.assertOnly("\"for 3000\" has no effect, because no reactor has its volume", draft);
    }

    @Test
    void clearingWhatIsNamedEndsTheWarning() {
        Draft draft = Sketches.stored(Sketches.batch(folder), "sbr.kla=100 kinetics.spare=2 in.mapping=yes");
        Sketches.study(draft, "other", "cycles=1 days=3", "sbr.svi=80");
        List<Problem> problems = PlantCheck.check(draft.plant(), folder);
        assertEquals(5, problems.size(), problems::toString);
        problems.forEach(problem -> problem.removable().orElseThrow().clear());
        Sketches.assertOnly(null, draft);
    }

    @Test
    void noShippedExampleHasAProblem() {
        for (Example example : Examples.all()) {
            PlantCase plant = PlantCase.load(example.file());
            assertEquals(List.of(),
                    PlantCheck.check(plant.plant(), plant.folder()).stream().map(Problem::text).toList());
        }
    }
}

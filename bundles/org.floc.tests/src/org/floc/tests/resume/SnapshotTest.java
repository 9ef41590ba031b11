package org.floc.tests.resume;

import static org.floc.tests.resume.Scenes.after;
import static org.floc.tests.resume.Scenes.batch;
import static org.floc.tests.resume.Scenes.start;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.floc.api.Catalog;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.engine.ControlLaw;
import org.floc.engine.Monitor;
import org.floc.engine.Recipe;
import org.floc.engine.Simulation;
import org.floc.engine.Snapshot;
import org.floc.engine.ode.Tolerance;
import org.floc.model.BatchReactor;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that is restored goes on as the saved one would have, under the numbers of the plant that it is given to. */
class SnapshotTest {
    private static final double HOUR = 1.0 / 24;

    @TempDir
    Path folder;

    private static Simulation resumed(Simulation saved, PlantCase plant) {
        Simulation simulation = start(plant, 99);
        simulation.restore(saved.snapshot());
        return simulation;
    }

    private static double probe(Simulation simulation, PlantCase plant, String name) {
        return simulation.probes()[plant.flowsheet(warning -> { }).probes().stream().map(Column::name).toList()
                .indexOf(name)];
    }

    private static void assertAlike(Simulation expected, Simulation found) {
        assertEquals(expected.day(), found.day(), 1e-9);
        double[] probes = expected.probes();
        for (int i = 0; i < probes.length; i++) {
            assertEquals(probes[i], found.probes()[i], 1e-4 * (1 + Math.abs(probes[i])), "probe " + i);
        }
    }

    private PlantCase noisy() {
        return Scenes.loop(folder, "kind=b1 maximum=10", "setPoint=2 gain=2 integralTime=30").toCase();
    }

    @Test
    void aRunThatIsCutAnywhereAndSavedToFilesEndsAsTheUnbrokenOne() throws IOException {
        Random random = new Random(17);
        for (PlantCase plant : List.of(batch(folder).toCase(), noisy())) {
            Simulation run = start(plant, 7);
            while (run.day() < 1.5) {
                run.advance(0.1 * random.nextDouble());
                run.snapshot().write(folder.resolve("state"));
                run = start(plant, random.nextLong());
                run.restore(Snapshot.read(folder.resolve("state")));
            }
            assertAlike(after(run.day(), plant), run);
        }
    }

    @ParameterizedTest
    @CsvSource({"swarzewo, nmpc1.enabled=true oxygen1.kind=a", "bsm2, ''"})
    void branchesOfOneSnapshotAreAlikeToTheLastDigit(String example, String overrides) {
        PlantCase plant = Scenes.example(example, overrides);
        Simulation run = after(0.12, plant);
        Snapshot snapshot = run.snapshot();
        Simulation other = resumed(run, plant);
        other.advance(0.1);
        double[] probes = other.probes();
        for (double detour : new double[] {0.3, 0.01}) {
            run.advance(detour);
            run.restore(snapshot);
            run.advance(0.1);
            assertArrayEquals(other.state(), run.state());
            assertArrayEquals(probes, run.probes());
        }
    }

    @Test
    void takingASnapshotChangesNothing() {
        for (PlantCase plant : List.of(batch(folder).toCase(), noisy())) {
            Simulation watched = after(0.21, plant);
            Simulation plain = after(0.21, plant);
            watched.snapshot();
            watched.advance(0.5);
            plain.advance(0.5);
            assertArrayEquals(plain.state(), watched.state());
        }
    }

    @Test
    void batchesThatASolverHasGivenAreKept() {
        Draft draft = batch(folder);
        PlantCase plant = draft.toCase();
        BatchReactor reactor = (BatchReactor) draft.plant().getElements().getLast();
        reactor.getPhases().getFirst().setLevel(90.0);
        Recipe recipe = Recipe.of(reactor);
        Simulation run = start(plant, 1);
        run.follow("sbr", List.of(new Recipe.Batch(0.1, recipe), new Recipe.Batch(1, recipe)));
        for (double days : new double[] {0.05, 0.1, 0.7, 0.38}) {
            Simulation other = resumed(run, plant);
            run.advance(days);
            other.advance(days);
            assertAlike(run, other);
        }
        assertEquals(90, run.levels()[0], 1e-6);
    }

    @Test
    void anotherVolumeKeepsTheLevelAndTheConcentrations() {
        Simulation saved = after(HOUR, batch(folder).toCase());
        Simulation run = resumed(saved, batch(folder).toCase().with(Map.of("sbr.volume", "500")));
        assertArrayEquals(saved.concentrations(), run.concentrations(), 1e-9);
        run.advance(HOUR / 2);
        assertEquals(50 + 10, run.levels()[0], 1e-6);
        run.advance(HOUR);
        assertEquals(70, run.levels()[0], 1e-6);
    }

    @Test
    void aTemperatureCanComeAndGo() {
        PlantCase plain = noisy();
        PlantCase mixing = plain.with(Map.of("tank.mixesTemperature", "true"));
        Simulation saved = after(HOUR, plain);
        Simulation run = resumed(saved, mixing);
        assertEquals(20, probe(run, mixing, "tank.temperature"));
        assertEquals(probe(saved, plain, "tank.S_O"), probe(run, mixing, "tank.S_O"));
        assertTrue(run.warnings().getFirst().endsWith("That is so in tank."), run.warnings()::toString);
        assertEquals(List.of(), resumed(run, plain).warnings());
    }

    /** The state is saved after one of the two aerated hours, and the phase that follows wastes. */
    @ParameterizedTest
    @CsvSource({"0.5, 0", "1.5, 0.5", "4, 3"})
    void thePresentPhaseTakesItsNewDuration(double duration, double hoursLeft) {
        Draft draft = batch(folder);
        Simulation saved = after(4 * HOUR, draft.toCase());
        ((BatchReactor) draft.plant().getElements().getLast()).getPhases().get(1).setDuration(duration);
        Simulation run = resumed(saved, draft.toCase());
        run.advance((hoursLeft + 0.1) * HOUR);
        assertEquals(70 - 0.1, run.levels()[0], 1e-6);
    }

    @Test
    void anotherKlaActsAndOneThatAnOperatorMovedStays() {
        PlantCase plant = noisy().with(Map.of("loop.enabled", "false"));
        Simulation saved = start(plant, 1);
        saved.move(plant.flowsheet(warning -> { }).levers().stream().filter(lever -> "tank.kla".equals(lever.name()))
                .findFirst().orElseThrow(), 72);
        assertEquals(72, probe(resumed(saved, plant), plant, "tank.kla"));
        assertEquals(96, probe(resumed(saved, plant.with(Map.of("tank.kla", "96"))), plant, "tank.kla"));
    }

    @Test
    void anotherSetPointAndPeriodAct() {
        PlantCase plant = Scenes.loop(folder, "", "setPoint=2 gain=20 integralTime=30").toCase();
        Simulation run = resumed(after(1, plant), plant.with(Map.of("loop.setPoint", "3", "loop.period", "2")));
        run.advance(0.5);
        assertEquals(3, probe(run, plant, "tank.S_O"), 0.01);
        assertEquals(List.of(), run.warnings());
    }

    @Test
    void aControllerThatIsSwitchedOffLeavesThePlantAsDrawnAndOneThatIsNewIsNamed() {
        PlantCase open = noisy().with(Map.of("loop.enabled", "false"));
        Simulation opened = resumed(after(0.5, noisy()), open);
        assertEquals(50, probe(opened, open, "tank.kla"));
        assertTrue(opened.warnings().getFirst().endsWith("It goes on without loop."), opened.warnings()::toString);
        Simulation closed = resumed(opened, noisy());
        assertTrue(closed.warnings().getFirst().endsWith("starts afresh with loop."), closed.warnings()::toString);
    }

    @Test
    void aLawWhoseMemoryDoesNotSuitItStartsAfreshAndSaysSo() {
        Simulation run = resumed(after(0.03, Scenes.example("bsm1", "nmpc.enabled=true")),
                Scenes.example("bsm1", "nmpc.enabled=true nmpc.moves=3"));
        run.advance(0.03);
        assertTrue(run.warnings().getFirst().startsWith("nmpc: it starts afresh"), run.warnings()::toString);
    }

    @Test
    void aLawThatCannotSaveItsMemoryIsNamedAndMadeAnew() {
        Simulation run = noisy().flowsheet(warning -> { }).start(Catalog.INTEGRATORS.get("auto").create(),
                Tolerance.of(1e-3), loop -> new ControlLaw() {
                    private int moves;

                    @Override
                    public void move(double day, double setPoint, double[] measurements, double[] outputs) {
                        outputs[0] = ++moves;
                    }
                }, 1, Monitor.NONE);
        run.advance(9.5 / 1440);
        Snapshot snapshot = run.snapshot();
        run.restore(snapshot);
        run.advance(3.0 / 1440);
        assertEquals(3, probe(run, noisy(), "tank.kla"));
        assertEquals(snapshot.warnings(), run.warnings());
        assertTrue(run.warnings().getFirst().startsWith("loop: its control law cannot save"));
    }

    @Test
    void aPlantThatItDoesNotFitIsRefusedByNameAndLeftAlone() {
        Snapshot snapshot = after(HOUR, batch(folder).toCase()).snapshot();
        Simulation other = after(0.5, noisy());
        double[] state = other.state();
        Expect.fails(InputException.class, () -> other.restore(snapshot), "plant lacks sbr.", "state lacks tank.");
        assertArrayEquals(state, other.state());
        assertEquals(0.5, other.day(), 1e-9);
        Expect.fails(InputException.class,
                () -> start(batch(folder).phases("idle name=Rest duration=1").toCase(), 1).restore(snapshot),
                "sbr has the new phases \"Rest\"");
        Draft richer = batch(folder);
        richer.file("own.kinetics", Draft.SIMPLE.replace("[components]", "[components]\nC = soluble, COD 1"));
        Expect.fails(InputException.class, () -> start(richer.toCase(), 1).restore(snapshot), "quantities C in sbr");
    }

    @Test
    void componentsAreFoundByNameInAnotherOrderAndScale() {
        Simulation saved = after(HOUR, batch(folder).toCase());
        double a = probe(saved, batch(folder).toCase(), "sbr.A");
        Draft swapped = batch(folder);
        swapped.file("own.kinetics", Draft.SIMPLE.replace("A = soluble, COD 1\nB =", "B = soluble, COD 1\nA =")
                .replace("A = soluble, COD 1", "A = soluble, COD 1, scale 0.125"));
        assertEquals(a, probe(resumed(saved, swapped.toCase()), swapped.toCase(), "sbr.A"), 1e-12);
    }

    @Test
    void aBareStateFromAnotherPhaseIsWarnedOf() {
        PlantCase plant = batch(folder).toCase();
        Simulation run = start(plant, 1);
        run.setState(after(4 * HOUR, plant).state());
        assertTrue(run.warnings().getFirst().startsWith("sbr: it was given a state with a level of 70 %"));
        Simulation filling = after(HOUR, plant);
        filling.setState(after(2 * HOUR, plant).state());
        assertEquals(List.of(), filling.warnings());
    }

    /** The phase takes the share 5 h / 5 d of the solids, and so of a stirred reactor's level, however thick it is. */
    @Test
    void wastingKeepsItsShareWhenTheSludgeIsReplacedMeanwhile() {
        Simulation run = after(5.5 * HOUR, batch(folder).toCase());
        double[] doubled = run.concentrations();
        Arrays.setAll(doubled, i -> 2 * doubled[i]);
        run.setConcentrations(doubled);
        run.advance(3 * HOUR);
        assertEquals(70 * (1 - 1.0 / 24), run.levels()[0], 1e-3);
    }
}

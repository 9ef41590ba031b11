package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.examples.Example;
import org.floc.examples.Examples;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.validation.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StudyTest {
    @TempDir
    Path folder;

    @Test
    void everyStudyOfEveryExampleIsValid() {
        for (Example example : Examples.all()) {
            assertEquals(List.of(), PlantCheck.check(example.plant(), example.file().getParent()), example.name());
        }
    }

    @Test
    void progressRisesToTheEnd() {
        List<Double> shares = new ArrayList<>();
        StudyRunner.run(Draft.example("bsm1", "open-loop", "study.days=2 study.warmUpDays=1"), new Monitor() {
            @Override
            public void progress(double share, String activity) {
                shares.add(share);
            }
        });
        assertEquals(shares.stream().sorted().toList(), shares);
        assertEquals(1, shares.getLast(), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("org.floc.tests.simulation.ContinuousPlantTest#integrators")
    void aCancelledRunStopsAtItsNextStep(String integrator) {
        AtomicInteger asked = new AtomicInteger();
        Request request = Draft.example("sbr-reference", "cycles", "study.cycles=9999 study.integrator=" + integrator);
        assertThrows(CancellationException.class, () -> StudyRunner.run(request, new Monitor() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 100;
            }
        }));
        assertEquals(101, asked.get());
    }

    @ParameterizedTest
    @MethodSource("org.floc.tests.simulation.ContinuousPlantTest#integrators")
    void aDivergingRunNamesTheElementAndTheComponent(String integrator) {
        Draft draft = new Draft(folder, "[components]\nZ = soluble\n[process Runaway]\nrate = Z^2\nZ = 1\n")
                .add("Influent", "in", "flow=0").add("ContinuousReactor", "tank", "Z=1").add("Outfall", "out", "")
                .link("in>tank tank>out");
        Expect.fails(SimulationException.class, () -> draft.run("dynamic", "study.integrator=" + integrator),
                "tank: the run diverges on day", "because Z ");
    }

    @Test
    void aFlowThatTurnsNegativeStopsTheRunIfNothingCanYield() {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "drawn", "supply=onDemand A=1")
                .add("Influent", "rain", "A=1 flow=900 weather.dailySwing=50").add("Pump", "lift", "flow=1000")
                .add("Outfall", "out", "").link("drawn>lift rain>lift lift>out");
        Expect.fails(SimulationException.class, () -> draft.run("dynamic", ""),
                "drawn: the flow to lift turns negative", "rain");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"tnak1.volume=5|tank1.volume", "tank1.volum=5|tank1.volume",
        "kinetics.muA=1|kinetics.mu_A", "study.tolerence=1|study.tolerance", "tank1.volume=big|\"big\"",
        "tank1.volume=-5|must be above 0", "study.integrator=euler|rosenbrock", "tank1.volume=5 kg|kg",
        "kinetics.mu_A=-1|at least 0", "kinetics.Y_H=0|not finite", "kinetics.model=asm11|asm1",
        "volume=1|ELEMENT.ATTRIBUTE", "waste.flow=20000|more is drawn than arrives"})
    void aWrongOverrideIsRefusedWithAWayOut(String override, String hint) {
        Expect.fails(InputException.class, () -> Draft.runExample("bsm1", "steady", override), hint);
    }

    @Test
    void typedUnitsAreConverted() {
        Expect.near(108, Draft.runExample("bsm1", "steady", "tank5.kla=4,5 1/h"), "final.tank5.kla", 1e-12);
    }

    @Test
    void anOverrideThatCannotMatterIsPointedOut() {
        Expect.warns(Draft.runExample("sbr-reference", "cycles", "sbr.kla=100 study.cycles=1"),
                "sbr.kla has no effect, because aeration is ideal");
    }

    @Test
    void eachSolverRefusesThePlantsThatItDoesNotSuit() {
        Request request = Request.of(Draft.example("sbr-reference", "", "").plant().withStudy("steady", Map.of()), "");
        Expect.fails(InputException.class, () -> StudyRunner.run(request, Monitor.NONE), "sbr: a batch reactor");
        Expect.fails(InputException.class, () -> Draft.runExample("bsm1", "open-loop", "study.cycles=2"), "no batch");
    }

    @Test
    void aCaseSeesNoLaterEditAndItsHashIgnoresTheDrawing() {
        Plant plant = Examples.named("bsm1").plant();
        PlantCase before = PlantCase.of(plant, folder);
        String hash = before.hash();
        plant.getDiagram().getPlacements().getFirst().setX(-500);
        assertEquals(hash, PlantCase.of(plant, folder).hash());
        ((Reactor) Plants.element(plant, "tank1").orElseThrow()).setVolume(1);
        assertNotEquals(hash, PlantCase.of(plant, folder).hash());
        assertEquals(hash, before.hash());
    }

    @Test
    void checkingListsTheProblemsOfEveryLayerAtOnce() {
        Plant plant = Examples.named("bsm1").plant();
        ((Reactor) Plants.element(plant, "tank2").orElseThrow()).setVolume(-1);
        Entries.put(((Influent) plant.getElements().getFirst()).getConcentrations(), "S_NH4", 3);
        Entries.put(plant.getKinetics().getParameters(), "muA", 1);
        plant.getStudies().getFirst().setSolver("stedy");
        Entries.put(plant.getStudies().get(1).getSettings(), "weather", "nowhere.csv");
        assertEquals(Set.of("volume", "S_NH4", "muA", "solver", "weather"),
                PlantCheck.check(plant, folder).stream().map(Problem::field).collect(Collectors.toSet()));
    }
}

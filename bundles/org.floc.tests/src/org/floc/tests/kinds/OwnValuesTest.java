package org.floc.tests.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.LoneReactor;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.ReducedPlant;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.examples.Examples;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.model.validation.Problem;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths into an element's own model, parameters and lists, and the studies that take a plant apart. */
class OwnValuesTest {
    @TempDir
    Path folder;

    /** With a residence time of a day, at the model's own temperature. */
    private Draft tank() {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "A=30 temperature=20")
                .add("ContinuousReactor", "tank", "A=0").add("Outfall", "out", "").link("in>tank tank>out");
    }

    private Draft batch(String values) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "A=30 X=100").add("StorageTank", "store", "")
                .add("BatchReactor", "sbr", "initialLevel=70 aeration=ideal " + values)
                .phases("fill level=100", "aerate duration=4", "waste share=2", "settle duration=1", "decant level=70")
                .add("Outfall", "out", "").add("Outfall", "sludge", "kind=sludge")
                .link("store>sbr store.overflow>out sbr.decant>out");
    }

    private static LoneReactor lone(Draft draft) {
        return LoneReactor.of(draft.toCase(), draft.toCase().flowsheet(warning -> { }), "");
    }

    private static void assertRefused(String words, Executable work) {
        String message = assertThrows(InputException.class, work).getMessage();
        assertTrue(message.contains(words), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tank.parameters.k=2", "tank.kinetics.k=2", "kinetics.k=9 tank.parameters.k=2 1/d"})
    void aTanksOwnParameterDecidesItsDecay(String overrides) {
        Expect.near(30 / (1 + 2.0), tank().run("steady", overrides), "effluent.A", 1e-6);
    }

    @Test
    void namesComeFromTheElementsOwnModelWhateverTheOrderOfThePaths() throws IOException {
        Draft draft = tank();
        String file = draft.file("other.kinetics", Draft.SIMPLE.replace("k = 0", "q = 0").replace("k * A", "q * A"));
        PlantCase changed = draft.toCase().with(Draft.pairs("tank.parameters.q=4 tank.model=" + file));
        Expect.near(30 / (1 + 4.0), StudyRunner.run(Request.of(changed.withStudy("steady", Map.of()), ""),
                Monitor.NONE), "effluent.A", 1e-6);
        assertRefused("tank has no \"parameters.k\"", () -> changed.with(Draft.pairs("tank.parameters.k=1")));
        String before = changed.hash();
        Files.writeString(folder.resolve(file), "# Checked\n", StandardOpenOption.APPEND);
        assertEquals(before, changed.hash());
        Files.writeString(folder.resolve(file), "[terms]\nspare = 2\n", StandardOpenOption.APPEND);
        assertNotEquals(before, changed.hash());
    }

    @Test
    void aParameterThatEveryReactorOverrulesIsNamed() {
        PlantCase plant = tank().toCase().with(Draft.pairs("kinetics.k=9"));
        assertEquals(List.of(), PlantCheck.check(plant.plant(), folder));
        assertEquals(List.of("Kinetics: k has no effect, because each reactor has its own value or its own model. "
                + "Leave it out, or set it there."),
                PlantCheck.check(plant.with(Draft.pairs("tank.parameters.k=2")).plant(), folder).stream()
                        .map(Problem::text).toList());
    }

    @Test
    void aDigesterKeepsItsSeedAndItsContentsBesideAnotherModelOfThePlant() {
        PlantCase plant = new Draft(folder, "asm1").add("Digester", "digester", "").toCase();
        double seeded = plant.quantity("digester.initial.X_ac").value().orElseThrow();
        PlantCase changed = plant.with(Draft.pairs("digester.initial.S_ac=123 digester.parameters.k_m_ac=7"))
                .with(Draft.pairs("kinetics.model=asm3"));
        assertTrue(seeded > 0);
        assertEquals(List.of(seeded, 123.0, 7.0), Stream.of("initial.X_ac", "initial.S_ac", "parameters.k_m_ac")
                .map(path -> changed.quantity("digester." + path).value().orElseThrow()).toList());
    }

    @Test
    void aSettlerStartsWithTheSolidsOfItsLayers() {
        PlantCase bsm1 = PlantCase.load(Examples.named("bsm1").file()).withStudy("dynamic", Map.of("days", "1e-4"));
        Result result = StudyRunner.run(Request.of(bsm1, "").with(Draft.pairs(
                "settler.initial.layer12.TSS=9 kg/m3 settler.layers=12 settler.initial.S_NH=17")), Monitor.NONE);
        Expect.near(9000, result, "final.settler.underflow.TSS", 0.05);
        Expect.near(17, result, "final.settler.underflow.S_NH", 0.05);
        assertRefused("settler has no", () -> bsm1.with(Draft.pairs("settler.initial.layer11.TSS=1")));
    }

    @Test
    void aSolutionIsGivenByItsComponents() {
        Draft draft = tank().add("DosingPoint", "dose", "flow=10").link("dose>tank");
        Expect.near(10 * 505 / 1010.0, draft.run("steady", "dose.chemical=components dose.concentrations.B=505"),
                "effluent.B", 1e-6);
        assertTrue(PlantCheck.check(draft.toCase().with(Draft.pairs("dose.B=505")).plant(), folder).toString()
                .contains("dose: B has no effect, because chemical is carbon"));
    }

    @Test
    void aLoneReactorKeepsItsDoseAndItsTemperature() {
        LoneReactor lone = lone(batch("temperature=28").add("DosingPoint", "dose", "chemical=components")
                .link("in>store sbr.waste>sludge dose>sbr.side"));
        assertEquals(28, lone.at(8).temperature());
        Plant alone = lone.plant().plant();
        assertEquals(1, new Wiring(alone).at(Plants.element(alone, "sbr").orElseThrow(), "side").size());
        assertFalse(PlantCheck.check(alone, folder).stream().anyMatch(Problem::isError));
    }

    @Test
    void whatAStudyWouldLeaveOutIsRefusedByName() {
        assertRefused("primary: it changes the water before sbr", () -> lone(batch("")
                .add("PrimaryClarifier", "primary", "share=1")
                .link("in>primary primary.overflow>store primary.underflow>sludge sbr.waste>sludge")));
        String thickened = "in>store sbr.waste>belt belt.underflow>sludge belt.overflow>";
        assertRefused("belt: it flows into the port \"side\" of sbr",
                () -> lone(batch("").add("Thickener", "belt", "").link(thickened + "sbr.side")));
        Draft returning = batch("").add("Thickener", "belt", "").link(thickened + "store");
        assertEquals("sbr", lone(returning).reactor().getName());
        assertRefused("belt: it sends water back before sbr", () -> returning.run("schedule", ""));
        assertRefused("belt is of the kind \"Thickener\"",
                () -> ReducedPlant.of(tank().add("Thickener", "belt", "").toCase(), "asm1-reduced"));
    }
}

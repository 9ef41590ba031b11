package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.model.Element;
import org.floc.model.kind.Kinds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A start from {@code initial.TSS}. */
class MeasuredSolidsTest {
    @TempDir
    Path folder;

    private static double first(Result result, String probe) {
        return Expect.probe(result, probe)[0];
    }

    private Draft continuous(String influent) {
        return new Draft(folder, "asm1").add("Influent", "in", "flow=1000 tn=40 minerals=30 " + influent)
                .add("ContinuousReactor", "first", "volume=200 aeration=ideal")
                .add("ContinuousReactor", "second", "volume=300 aeration=ideal").add("Settler", "settler", "area=100")
                .add("Pump", "return", "flow=1000").add("Splitter", "tap", "").add("Pump", "waste", "flow=40")
                .add("Outfall", "out", "").add("Outfall", "sludge", "kind=sludge")
                .link("in>first first>second second>tap tap.branch>waste waste>sludge tap>settler")
                .link("settler.overflow>out settler.underflow>return return>first");
    }

    /** As the palette gives it. */
    private Draft batch() {
        Draft draft = new Draft(folder, "asm3-biop").add("Influent", "in", "supply=onDemand")
                .add("BatchReactor", "sbr", "").add("Outfall", "out", "").add("Outfall", "sludge", "kind=sludge")
                .link("in>sbr sbr.decant>out sbr.waste>sludge");
        for (Element element : draft.plant().getElements()) {
            Kinds.of(element).prepare(element);
        }
        return draft;
    }

    @Test
    void oneMeasuredTankScalesTheSteadySludgeOfTheWholePlant() {
        Result steady = continuous("cod=400").run("steady", "");
        double factor = 2000 / Expect.metric(steady, "final.second.TSS");
        Result started = continuous("cod=400").run("dynamic", "study.days=0.1 second.initial.TSS=2000");
        for (String probe : List.of("second.TSS", "second.X_ISS", "first.X_BA", "first.X_I", "settler.layer10.TSS")) {
            assertEquals(factor * Expect.metric(steady, "final." + probe), first(started, probe), 1e-3, probe);
        }
        Expect.near(first(started, "first.S_NH"), steady, "final.first.S_NH", 1e-6);
        Expect.balanced(started);
    }

    @Test
    void aBatchReactorStartsWithTheSludgeOfItsPeriodicCycle() {
        Result periodic = batch().run("periodic", "");
        double factor = 3000 / Expect.metric(periodic, "final.sbr.TSS");
        Result started = batch().run("dynamic", "study.cycles=1 sbr.initial.TSS=3000");
        assertEquals(3000, first(started, "sbr.TSS"), 1e-6);
        for (String probe : List.of("sbr.X_ISS", "sbr.X_A", "sbr.X_PAO")) {
            Expect.near(first(started, probe) / factor, periodic, "final." + probe, 0.005);
        }
    }

    @Test
    void reactorsThatTakeTurnsAtAStoreGrowOneSludge() {
        Draft draft = new Draft(folder, "asm1").add("Influent", "in", "flow=1200 cod=400 tn=40 minerals=30")
                .add("StorageTank", "store", "").add("Outfall", "out", "")
                .add("Outfall", "sludge", "kind=sludge").add("Outfall", "spill", "kind=overflow");
        for (String name : List.of("a", "b")) {
            draft.add("BatchReactor", name, "initialLevel=70 aeration=ideal").phases("idle storeLevel=40",
                    "fill level=100", "aerate duration=3", "waste share=2", "settle duration=1", "decant level=70");
        }
        Result result = draft.link("in>store store>a store>b store.overflow>spill a.decant>out b.decant>out")
                .link("a.waste>sludge b.waste>sludge").run("dynamic", "study.days=0.5 a.initial.TSS=3000");
        assertEquals(3000, first(result, "b.TSS"), 1e-6);
        assertTrue(first(result, "b.X_ISS") > 300);
    }

    /** The ranges are those of municipal plants that work well. */
    @Test
    void whatThePaletteGivesHasABelievableSludgeAndEffluent() {
        Result result = batch().run("periodic", "");
        assertEquals(12.5, Expect.metric(result, "effluent.TSS"), 7.5);
        assertEquals(3, Expect.metric(result, "effluent.BOD5"), 2);
        assertEquals(0.72, Expect.metric(result, "MLVSS") / Expect.metric(result, "MLSS"), 0.12);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void statedContentsAreScaledAsStated() {
        Result own = Draft.runExample("sbr-reference", "cycles", "study.cycles=1");
        Result scaled = Draft.runExample("sbr-reference", "cycles", "study.cycles=1 sbr.initial.TSS=4000");
        assertEquals(4000, first(scaled, "sbr.TSS"), 1e-6);
        assertEquals(4000 / first(own, "sbr.TSS") * first(own, "sbr.X_A"), first(scaled, "sbr.X_A"), 1e-6);
        assertEquals(first(own, "sbr.S_NO"), first(scaled, "sbr.S_NO"));
    }

    @Test
    void aPlantThatGrowsNoSludgeStartsFromTheSeedAndSaysSo() {
        Result result = batch().run("dynamic", "study.cycles=1 sbr.initial.TSS=3000 sbr.carryOver=0 sbr.Waste.share=0");
        Expect.warns(result, "sbr: it starts with the model's usual sludge");
        assertEquals(3000, first(result, "sbr.TSS"), 1e-6);
    }

    @Test
    void aChangedDataFileGrowsAnotherSludge() throws IOException {
        Draft draft = continuous("series=data.csv");
        double[] shares = new double[2];
        for (int i = 0; i < 2; i++) {
            Files.writeString(folder.resolve("data.csv"), i == 0 ? "time [d],COD\n0,400\n1,400\n"
                    : "time [d],COD\n0,200.0\n1,200.0\n");
            shares[i] = first(draft.run("dynamic", "study.days=0.1 first.initial.TSS=2000"), "first.X_ISS");
        }
        assertTrue(shares[1] > 1.3 * shares[0]);
    }

    @Test
    void itIsStoredInThePlantFile() {
        Path file = Path.of(System.getProperty("floc.root"), "bundles", "org.floc.tests", "fixtures", "laboratory",
                "measured-solids.floc");
        assertEquals(400, first(StudyRunner.run(Request.of(PlantCase.load(file), ""), Monitor.NONE), "tank.TSS"), 1e-6);
    }

    @Test
    void contentsWithoutSolidsCannotBeScaled() {
        Draft draft = new Draft(folder, "asm1").add("Influent", "in", "cod=400 tn=40")
                .add("ContinuousReactor", "tank", "S_NH=5 TSS=3000").add("Outfall", "out", "").link("in>tank tank>out");
        Expect.fails(InputException.class, () -> draft.run("dynamic", ""), "no solids that could be scaled");
    }
}

package org.floc.tests.wholeplant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.model.DosingPoint;
import org.floc.model.NamedValue;
import org.floc.model.Settler;
import org.floc.model.edit.Entries;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each unit against its closed form, on a tracer A and a solid X. */
class UnitLawsTest {
    private static final double TIGHT = 1e-5;

    @TempDir
    private Path folder;

    private Draft fed(String influent) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", influent).add("Outfall", "out", "");
    }

    private Draft withSludge(String influent) {
        return fed(influent).add("Outfall", "sludge", "kind=sludge");
    }

    @ParameterizedTest
    @ValueSource(doubles = {2000, 20_000, 90_000})
    void aPrimaryClarifierRemovesByTheLawOfOtterpohlAndFreund(double flow) {
        Result result = withSludge("flow=" + flow + " A=30 X=200").add("PrimaryClarifier", "p", "volume=900 share=1")
                .link("in>p p.overflow>out p.underflow>sludge").run("steady", "");
        double removal = 0.65 * (2.88 * 0.85 - 0.118) * (1.45 + 6.15 * Math.log(1440 * 900 / flow)) / 85;
        Expect.near(200 * (1 - removal), result, "effluent.X", TIGHT);
        Expect.near(200 * (1 - removal + removal / 0.01), result, "final.sludge.X", TIGHT);
        Expect.near(30, result, "effluent.A", TIGHT);
        Expect.balanced(result);
    }

    @Test
    void aThickenerPassesAFeedThatIsThickEnoughAndSaysSo() {
        Result result = withSludge("flow=10 X=90000").add("Thickener", "t", "")
                .link("in>t t.overflow>out t.underflow>sludge").run("dynamic", "study.days=2");
        Expect.near(10, result, "final.sludge.flow", TIGHT);
        Expect.near(90_000, result, "final.sludge.X", TIGHT);
        Expect.warns(result, "t: from day 0 its feed is thicker");
    }

    @Test
    void flowsThatComeRoundToTheirOwnFeedAreSolvedExactly() {
        Result result = withSludge("flow=1000 X=300").add("PrimaryClarifier", "p", "volume=100 share=20")
                .add("Thickener", "t", "solids=4000 capture=80").add("Dewatering", "d", "solids=9000 capture=70")
                .link("in>p p.overflow>out p.underflow>t t.overflow>p t.underflow>d d.overflow>p d.underflow>sludge")
                .run("steady", "");
        Expect.near(4000, result, "final.t.underflow.X", TIGHT);
        Expect.near(9000, result, "final.sludge.X", TIGHT);
        Expect.near(0.2 * Expect.metric(result, "final.p.flow"), result, "final.p.underflow.flow", TIGHT);
        Expect.balanced(result);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aBypassTakesJustWhatIsAboveItsFlow() {
        Draft draft = fed("A=10 series=ramp.csv");
        draft.file("ramp.csv", "t [d],Q [m3/d]\n0,0\n2,2000\n");
        Result result = draft.add("Bypass", "weir", "flow=1500").add("Outfall", "spill", "kind=overflow")
                .link("in>weir weir>out weir.overflow>spill")
                .run("dynamic", "study.days=2 study.interval=1");
        Expect.near(500 * 0.5 / 2, result, "overflow", 1e-4);
        Expect.balanced(result);
    }

    @Test
    void aMembraneGivesItsFluxPressureAndEnergy() {
        Result result = withSludge("flow=4800 temperature=20 A=5 X=8000")
                .add("Membrane", "m", "recovery=25 area=2500 retention=99.9 scouringPower=0.004")
                .link("in>m m.permeate>out m.retentate>sludge").run("steady", "");
        Map.of("final.m.flux", 20.0, "final.m.pressure", 10.0, "effluent.X", 8.0, "effluent.A", 5.0,
                "final.sludge.X", (8000 - 0.25 * 8) / 0.75, "energy.pumping", 1200 * 10 / 0.7 / 3600,
                "energy.aeration", 240.0).forEach((key, value) -> Expect.near(value, result, key, TIGHT));
        Expect.balanced(result);
    }

    @Test
    void aMembraneInColdWaterIsNamedAboveItsCriticalFlux() {
        Draft draft = withSludge("flow=2400 X=100").add("Membrane", "m", "recovery=50 area=2000")
                .link("in>m m.permeate>out m.retentate>sludge");
        assertEquals(List.of(), draft.run("steady", "in.temperature=20").warnings());
        Expect.warns(draft.run("steady", "in.temperature=8"), "critical flux");
    }

    @ParameterizedTest
    @CsvSource({"flow=2, in>dose dose>tank", "flow=2, in>tank dose>tank",
        "pacing=proportional ratio=2, in>dose dose>tank"})
    void aDoseAddsItsWaterAndItsLoadToAPipeOrATank(String pacing, String links) {
        Draft draft = fed("flow=1000 B=7").add("DosingPoint", "dose", "chemical=components " + pacing);
        Entries.put(((DosingPoint) draft.plant().getElements().getLast()).getConcentrations(), "A", 5000.0);
        Result result = draft.add("ContinuousReactor", "tank", "").link(links + " tank>out").run("steady", "");
        Map.of("effluent.flow", 1002.0, "effluent.A", 10_000 / 1002.0, "effluent.B", 7000 / 1002.0)
                .forEach((key, value) -> Expect.near(value, result, key, TIGHT));
        Expect.balanced(result);
    }

    @Test
    void aDoseOfAlkaliIsGivenAsLimeAndOneThatTheModelLacksIsRefused() {
        Draft draft = new Draft(folder, "asm1").add("Influent", "in", "flow=999 S_ALK=0 S_NH=1")
                .add("Outfall", "out", "")
                .add("DosingPoint", "dose", "chemical=alkali strength=100080 flow=1").link("in>dose dose>out");
        Expect.near(2, draft.run("steady", ""), "effluent.S_ALK", TIGHT);
        Expect.fails(InputException.class, () -> draft.run("steady", "dose.chemical=metal"), "dose: ", "metal");
    }

    @Test
    void aSettlerStartsWithTheSolidsThatItIsGiven() {
        Draft draft = withSludge("flow=100 X=1").add("Settler", "s", "layers=4 feedLayer=2");
        List<NamedValue> initial = ((Settler) draft.plant().getElements().getLast()).getInitial();
        Map.of("X", 1000.0, "A", 3.0, "layer4.TSS", 7000.0).forEach((name, value) -> Entries.put(initial, name, value));
        draft.add("Pump", "draw", "flow=10").link("in>s s.overflow>out s.underflow>draw draw>sludge");
        Result result = draft.run("dynamic", "study.days=0.1");
        assertEquals(7000, Expect.probe(result, "s.layer4.TSS")[0], 1e-9);
        assertEquals(3, Expect.probe(result, "s.overflow.A")[0], 1e-9);
        Entries.put(initial, "layer5.TSS", 1.0);
        Expect.fails(InputException.class, () -> draft.run("steady", ""), "s: ", "layer5.TSS", "layer4.TSS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1", "asm2d", "asm3", "asm3-biop", "asm3e"})
    void aSludgeLineWorksBesideABatchReactor(String model) {
        Result result = new Draft(folder, model).add("Influent", "in", "flow=600 cod=600 tn=50 tp=8")
                .add("PrimaryClarifier", "primary", "volume=40 share=0.7").add("StorageTank", "store", "volume=600")
                .add("BatchReactor", "sbr", "volume=900 initialLevel=70 aeration=ideal")
                .phases("fill duration=1 level=90", "aerate duration=3", "waste share=1", "settle duration=1",
                        "decant level=70")
                .add("DosingPoint", "carbon", "flow=0.05").add("Thickener", "thickener", "")
                .add("Digester", "digester", "volume=120 gasVolume=12 gasConductance=20")
                .add("Dewatering", "press", "").add("Outfall", "out", "").add("Outfall", "cake", "kind=sludge")
                .link("in>primary primary.overflow>store store>sbr store.overflow>out sbr.decant>out carbon>sbr.side "
                        + "sbr.waste>thickener thickener.overflow>store thickener.underflow>digester "
                        + "primary.underflow>digester digester>press press.overflow>primary press.underflow>cake")
                .run("dynamic", "study.days=5");
        Expect.balanced(result);
        assertEquals(7.1, Expect.metric(result, "final.digester.pH"), 0.4);
        // A kg of methane is four of COD, and the digester gets a good part of the 360 kg that come in a day.
        assertEquals(0.35, 4 * Expect.metric(result, "methane") / 360, 0.25);
    }
}

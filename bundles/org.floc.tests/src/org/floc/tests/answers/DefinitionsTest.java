package org.floc.tests.answers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

import org.floc.api.result.Result;
import org.floc.model.FlocFactory;
import org.floc.model.Pump;
import org.floc.model.PumpMode;
import org.floc.model.TariffPeriod;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each figure is what an engineer means by it. */
class DefinitionsTest {
    private static final String RAW = "S_S=100 X_S=300 X_I=100 S_NH=40";

    @TempDir
    Path folder;

    private Draft batch() {
        return FirstPlants.batch(folder, "", "mix duration=1", "aerate duration=4", "waste share=1.5");
    }

    @Test
    void anOutfallShowsOnlyWaterThatPassedIt() {
        Result result = batch().add("Sensor", "probe", "quantity=S_NH").link("river.probe>probe")
                .run("dynamic", "study.days=3");
        double[] flows = Expect.probe(result, "river.flow");
        double[] ammonium = Expect.probe(result, "river.S_NH");
        for (int row = 1; row < flows.length; row++) {
            assertTrue(flows[row] > 0 || ammonium[row] == ammonium[row - 1], "row " + row);
        }
        assertArrayEquals(ammonium, Expect.probe(result, "probe.value"));
        // The decanter's flow is constant, so the mean over its time is the mean over its water.
        Expect.near(Expect.metric(result, "effluent.S_NH"), result, "mean.river.S_NH", 0.01);
    }

    @Test
    void anOutfallThatNothingPassedHasNoQuality() {
        Result result = batch().run("dynamic", "study.days=0.1");
        assertEquals(OptionalDouble.empty(), result.metric("mean.river.S_NH"));
        assertEquals(OptionalDouble.empty(), result.metric("final.river.S_NH"));
        Expect.near(0, result, "mean.river.flow", 0);
    }

    /** BSM1 and BSM2 take 0.65 of the degradable COD in raw and bypassed water, and 0.25 in treated water. */
    @ParameterizedTest
    @ValueSource(strings = {"Mixer", "StorageTank"})
    void untreatedWaterKeepsItsOwnBodWhereverItIsMixedIn(String joint) {
        Draft draft = new Draft(folder, "asm1").add("Influent", "sewer", "flow=100 " + RAW)
                .add("Splitter", "storm", "share=20").add("ContinuousReactor", "tank", "volume=400 aeration=ideal")
                .add("Outfall", "river", "").add(joint, "joint", "").add("Pump", "out", "mode=follow")
                .link("sewer>storm storm>tank storm.branch>joint tank>joint");
        if ("Mixer".equals(joint)) {
            draft.link("joint>out out>river");
        } else {
            draft.link("joint>out out>river joint.overflow>river");
            ((Pump) Plants.element(draft.plant(), "out").orElseThrow()).setMode(PumpMode.FIXED);
        }
        Result result = draft.run("steady", "Mixer".equals(joint) ? "" : "out.flow=50");
        Expect.near(260, result, "mean.sewer.BOD5", 1e-9);
        double mixed = 0.2 * 260 + 0.8 * Expect.metric(result, "mean.tank.BOD5");
        Expect.near(mixed, result, "effluent.BOD5", 1e-4);
        Expect.near(mixed, result, "final.river.BOD5", 1e-4);
        Expect.near(400 / 80.0, result, "sludgeAge", 1e-4);
    }

    @Test
    void primarySludgeIsRawAndNoPartOfTheSludgeAge() {
        Result result = new Draft(folder, "asm1").add("Influent", "sewer", "flow=102 " + RAW)
                .add("Separator", "primary", "capture=50").add("Pump", "desludge", "flow=2")
                .add("ContinuousReactor", "tank", "volume=500 aeration=ideal").add("Outfall", "river", "")
                .add("Outfall", "sludge", "kind=sludge").link("sewer>primary primary.overflow>tank tank>river")
                .link("primary.underflow>desludge desludge>sludge").run("steady", "");
        Expect.near(0.65 * (100 + 150 * 1.02), result, "mean.primary.overflow.BOD5", 1e-6);
        Expect.near(5, result, "sludgeAge", 1e-4);
    }

    /** OCI = AE + PE + ME + 5 SP + 3 EC (Alex et al. 2008). */
    @Test
    void theOperatingCostIndexPaysForCarbon() {
        Result result = FirstPlants.continuous(folder, "", "aeration=ideal carbonDose=100", "Separator", "")
                .run("steady", "");
        Expect.near(Expect.metric(result, "energy") + 5 * Expect.metric(result, "sludgeProduction") + 300, result,
                "OCI", 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sludgeAge=15", "share=0.5"})
    void severalWastePhasesKeepOneSludgeAge(String first) {
        Result result = FirstPlants.batch(folder, "", "aerate name=a duration=2", "waste name=b " + first,
                "aerate name=c duration=2", "waste name=d sludgeAge=15").run("periodic", "");
        Expect.near(15, result, "sludgeAge", 0.015);
        Expect.near(Expect.metric(result, "mean.tank.sludge") / Expect.metric(result, "sludgeProduction"), result,
                "sludgeAge", 1e-3);
    }

    private static Draft nightTariff(Draft draft) {
        TariffPeriod night = FlocFactory.eINSTANCE.createTariffPeriod();
        night.setEnd(8);
        draft.plant().getTariff().setPrice(0.3);
        draft.plant().getTariff().getPeriods().add(night);
        return draft;
    }

    private static double price(Result result) {
        return Expect.metric(result, "cost") / Expect.metric(result, "energy");
    }

    @Test
    void aCycleThatStartsAtEveryHourPaysTheMeanPrice() {
        assertEquals((10 * 0.1 + 14 * 0.3) / 24, price(nightTariff(batch()).run("periodic", "")), 1e-9);
    }

    @Test
    void aCycleThatKeepsToTheClockPaysThePricesOfItsOwnHours() {
        // Filling takes 1.44 h, and wasting and decanting 0.72 h, which makes 12 h.
        Draft draft = nightTariff(FirstPlants.batch(folder, "wasteFlow=10000", "mix duration=3.84", "aerate duration=5",
                "waste share=2"));
        assertEquals(price(draft.run("dynamic", "study.days=120 study.judgedDays=2")),
                price(draft.run("periodic", "")), 1e-4);
    }

    @Test
    void aSteadyStatePaysTheMeanOfAllListedPrices() {
        Draft draft = FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50", "");
        draft.plant().getTariff().setSeries(draft.file("prices.csv", "day,price\n0,0.1\n1,0.2\n2,0.6\n"));
        assertEquals(0.3, price(draft.run("steady", "")), 1e-6);
    }

    @Test
    void theFiguresOfAContinuousPlantFollowFromItsStreams() {
        Result result = FirstPlants.continuous(folder, "", "aeration=ideal", "Separator", "capture=99.5")
                .run("steady", "");
        ToDoubleFunction<String> of = key -> Expect.metric(result, key);
        double solids = of.applyAsDouble("final.tank.TSS");
        double age = 600 * solids / (20 * of.applyAsDouble("final.waste.TSS") + 980 * of.applyAsDouble("effluent.TSS"));
        Map.of("sludgeAge", age, "sludgeAge.aerobic", age, "MLSS", solids, "retentionTime", 14.4,
                "foodToMass", 1000 * 500 / (600 * solids),
                "removal.COD", 100 * (1 - 0.98 * of.applyAsDouble("effluent.COD") / 500),
                "removal.TN", 100 * (1 - 0.98 * of.applyAsDouble("effluent.TN") / 45),
                "oxygenUptakeRate", (1000 * of.applyAsDouble("oxygen") - 1000 * 2) / 600 / 24,
                "energyPerM3", of.applyAsDouble("energy") / 1000, "costPerDay", 0.2 * of.applyAsDouble("energy"))
                .forEach((key, expected) -> Expect.near(expected, result, key, 1e-4));
        assertEquals(OptionalDouble.empty(), result.metric("exchangeRatio"));
    }

    @Test
    void sludgeIsAerobicBetweenTwoBurstsOfAir() {
        Result result = FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50", "").add("Sensor", "probe", "")
                .add("Controller", "switch", "type=on-off setPoint=3 period=5 below=50")
                .link("tank.probe>probe probe>switch switch>tank.control")
                .run("dynamic", "tank.aeration=kla study.warmUpDays=30 study.days=1");
        assertTrue(Expect.metric(result, "aerationShare") < 0.5);
        Expect.near(5, result, "sludgeAge.aerobic", 1e-6);
    }

    @Test
    void thoseOfABatchPlantAreOfItsHighestLevel() {
        Result result = batch().run("periodic", "tank.Fill.level=90");
        double days = Expect.metric(result, "judgedDays");
        Expect.near(100 * 200 / 900.0, result, "exchangeRatio", 1e-6);
        Expect.near(24 * days * 900 / 200, result, "retentionTime", 1e-6);
        Expect.near(1000 * Expect.metric(result, "mean.tank.sludge") / 900, result, "MLSS", 1e-3);
        Expect.near(Expect.metric(result, "sludgeAge") * 4 / 24 / days, result, "sludgeAge.aerobic", 0.02);
    }
}

package org.floc.tests.answers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.engine.Judgement;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit is met, broken, or not judged for a stated reason. */
class BasisOfVerdictTest {
    @TempDir
    Path folder;

    private static void expectUnjudged(Result result, String label, String reason) {
        assertTrue(result.limits().stream().noneMatch(limit -> limit.label().equals(label)), label);
        assertTrue(result.unjudged().stream().anyMatch(each -> each.limit().label().equals(label)
                && each.reason().contains(reason)), result.unjudged()::toString);
        Expect.warns(result, reason);
    }

    private static double value(Result result, String label) {
        return result.limits().stream().filter(limit -> limit.label().equals(label)).findFirst()
                .orElseThrow(() -> new AssertionError(result.unjudged().toString())).value();
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1", "asm1-reduced", "asm3"})
    void whatTheModelDoesNotCarryIsAbsentAndNotJudged(String model) {
        Result result = FirstPlants.chemostat(folder, model, "cod=400 tn=50", "").run("steady", "permit.TP=1");
        expectUnjudged(result, "TP", "carries no phosphorus");
        assertEquals(List.of(), result.metrics().stream().filter(each -> each.key().endsWith(".TP")).toList());
        assertEquals(1, result.warnings().stream().filter(text -> text.contains("limit on TP")).count());
    }

    @Test
    void aLoadThatNobodyGaveIsNamedAndNotJudged() {
        Result result = FirstPlants.chemostat(folder, "asm2d", "cod=400 tn=50", "")
                .run("steady", "permit.TP=10 permit.S_PO4=5 permit.COD=1000");
        Expect.warns(result, "sewer: its phosphorus is not given");
        expectUnjudged(result, "TP", "phosphorus is not given");
        expectUnjudged(result, "S_PO4", "phosphorus is not given");
        assertEquals(1, result.limits().size());
        assertEquals(OptionalDouble.empty(), result.metric("removal.TP"));
    }

    @Test
    void aFileWithNothingButFlowIsCleanWater() {
        Result result = FirstPlants.pipe(folder, "day,Q\n0,100\n1,200\n").run("dynamic", "permit.COD=100");
        Expect.warns(result, "it is clean water");
        expectUnjudged(result, "COD", "COD is not given");
    }

    /** No rate of ASM1 depends on alkalinity (Henze et al. 1987). */
    @Test
    void spentAlkalinityChangesNoRateOfAsm1AndMeetsNoLimit() {
        Draft draft = FirstPlants.continuous(folder, "", "aeration=ideal", "Settler", "area=100");
        Result hard = draft.run("steady", "permit.TN=18 permit.S_NH=4");
        Result soft = draft.run("steady", "permit.TN=18 permit.S_NH=4 sewer.S_ALK=1.5");
        FirstPlants.expectNoWarning(hard);
        Expect.near(Expect.metric(hard, "effluent.TN"), soft, "effluent.TN", 1e-4);
        Expect.near(1, soft, "violations", 0);
        Expect.warns(soft, "tank: its alkalinity runs out");
        expectUnjudged(soft, "S_NH", "alkalinity is spent");
    }

    @Test
    void aPeriodicStateIsFoundWithSpentAlkalinityToo() {
        Draft draft = FirstPlants.batch(folder, "", "aerate duration=5", "waste sludgeAge=15");
        Result soft = draft.run("periodic", "sewer.S_ALK=0.5");
        Expect.near(Expect.metric(draft.run("periodic", ""), "effluent.TN"), soft, "effluent.TN", 1e-3);
        Expect.warns(soft, "tank: its alkalinity runs out");
    }

    @Test
    void aResultThatRestsOnTheGuardAtZeroSaysSo() {
        Draft draft = FirstPlants.chemostat(folder, "asm1", "S_S=1000 S_NH=10", "");
        Expect.warns(draft.run("steady", ""), "tank: S_NH runs out");
        FirstPlants.expectNoWarning(draft.run("steady", "sewer.S_NH=80 sewer.S_ALK=15"));
    }

    @Test
    void solidsThatAreAssumedAwayMeetNoLimit() {
        Draft draft = FirstPlants.continuous(folder, "", "aeration=ideal", "Separator", "");
        expectUnjudged(draft.run("steady", "permit.TSS=30"), "TSS", "no solids through");
        assertTrue(value(draft.run("steady", "permit.TSS=30 clarifier.capture=99.8"), "TSS") > 5);
    }

    @Test
    void aLiquorThatNoReactorCanHoldMeetsNoLimit() {
        expectUnjudged(FirstPlants.continuous(folder, "", "aeration=ideal", "Separator", "")
                .run("steady", "waste.flow=1 permit.COD=125"), "COD", "more solids than any real one");
    }

    @Test
    void aModelWithoutInertMatterMeetsNoLimitOnCod() {
        expectUnjudged(FirstPlants.chemostat(folder, "asm1-reduced", "cod=400 tn=50", "")
                .run("steady", "permit.COD=900"),
                "COD", "no inert COD");
    }

    /** On day n of January, which is the first of the run's, 100 m³ hold n g/m³; in February 300 m³ a day hold 10. */
    private Draft twoMonths() {
        return FirstPlants.pipe(folder, "day,Q,A\n" + IntStream.range(0, 59).mapToObj(
                day -> day + (day < 31 ? ",100," + (day + 1) : ",300,10") + "\n").collect(Collectors.joining()));
    }

    @Test
    void eachFormOfLimitMeasuresItsOwnFigure() {
        Result result = twoMonths().run("dynamic", "permit.A=12 permit.A.daily=30 permit.A.monthly=15 permit.A.p90=28 "
                + "permit.A.load=3 permit.A.load.daily=3 permit.A.load.monthly=3.5");
        assertEquals((100 * 496 + 300 * 280) / (3100 + 8400.0), value(result, "A"), 1e-9);
        assertEquals(31, value(result, "A (worst day)"), 1e-9);
        assertEquals(16, value(result, "A (worst month)"), 1e-9);
        // Of 59 days, 54 must keep it, so the five worst may not.
        assertEquals(26, value(result, "A (90 % of days)"), 1e-9);
        assertEquals((49.6 + 84) / 59, value(result, "A load"), 1e-9);
        assertEquals(3.1, value(result, "A load (worst day)"), 1e-9);
        assertEquals(3, value(result, "A load (worst month)"), 1e-9);
        Expect.near(3, result, "violations", 0);
    }

    @Test
    void aSampleIsJudgedOnlyIfThePeriodHoldsOne() {
        expectUnjudged(twoMonths().run("dynamic", "study.days=14 permit.A.monthly=15"), "A (worst month)",
                "no whole month");
        Result steady = twoMonths().run("steady", "permit.A.daily=30 permit.COD.daily=5");
        expectUnjudged(steady, "A (worst day)", "under the mean influent");
        Expect.near(1, steady, "violations", 0);
    }

    /** First-order decay leaves 1 / (1 + k θ). */
    @Test
    void aRemovalIsALeastValue() {
        Draft draft = FirstPlants.chemostat(folder, Draft.SIMPLE, "A=100 temperature=20", "");
        Result result = draft.run("steady", "kinetics.k=0.6 permit.A.removal=70 permit.A.removal.daily=80");
        assertEquals(75, value(result, "A removal"), 1e-3);
        assertEquals(List.of(true, false), result.limits().stream().map(Judgement.Verdict::isMet).toList());
    }
}

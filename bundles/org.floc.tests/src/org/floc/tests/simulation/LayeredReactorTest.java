package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayeredReactorTest {
    @TempDir
    Path folder;

    private Draft column(String values, String... phases) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand A=100 temperature=20")
                .add("Outfall", "out", "").add("Outfall", "sludge", "kind=sludge")
                .add("BatchReactor", "sbr", "settling=layered height=7 initialLevel=100 X=3000 " + values)
                .phases(phases).link("in>sbr sbr.decant>out sbr.waste>sludge");
    }

    /** Velocities in m/h at 3 g/L and an SVI of 100, worked out by hand from each law. */
    @ParameterizedTest
    @CsvSource({"takacs, 6.665", "daiggerRoper, 2.665", "wahlberg, 1.583", "akca, 3.179", "ozinsky, 3.021",
        "daigger, 2.459"})
    void theBlanketFallsAsKynchSays(String law, double metresPerHour) {
        Result result = column("settlingLaw=" + law, "settle duration=0.25").run("dynamic",
                "study.cycles=1 study.tolerance=1e-6");
        assertEquals(metresPerHour / 4, 7 - Expect.metric(result, "final.sbr.blanket"), metresPerHour / 4 * 2e-3);
        Expect.near(3000, result, "final.sbr.middle.TSS", 3e-3);
        Expect.near(3000, result, "final.sbr.TSS", 1e-9);
    }

    @Test
    void sludgePacksNoFurtherThanItsThickest() {
        Result result = column("thickestSludge=12000", "settle duration=200").run("dynamic", "study.cycles=1");
        Expect.near(7 * 3000 / 12_000.0, result, "final.sbr.blanket", 0.01);
    }

    @Test
    void everyLayerReacts() {
        Result result = column("A=80", "settle duration=6")
                .run("dynamic", "study.cycles=1 kinetics.k=4 study.tolerance=1e-7");
        Expect.near(80 * Math.exp(-1), result, "final.sbr.A", 1e-4);
    }

    @Test
    void decantingIntoTheBlanketShowsAsSolidsAndAWarning() {
        Result hasty = column("decantFlow=48000 settlingLaw=daigger", "settle duration=0.1", "decant level=35")
                .run("dynamic", "study.cycles=1");
        assertTrue(Expect.metric(hasty, "effluent.TSS") > 1000);
        Expect.warns(hasty, "decants into the sludge blanket");
        Expect.balanced(hasty);
        Result patient = column("carryOver=0.3", "settle duration=2", "decant level=35")
                .run("dynamic", "study.cycles=1");
        assertTrue(patient.warnings().stream().noneMatch(text -> text.contains("blanket")));
        Expect.near(0.003 * 3000, patient, "effluent.TSS", 0.15);
    }

    @Test
    void perfectSettlingWithoutReactionsGivesTheMixedReference() {
        Result result = Draft.runExample("sbr-reference", "cycles",
                "sbr.settling=layered sbr.svi=20 sbr.settle.duration=8 sbr.thickestSludge=60000");
        Map.of("effluent.S_NH", 2.9554, "effluent.S_NO", 2.9766, "effluent.S_PO4", 0.00816, "effluent.TN", 6.2434,
                "final.sbr.X_TSS", 5742.7, "final.sbr.X_A", 113.28, "oxygen", 1030.05)
                .forEach((key, value) -> Expect.near(value, result, key, 0.005));
        Expect.balanced(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "layered"})
    void wastingToASludgeAgeTakesItsShareOfTheSolids(String settling) {
        Result result = column("settling=" + settling, "mix duration=22", "settle duration=2", "waste sludgeAge=10")
                .run("dynamic", "study.cycles=1");
        Expect.near(3000 * 0.9, result, "final.sbr.sludge", 1e-3);
        Expect.balanced(result);
    }

    @Test
    void reactorsThatWaitForAStoreTakeTurns() {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=1200 A=100")
                .add("StorageTank", "tank", "initialLevel=70").add("Outfall", "out", "")
                .add("Outfall", "spill", "kind=overflow").link("in>tank tank.overflow>spill");
        for (String name : List.of("a", "b", "c")) {
            draft.add("BatchReactor", name, "initialLevel=40")
                    .phases("idle storeLevel=60", "fill level=100", "settle duration=1", "decant level=40")
                    .link("tank>" + name + " " + name + ".decant>out");
        }
        Result result = draft.run("dynamic", "study.days=3");
        assertEquals("abcabca", result.schedules().get(Result.PHASES).slots().stream()
                .filter(slot -> "fill".equals(slot.kind())).map(Schedule.Slot::reactor).collect(Collectors.joining()));
        assertEquals(List.of(), result.warnings().stream().filter(text -> !text.contains("no sludge is")).toList());
    }

    @Test
    void aDoseAddsItsComponentAndCountsInTheBalance() {
        Draft draft = new Draft(folder, "asm3e").add("Influent", "in", "supply=onDemand cod=0")
                .add("Outfall", "out", "").add("BatchReactor", "sbr", "initialLevel=50 S_ALK=5")
                .phases("mix duration=6 carbonDose=40 metalDose=20").link("in>sbr sbr.decant>out");
        Result result = draft.run("dynamic", "study.cycles=1");
        Expect.near(20, result, "final.sbr.S_S", 1e-9);
        Expect.near(10, result, "final.sbr.X_MeOH", 1e-9);
        Expect.balanced(result);
        Expect.fails(InputException.class, () -> draft.run("dynamic", "kinetics.model=asm1"),
                "no component for metalDose");
    }
}

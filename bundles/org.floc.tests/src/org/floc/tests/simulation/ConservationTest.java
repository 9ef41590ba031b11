package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Integrator;
import org.floc.engine.ode.Stepper;
import org.floc.engine.ode.Tolerance;
import org.floc.kinetics.KineticModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is drawn, balances close and nothing runs below zero. */
class ConservationTest {
    @TempDir
    Path folder;

    private static String model(Random random) {
        List<String> models = Catalog.KINETIC_MODELS.ids().stream()
                .filter(id -> Catalog.KINETIC_MODELS.get(id).create().roles().containsKey(KineticModel.Role.OXYGEN))
                .toList();
        return models.get(random.nextInt(models.size()));
    }

    private static String sewage(Random random) {
        double cod = random.nextDouble(100, 1200);
        return "cod=" + cod + " tn=" + cod * random.nextDouble(0.06, 0.15)
                + " tp=" + cod * random.nextDouble(0.01, 0.03) + " temperature=" + random.nextDouble(6, 30)
                + " weather.dailySwing=" + random.nextInt(60);
    }

    private static String aeration(Random random) {
        return random.nextBoolean() ? "aeration=ideal oxygenSetPoint=" + random.nextDouble(0, 4)
                : "kla=" + random.nextInt(3) * 120;
    }

    /** Looks at the integrator's own numbers, which reports would show as zero if they were negative. */
    private static void expectSound(Draft draft, double days) {
        Flowsheet flowsheet = draft.toCase().flowsheet(warning -> { });
        Simulation simulation = flowsheet.start(Catalog.INTEGRATORS.get("auto").create(), Tolerance.of(1e-3), null, 1,
                Monitor.NONE);
        Judge judge = simulation.judge();
        for (int stretch = 0; stretch < 50; stretch++) {
            simulation.advance(days / 50);
            assertTrue(Arrays.stream(simulation.concentrations()).allMatch(value -> value > -0.01),
                    () -> Arrays.toString(simulation.concentrations()));
            assertTrue(Arrays.stream(simulation.levels()).allMatch(level -> level > 0));
        }
        judge.judgement().balances().forEach(balance -> assertEquals(0, balance.error(), 1e-6, balance::toString));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomContinuousPlantsAreSound(int seed) {
        Random random = new Random(seed * 7919L);
        int tanks = random.nextInt(1, 5);
        Draft draft = new Draft(folder, model(random)).add("Influent", "in", sewage(random))
                .add("Splitter", "step", "share=" + random.nextInt(60)).add("Splitter", "split", "")
                .add("Pump", "recycle", "flow=" + random.nextInt(4000)).add("Pump", "under", "flow=900")
                .add("Splitter", "thief", "share=" + random.nextInt(8)).add("Outfall", "out", "")
                .add("Outfall", "sludge", "kind=sludge");
        switch (seed % 3) {
            case 0 -> draft.add("Separator", "clear", "capture=" + random.nextDouble(95, 100));
            case 1 -> draft.add("Settler", "clear", "layers=6 feedLayer=3 area=" + random.nextInt(30, 200));
            default -> draft.add("Settler", "clear", "solids=feedProportions area=" + random.nextInt(30, 200));
        }
        for (int i = 0; i < tanks; i++) {
            draft.add("ContinuousReactor", "t" + i, aeration(random) + " volume=" + random.nextInt(50, 500))
                    .link(i == 0 ? "step>t0" : "t" + (i - 1) + ">t" + i);
        }
        draft.link("in>step step.branch>t" + random.nextInt(tanks) + " t" + (tanks - 1) + ">split split>clear")
                .link("split.branch>recycle recycle>t" + random.nextInt(tanks) + " clear.overflow>out")
                .link("clear.underflow>under under>thief thief>t0 thief.branch>sludge");
        expectSound(draft, 5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomBatchPlantsAreSound(int seed) {
        Random random = new Random(seed * 104_729L);
        Draft draft = new Draft(folder, model(random))
                .add("Influent", "in", sewage(random) + " flow=" + random.nextInt(300, 4000))
                .add("StorageTank", "tank", "volume=400").add("StorageTank", "lagoon", "volume=600 initialLevel=5")
                .add("Pump", "back", "flow=200").add("Outfall", "out", "").add("Outfall", "sludge", "kind=sludge")
                .add("Outfall", "spill", "kind=overflow")
                .link("in>tank tank.overflow>lagoon lagoon>back back>tank lagoon.overflow>spill");
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            String name = "sbr" + i;
            draft.add("BatchReactor", name, aeration(random) + " carryOver=0.2 startDelay=" + random.nextInt(6)
                    + " settling=" + (seed % 2 == 0 ? "layered" : "ideal") + " svi=" + random.nextInt(60, 200));
            for (int round = random.nextInt(1, 4); round > 0; round--) {
                String fill = random.nextBoolean() ? "fill" : "aeratedFill";
                draft.phases(fill + " duration=2 level=" + (110 - 15 * round),
                        "aerate duration=" + random.nextDouble(4), "mix duration=" + random.nextDouble(3));
            }
            draft.phases("waste share=" + random.nextInt(8), "settle duration=1", "decant level=35")
                    .link("tank>" + name + " " + name + ".decant>out " + name + ".waste>sludge");
        }
        expectSound(draft, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"S_S=800 S_ALK=7", "S_NH=200 S_ALK=0.5", "S_ALK=0"})
    void aComponentThatRunsOutStopsWhatConsumesIt(String influent) {
        expectSound(new Draft(folder, "asm1").add("Influent", "in", "flow=300 " + influent)
                .add("ContinuousReactor", "tank", "kla=300").add("Outfall", "out", "").link("in>tank tank>out"), 20);
    }

    @Test
    void aReactorWithoutAnythingInItStaysEmpty() {
        Result result = new Draft(folder, "asm3-biop").add("Influent", "in", "S_ALK=0")
                .add("ContinuousReactor", "tank", "S_O=0").add("Outfall", "out", "").link("in>tank tank>out")
                .run("dynamic", "study.days=2");
        assertEquals(0, Expect.metric(result, "EQI"));
        Expect.balanced(result);
    }

    @Test
    void anIntegratorThatLosesMassShowsInTheBalance() {
        Integrator sound = Catalog.INTEGRATORS.get("auto").create();
        Integrator leaking = (system, tolerance) -> {
            Stepper stepper = sound.start(system, tolerance);
            return (state, until, accepted) -> {
                state[1] -= 1;
                return stepper.advance(state, until, accepted);
            };
        };
        Simulation simulation = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "A=100")
                .add("ContinuousReactor", "tank", "A=100").add("Outfall", "out", "").link("in>tank tank>out").toCase()
                .flowsheet(warning -> { }).start(leaking, Tolerance.of(1e-6), null, 1, Monitor.NONE);
        Judge judge = simulation.judge();
        simulation.advance(1);
        assertEquals(0.01, judge.judgement().metric("balance.COD").orElseThrow(), 1e-9);
    }
}

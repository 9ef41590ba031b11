package org.floc.tests.influent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.engine.Metric;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MineralsTest {
    @TempDir
    Path folder;

    /** It has a sludge age of 12.5 d and a retention time of 0.5 d. */
    private Draft plant(String model) {
        return new Draft(folder, model).add("Influent", "in", "flow=1000 cod=400 tn=40")
                .add("ContinuousReactor", "tank", "volume=500 aeration=ideal").add("Separator", "clarifier", "")
                .add("Pump", "return", "flow=1000").add("Splitter", "tap", "").add("Pump", "waste", "flow=40")
                .add("Outfall", "out", "").add("Outfall", "sludge", "kind=sludge")
                .link("in>tank tank>tap tap.branch>waste waste>sludge tap>clarifier clarifier.overflow>out")
                .link("clarifier.underflow>return return>tank");
    }

    private Result steady(String model, String overrides) {
        return plant(model).run("steady", "clarifier.capture=100 " + overrides);
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1", "asm1-reduced", "asm2d", "asm3", "asm3-biop", "asm3e"})
    void theyGatherByTheRatioOfSludgeAgeToRetentionTime(String model) {
        String phosphorus = model.matches("asm1.*|asm3") ? "" : "in.tp=8 ";
        Result without = steady(model, phosphorus);
        Result with = steady(model, phosphorus + "in.X_ISS=30");
        Expect.near(30 * 25, with, "final.tank.X_ISS", 1e-6);
        Expect.near(Expect.metric(without, "MLSS") + 30 * 25, with, "MLSS", 1e-4);
        Expect.near(Expect.metric(without, "sludgeProduction") + 30, with, "sludgeProduction", 1e-4);
        Expect.near(Expect.metric(with, "final.tank.VSS"), with, "MLVSS", 1e-6);
        assertEquals(List.of(), without.metrics().stream().map(Metric::key)
                .filter(key -> key.matches(".*(VSS|X_ISS)")).toList());
    }

    @Test
    void ashPolyphosphateAndMetalSaltsAreNotVolatile() {
        Result result = new Sewer(folder, "asm2d").mean("X_H=100 X_PP=10 X_MeOH=20 X_MeP=30 X_PHA=50 X_ISS=5");
        Expect.near(75 + 30, result, "effluent.VSS", 1e-9);
        Expect.near(90 + 32.3 + 50 + 30 + 5, result, "effluent.TSS", 1e-9);
    }

    @Test
    void theyPassADigesterAndItsConverters() {
        Result result = new Draft(folder, "asm1").add("Influent", "in", "flow=50 cod=40000 tn=2500 minerals=6000")
                .add("Digester", "digester", "volume=1500").add("Outfall", "out", "").link("in>digester digester>out")
                .run("steady", "");
        Expect.near(6000, result, "final.digester.X_ISS", 1e-4);
        Expect.near(Expect.metric(result, "effluent.VSS") + 6000, result, "effluent.TSS", 1e-4);
        Expect.balanced(result);
    }

    @Test
    void aLimitOnVssIsJudgedWithoutAnyMinerals() {
        Result result = steady("asm1", "clarifier.capture=99 permit.VSS=1");
        Expect.near(Expect.metric(result, "effluent.TSS"), result, "effluent.VSS", 1e-9);
        Expect.near(1, result, "violations", 0);
    }

    @Test
    void aModelKeepsItsOwnMeaningOfTheNames() {
        Draft draft = plant("asm1");
        String own = "kinetics.model=" + folder.resolve(draft.file("own.kinetics", """
                [model]
                extends = asm1
                [components]
                X_ISS = particulate, TSS 1
                VSS   = soluble
                """)) + " clarifier.capture=100 in.VSS=7 ";
        for (String minerals : List.of("in.X_ISS=30", "in.minerals=30")) {
            Result result = draft.run("steady", own + minerals);
            Expect.near(30 * 25, result, "final.tank.X_ISS", 1e-6);
            Expect.near(7, result, "effluent.VSS", 1e-6);
            assertTrue(result.metric("MLVSS").isEmpty());
        }
    }
}

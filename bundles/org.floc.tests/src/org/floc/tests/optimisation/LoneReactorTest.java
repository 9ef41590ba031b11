package org.floc.tests.optimisation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.api.study.LoneReactor;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.model.Settling;
import org.floc.model.flow.CycleOutline;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;

class LoneReactorTest {
    private static LoneReactor lone(String example, String reactor) {
        PlantCase plant = Draft.example(example, "", "").plant();
        return LoneReactor.of(plant, plant.flowsheet(warning -> { }), reactor);
    }

    private static Result cycles(LoneReactor lone, int count) {
        return StudyRunner.run(Request.of(lone.plant().withStudy("dynamic",
                Map.of("cycles", Integer.toString(count), "tolerance", "0.0001")), ""), Monitor.NONE);
    }

    @Test
    void aReactorThatIsAloneAlreadyBehavesAsBefore() {
        Result whole = Draft.runExample("sbr-reference", "cycles", "study.cycles=2");
        LoneReactor lone = lone("sbr-reference", "");
        Result alone = cycles(lone, 2);
        for (String key : List.of("effluent.TN", "effluent.TP", "oxygen")) {
            Expect.near(Expect.metric(whole, key), alone, key, 1e-6);
        }
        Expect.near(CycleOutline.of(lone.reactor()).hours() / 24, whole, "judgedDays", 1e-6);
    }

    @Test
    void aReactorThatTookTurnsTreatsItsShareOfTheFlow() {
        Result alone = cycles(lone("swarzewo", "sbr4").settling(Settling.IDEAL), 2);
        Expect.near(5300.0 * 6355 / (3 * 4948 + 3 * 6355), alone, "effluent.flow", 0.005);
        assertTrue(Expect.metric(alone, "mean.blower4.power") > 0);
        assertTrue(alone.metric("mean.blower1.power").isEmpty());
        Expect.balanced(alone);
    }

    @Test
    void loadAndTemperatureChangeTheInfluent() {
        Result alone = cycles(lone("sbr-reference", "").loaded(1.5).at(9), 1);
        Expect.near(1.5 * 516.63, alone, "final.influent.COD", 1e-9);
        Expect.near(7, alone, "final.influent.S_ALK", 1e-9);
        Expect.near(9, alone, "final.influent.temperature", 1e-9);
    }

    @Test
    void aWrongReactorIsNamed() {
        Expect.fails(InputException.class, () -> lone("swarzewo", "sbr7"), "no batch reactor \"sbr7\"", "sbr1");
        Expect.fails(InputException.class, () -> lone("bsm1", ""), "no batch reactor");
    }
}

package org.floc.tests.blowers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;

class PlaszowTest {
    private static final String SHORT = "study.days=3 ";

    @Test
    void longerDelaysShowKrolsTrendsAndALateStartCostsAmmonia() {
        Result result = Draft.runExample("plaszow", "staging-sweep",
                SHORT + "study.values=staging.onDelay: 1, 4; staging.offDelay: 1, 4");
        int prompt = 0;
        int lateStop = 1;
        int lateStart = 2;
        double[] power = Expect.column(result, "sweep", "mean.header.power");
        assertTrue(power[lateStart] < 0.99 * power[prompt]);
        assertTrue(power[lateStop] > 1.002 * power[prompt]);
        for (String name : List.of("mean.header.shortfall", "effluent.S_NH")) {
            double[] cost = Expect.column(result, "sweep", name);
            assertTrue(cost[lateStart] > 1.05 * cost[prompt], name);
        }
    }

    @Test
    void dispatchUsesLessEnergyThanStagingAtEqualAir() {
        Result result = Draft.runExample("plaszow", "dispatch", SHORT);
        Expect.near(Expect.metric(result, "drawn.air"), result, "dispatch.air", 1e-9);
        assertTrue(Expect.metric(result, "dispatch.energy") < 0.995 * Expect.metric(result, "drawn.energy"));
        Result staged = Draft.runExample("plaszow", "fortnight", SHORT);
        Expect.near(Expect.metric(staged, "energy.aeration"), result, "drawn.energy", 2e-3);
        Expect.near(Expect.metric(staged, "starts.staging"), result, "drawn.starts", 0);
    }

    @Test
    void inClosedLoopDispatchGivesAllTheAirForLessEnergy() {
        Result staged = Draft.runExample("plaszow", "fortnight", SHORT);
        Result dispatched = Draft.runExample("plaszow", "fortnight-dispatched", SHORT);
        assertEquals(0, Expect.metric(dispatched, "mean.header.shortfall"), 1e-6);
        assertTrue(Expect.metric(dispatched, "air") >= Expect.metric(staged, "air"));
        assertTrue(Expect.metric(dispatched, "energy.aeration") < Expect.metric(staged, "energy.aeration"));
        Expect.balanced(staged);
    }
}

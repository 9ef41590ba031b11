package org.floc.tests.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.floc.api.result.Result;
import org.floc.api.study.Overrides;
import org.floc.engine.SimulationException;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is drawn and set has the effect that its name promises, or the run says that it has not. */
class OperationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"tank.wasteFlow=0 tank.waste.duration=0.5", "tank.waste.duration=0",
        "tank.waste.level=89", "tank.waste.share=1"})
    void aSludgeAgeThatWastingDoesNotReachIsReported(String obstacle) {
        Expect.warns(Layouts.batch(folder, "asm1").run("dynamic", "study.cycles=2 " + obstacle),
                "phase \"waste\" ends on day");
    }

    @Test
    void aSludgeAgeThatIsReachedIsNot() {
        Result result = Layouts.batch(folder, "asm1").run("dynamic", "study.cycles=2 in.flow=300");
        assertEquals(List.of(), result.warnings());
    }

    /** Decanting from 100 % to 40 % makes the sludge 2.5 times as thick. */
    @ParameterizedTest
    @CsvSource({"7900, false", "8100, true"})
    void idealSettlingWarnsOfSludgeThatHasNoRoomUnderTheDecanter(double solids, boolean warns) {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand A=100")
                .add("BatchReactor", "tank", "initialLevel=100 carryOver=0 thickestSludge=20000 X=" + solids)
                .phases("fill level=100", "settle duration=1", "decant level=40").add("Outfall", "river", "")
                .link("in>tank tank.decant>river").run("dynamic", "study.cycles=1");
        assertEquals(warns, result.warnings().stream().anyMatch(text -> text.contains("thickestSludge")));
    }

    @Test
    void solidsThatNothingWastesHaveNoSteadyState() {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "X=100").add("Pump", "back", "")
                .add("ContinuousReactor", "tank", "").add("Separator", "clear", "").add("Outfall", "river", "")
                .link("in>tank tank>clear clear.overflow>river clear.underflow>back back>tank");
        Expect.fails(SimulationException.class, () -> draft.run("steady", ""), "See whether sludge is wasted");
    }

    /** Saturation is that of the Standard Methods' table. Aerators are rated at 20 °C, whatever they aerate. */
    @ParameterizedTest
    @CsvSource({"ContinuousReactor, kla, 5, 12.77", "BatchReactor, kla, 5, 12.77", "BatchReactor, kla, 30, 7.559",
        "ContinuousReactor, equipment, 30, 7.559", "BatchReactor, equipment, 5, 12.77"})
    void everyKindOfAerationFeelsTheTemperature(String kind, String aeration, double celsius, double saturation) {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=0 A=1 temperature=" + celsius)
                .add("Outfall", "river", "").add(kind, "tank", "kla=24 oxygenSaturation=9.092 aeration=" + aeration);
        if ("BatchReactor".equals(kind)) {
            draft.phases("aerate duration=2").link("in>tank tank.decant>river");
            Overrides.apply(draft.plant(), folder, Map.of("in.supply", "onDemand", "tank.initialLevel", "100"));
        } else {
            draft.link("in>tank tank>river");
        }
        if ("equipment".equals(aeration)) {
            // 9.092 kg/h into 1000 m³ without oxygen is a kLa of 1 /h.
            draft.add("SurfaceAerator", "turbine", "power=9.092 efficiency=1 alpha=1").link("turbine>tank.air");
        }
        Expect.near(saturation * -Math.expm1(-Math.pow(1.024, celsius - 20)),
                draft.run("dynamic", "study.days=1 h study.tolerance=1e-6"), "final.tank.S_O", 5e-4);
    }

    /** The sensor is on water that the air cannot reach, so the error stays 2 and the output is a ramp. */
    @ParameterizedTest
    @CsvSource({"pi, 1", "pi, 0.1", "pid, 5", "pid, 30"})
    void aLastingErrorRepeatsTheProportionalActionInEachIntegralTime(String law, double period) {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "A=1").add("Outfall", "river", "")
                .add("ContinuousReactor", "tank", "kla=0").add("Sensor", "probe", "")
                .add("Controller", "loop", "setPoint=2 gain=10 integralTime=60 type=" + law + " period=" + period)
                .link("in>tank tank>river in.probe>probe probe>loop loop>tank.control")
                .run("dynamic", "study.days=" + (180 + period / 2) + " min");
        Expect.near(10 * 2 * (1 + 3), result, "final.tank.kla", 1e-6);
    }

    @Test
    void theIntegralRemovesTheOffsetBehindAnyActuator() {
        Random random = new Random(1);
        for (int trial = 0; trial < 6; trial++) {
            Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=24000 A=1")
                    .add("ContinuousReactor", "tank", "").add("Outfall", "river", "").add("Sensor", "probe", "")
                    .add("Controller", "loop", "setPoint=3 gain=10 integralTime=30 period=" + random.nextInt(1, 10))
                    .add("Actuator", "valve", "responseTime=" + random.nextInt(10) + " rate=" + random.nextInt(1, 5))
                    .link("in>tank tank>river tank.probe>probe probe>loop loop>valve valve>tank.control")
                    .run("dynamic", "study.days=2");
            Expect.near(3, result, "final.tank.S_O", 2e-3);
        }
    }
}

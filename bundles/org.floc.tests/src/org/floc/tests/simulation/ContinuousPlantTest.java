package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.model.FlocFactory;
import org.floc.model.TariffPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ContinuousPlantTest {
    @TempDir
    Path folder;

    private Draft oneTank(String influent, String tank) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", influent).add("ContinuousReactor", "tank", tank)
                .add("Outfall", "out", "").link("in>tank tank>out");
    }

    static List<String> integrators() {
        return Catalog.INTEGRATORS.ids();
    }

    @ParameterizedTest
    @MethodSource("integrators")
    void threeTanksInSeriesAnswerAStepWithErlangsCurve(String integrator) {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=2000 A=100")
                .add("ContinuousReactor", "a", "").add("ContinuousReactor", "b", "").add("ContinuousReactor", "c", "")
                .add("Outfall", "out", "").link("in>a a>b b>c c>out")
                .run("dynamic", "study.days=1 study.tolerance=1e-8 study.integrator=" + integrator);
        Expect.near(100 * (1 - Math.exp(-2) * (1 + 2 + 2)), result, "final.c.A", 1e-5);
        Expect.near(100 * (1 - (1 - Math.exp(-2)) / 2), result, "mean.a.A", 1e-4);
        Expect.balanced(result);
    }

    @Test
    void aRecycleAroundTwoTanksGivesTheClosedForm() {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=1000 A=100 temperature=25")
                .add("Mixer", "mix", "").add("ContinuousReactor", "a", "").add("ContinuousReactor", "b", "volume=500")
                .add("Splitter", "split", "share=75").add("Outfall", "out", "")
                .link("in>mix mix>a a>b b>split split.branch>mix split>out").run("steady", "kinetics.k=2");
        double k = 2 * Math.exp(0.1 * 5);
        double passes = 1 / ((1 + k * 1000 / 4000) * (1 + k * 500 / 4000));
        Expect.near(4000, result, "final.a.flow", 1e-12);
        Expect.near(25 * passes / (1 - 0.75 * passes), result, "effluent.A", 1e-6);
    }

    @Test
    void stillWaterTakesUpOxygenExponentially() {
        Result result = oneTank("flow=0 temperature=20", "kla=24 oxygenSaturation=9")
                .run("dynamic", "study.days=0.05 study.tolerance=1e-8");
        Expect.near(9 * (1 - Math.exp(-1.2)), result, "final.tank.S_O", 1e-5);
        Expect.near(9 * (1 - Math.exp(-1.2)), result, "oxygen", 1e-5);
        Expect.warns(result, "No effluent");
        Expect.balanced(result);
    }

    @ParameterizedTest
    @CsvSource({"5, 12.770", "10, 11.288", "30, 7.559"})
    void saturationAndTransferFollowTheTemperature(double celsius, double tabulated) {
        Result result = oneTank("flow=1000 temperature=" + celsius, "kla=3 oxygenSaturation=9.092").run("steady", "");
        double kla = 3 * Math.pow(1.024, celsius - 20);
        Expect.near(tabulated * kla / (kla + 1), result, "final.tank.S_O", 2e-4);
    }

    @Test
    void idealOxygenSuppliesWhatTheFlowCarriesOff() {
        Result result = oneTank("flow=3000 A=1", "aeration=ideal oxygenSetPoint=1.5").run("dynamic", "study.days=2");
        Expect.near(1.5, result, "effluent.S_O", 1e-9);
        Expect.near(1.5 * 3 * 2, result, "oxygen", 1e-9);
        Expect.balanced(result);
    }

    @Test
    void anIdealSeparatorKeepsSolidsForTheSludgeAge() {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=1000 X=100")
                .add("ContinuousReactor", "tank", "").add("Splitter", "split", "").add("Separator", "sep", "")
                .add("Pump", "back", "flow=800").add("Pump", "waste", "flow=50").add("Outfall", "out", "")
                .add("Outfall", "sludge", "kind=sludge")
                .link("in>tank tank>split split>sep split.branch>waste waste>sludge sep.underflow>back back>tank")
                .link("sep.overflow>out").run("steady", "");
        Expect.near(100 * 1000 / 50.0, result, "final.tank.X", 1e-5);
        Expect.near(100, result, "sludgeProduction", 1e-5);
        assertEquals(0, Expect.metric(result, "effluent.TSS"), 1e-5);
        Expect.near(0.008 * 850, result, "energy.pumping", 1e-9);
        Expect.balanced(result);
    }

    @Test
    void aBlowerAndItsDiffusersGiveAdiabaticPowerAndTheirTransfer() {
        Result result = oneTank("flow=20000 temperature=20", "aeration=equipment oxygenSaturation=9.092")
                .add("Blower", "blower", "airFlow=360 efficiency=70 pressureLoss=7")
                .add("Diffuser", "grid", "submergence=4 transferEfficiency=5 alpha=0.6")
                .add("SurfaceAerator", "turbine", "power=2 efficiency=1.5 alpha=0.9")
                .link("blower>grid grid>tank.air turbine>tank.air").run("steady", "");
        double kla = (360 * 24 * 278.6 * 0.2 * 0.6 + 2 * 24 * 1500 * 0.9) / 9.092 / 1000;
        double kilowatts = 0.1 * 101.325 * 3.5 * (Math.pow(1 + (4 * 9.79 + 7) / 101.325, 1 / 3.5) - 1) / 0.7;
        Expect.near(9.092 * kla / (kla + 20), result, "effluent.S_O", 1e-6);
        Expect.near(24 * (kilowatts + 2), result, "energy.aeration", 1e-9);
    }

    @Test
    void costFollowsTheTariffThroughMidnight() {
        Draft draft = oneTank("A=1", "mixingPower=0.01");
        TariffPeriod night = FlocFactory.eINSTANCE.createTariffPeriod();
        night.setStart(22.5);
        night.setEnd(6);
        night.setPrice(-0.05);
        draft.plant().getTariff().getPeriods().add(night);
        Expect.near(3 * 10 * (16.5 * 0.3 - 7.5 * 0.05), draft.run("dynamic", "study.days=3 tariff.price=0.3"), "cost",
                1e-9);
    }

    @Test
    void aPiControllerRemovesTheOffset() {
        Draft draft = oneTank("flow=24000 temperature=20", "oxygenSaturation=9").add("Sensor", "probe", "quantity=S_O")
                .add("Controller", "pi", "setPoint=3 gain=20 integralTime=30")
                .link("tank.probe>probe probe>pi pi>tank.control");
        Result result = draft.run("dynamic", "study.days=2 study.tolerance=1e-6");
        Expect.near(3, result, "final.tank.S_O", 1e-5);
        Expect.near(24 * 3 / (9.0 - 3), result, "final.tank.kla", 1e-4);
        Expect.near(5, draft.run("dynamic", "study.days=1 pi.maximum=5"), "final.tank.kla", 1e-12);
        assertEquals(0, Expect.metric(draft.run("dynamic", "study.days=1 pi.enabled=false"), "final.tank.S_O"));
    }

    @Test
    void thePermitCountsTheLimitsThatAreBroken() {
        Result result = oneTank("A=60 X=20", "").run("steady", "permit.COD=79 permit.TSS=21 permit.TN=1.9");
        assertEquals(2, Expect.metric(result, "violations"));
        Expect.near(2 * 20 + 80 + 30 * 2, result, "EQI", 1e-6);
    }
}

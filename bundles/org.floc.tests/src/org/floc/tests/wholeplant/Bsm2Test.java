package org.floc.tests.wholeplant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.engine.Dynamics;
import org.floc.examples.Examples;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of the benchmark's listing of its steady state and of its ring test, both of 2011. */
class Bsm2Test {
    private static final double TENTH_OF_A_PER_CENT = 1e-3;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            primary.overflow    | flow=20938.7791 S_I=28.067 X_S=186.5845 X_BA=0.049484 S_NH=34.9215 S_ALK=7.6965
            primary.underflow   | flow=147.6047 TSS=25902.7158 X_ND=1086.1057
            tank1               | S_S=3.0503 S_O=0.0093422 S_NO=3.935 S_NH=6.8924 temperature=14.85808
            tank2               | S_O=0.00010907 S_NO=2.2207
            tank3               | S_O=0.46635 S_NH=3.4247
            tank5               | X_BH=2242.1274 X_BA=167.8482 X_P=970.3678 S_O=1.3748 S_NH=0.15845 S_ALK=4.5646
            effluent            | flow=20640.7791 TSS=14.3255 S_NO=9.1948 X_ND=0.0092428
            settler             | layer4.TSS=81.0276 layer6.TSS=423.2035 layer9.TSS=3710.5517 layer10.TSS=7348.2757
            thickener.underflow | flow=30.8628 TSS=70000 X_BH=42322.6689
            thickener.overflow  | TSS=163.8185
            digester            | pH=7.2631 S_ac=0.089315 S_h2=2.5055e-7 S_IC=0.095149 S_IN=0.094468 S_an=0.0052101
            digester            | X_ac=0.67724 X_I=17.2162 pressure=106.45 biogas=2708.3431 methane=1065.3523
            digester.out        | flow=178.4674 S_S=258.5789 X_S=2611.4843 X_P=626.0652 S_NH=1442.7882 S_ALK=97.8459
            dewatering.overflow | flow=168.8853 TSS=324.2144
            sludge              | flow=9.5821 TSS=280000 X_ND=1841.0745
            """)
    void theSteadyStateIsThePublishedOne(String place, String values) {
        Result result = Draft.runShipped("bsm2", "steady", "");
        Draft.pairs(values).forEach((quantity, value) -> Expect.near(Double.parseDouble(value), result,
                "final." + place + "." + quantity, TENTH_OF_A_PER_CENT));
    }

    @Test
    void theSteadyStateHasThePublishedIndices() {
        Result result = Draft.runShipped("bsm2", "steady", "");
        Map.of("EQI", 4843.923, "sludgeProduction", 2682.997, "energy.pumping", 441.5577, "heatDemand", 4179.81,
                "OCI.BSM2", 9266.435, "methane", 1065.3523, "carbonDose", 800.0, "energy.mixing", 768.0)
                .forEach((key, value) -> Expect.near(value, result, key, TENTH_OF_A_PER_CENT));
        Expect.balanced(result);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void theSludgeAgeCountsWhatIsWastedAndNotTheCake() {
        Result result = Draft.runShipped("bsm2", "steady", "");
        double tanks = 1500 * (3728.9525 + 3726.5518) + 3000 * (3719.9329 + 3713.9412 + 3708.389);
        double settler = 600 * (14.3255 + 20.8756 + 34.2948 + 81.0276 + 4 * 423.2035 + 3710.5517 + 7348.2757);
        // Under 1 % of what is wasted comes back with the thickener's overflow.
        Expect.near((tanks + settler) / (300 * 7348.2757 + 20640.7791 * 14.3255), result, "sludgeAge", 0.015);
    }

    @ParameterizedTest
    @CsvSource({"open-loop, 5661.361, 1059.497, 1.6491, 11.204, 4000",
        "closed-loop, 5577.976, 1085.36, 0.47377, 13.5369, 4222.637"})
    void the609DaysGiveTheFiguresOfTheRingTest(String study, double eqi, double methane, double ammonium,
            double nitrogen, double aeration) {
        Result result =
                Draft.runShipped("bsm2", study, "study.weather=" + Expect.shared("data/bsm2/influent_609d.csv.gz"));
        Expect.near(eqi, result, "EQI", 0.002);
        Expect.near(methane, result, "methane", 0.005);
        Expect.near(ammonium, result, "effluent.S_NH", 0.01);
        Expect.near(nitrogen, result, "effluent.TN", 0.005);
        Expect.near(364 * aeration, result, "energy.aeration", 0.005);
        Expect.balanced(result);
    }

    @Test
    void aPlantOfAThirdOfTheSizeHasTheSameConcentrations() {
        String third = Draft.pairs("influent.flow=20648.361 bypass.flow=60000 primary.volume=900 carbon.flow=2 "
                + "tank1.volume=1500 tank2.volume=1500 tank3.volume=3000 tank4.volume=3000 tank5.volume=3000 "
                + "settler.area=1500 recycle.flow=61944 return.flow=20648 waste.flow=300 digester.volume=3400 "
                + "digester.gasVolume=300 digester.gasConductance=500").entrySet().stream()
                .map(each -> each.getKey() + "=" + Double.parseDouble(each.getValue()) / 3)
                .collect(Collectors.joining(" "));
        Result result = Draft.runExample("bsm2", "steady", third);
        Map.of("effluent.S_NH", 0.15845, "final.digester.S_ac", 0.089315, "methane", 1065.3523 / 3)
                .forEach((key, value) -> Expect.near(value, result, key, TENTH_OF_A_PER_CENT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"digester.volume=1500 waste.flow=600 bypass.flow=22000",
        "influent.weather.start=2026-01-15 tank3.volume=1000 digester.temperature=30 settler.solids=tracked"})
    void balancesCloseInOtherPlantsAndSeasons(String changes) {
        Expect.balanced(Draft.runExample("bsm2", "open-loop",
                "study.start=initial study.days=8 study.judgedDays=4 " + changes));
    }

    @Test
    void theSlopesOfTheWholePlantAreThoseOfItsDifferences() {
        Dynamics model = PlantCase.load(Examples.named("bsm2").file())
                .dynamics(List.of("digester.temperature", "waste.flow"), List.of("digester.pH", "sludge.flow"));
        double[] state = Arrays.stream(model.initialState()).map(value -> value + 0.01).toArray();
        Dynamics.Evaluator evaluator = model.evaluator();
        double[][] exact = evaluator.at(state, model.nominalInputs()).dgdx().dense();
        for (String name : List.of("digester.S_IN", "digester.S_ac", "digester.X_I", "settler.layer10.TSS")) {
            int place = model.states().indexOf(name);
            double[][] sides = new double[2][2];
            for (int side = 0; side < 2; side++) {
                double[] nudged = state.clone();
                nudged[place] *= 1 + (2 * side - 1) * 1e-5;
                evaluator.at(nudged, model.nominalInputs()).g(sides[side]);
            }
            for (int row = 0; row < 2; row++) {
                double slope = (sides[1][row] - sides[0][row]) / (2e-5 * state[place]);
                assertEquals(slope, exact[row][place], 1e-5 * Math.abs(slope) + 1e-12, name);
            }
        }
    }

    @Test
    void aDigesterFarFromTheTemperatureOfItsRatesIsNamed() {
        Expect.warns(Draft.runExample("bsm2", "open-loop",
                "study.start=initial study.days=0.1 study.judgedDays=0.1 digester.temperature=55"), "do not follow");
    }

    @Test
    void aDigesterThatIsFarTooSmallIsNamedAsSour() {
        Expect.warns(Draft.runExample("bsm2", "steady", "digester.volume=300"), "digester: it turns sour");
    }
}

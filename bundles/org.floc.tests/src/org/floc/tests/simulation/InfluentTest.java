package org.floc.tests.simulation;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InfluentTest {
    @TempDir
    Path folder;

    private Draft pipe(String model, String influent) {
        return new Draft(folder, model).add("Influent", "in", influent).add("Outfall", "out", "").link("in>out");
    }

    @Test
    void ammoniumAndPhosphateAreWhatTheOrganicsLeaveOver() {
        Result result = pipe("asm3-biop", "cod=516.63 tn=40.13 tp=9.04").run("steady", "");
        Expect.near(21.8413, result, "effluent.S_NH", 1e-5);
        Expect.near(6.3535, result, "effluent.S_PO4", 1e-5);
        Expect.near(0.52 * 516.63, result, "effluent.X_S", 1e-9);
    }

    static List<String> models() {
        return Catalog.KINETIC_MODELS.ids();
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelGivesBackTheTotalsThatItWasGiven(String model) {
        String soluble = "asm1-reduced".equals(model) ? "S_S" : "S_I";
        Result result = pipe(model, "cod=600 tn=55").run("steady", "in.fractions." + soluble + "=0.11");
        Expect.near(600, result, "effluent.COD", 1e-9);
        Expect.near(55, result, "effluent.TN", 1e-9);
        Expect.near("adm1".equals(model) ? 0.066 : 66, result, "effluent." + soluble, 1e-9);
    }

    @Test
    void totalsThatContradictEachOtherAreRefused() {
        Expect.fails(InputException.class, () -> pipe("asm3-biop", "cod=1000 tn=20").run("steady", ""),
                "in: TN is 20", "other components hold 35.4");
    }

    @ParameterizedTest
    @CsvSource({"linear, 1500", "hold, 1000"})
    void aDataFileIsReadBetweenItsRowsAsAsked(String interpolation, double meanFlow) {
        Draft draft = pipe(Draft.SIMPLE, "A=7 series=flow.csv interpolation=" + interpolation);
        draft.file("flow.csv", "time [d],Q [m3/d]\n0,1000\n1,2000\n");
        Result result = draft.run("dynamic", "study.days=1");
        Expect.near(meanFlow, result, "effluent.flow", 1e-9);
        Expect.near(7, result, "effluent.A", 1e-9);
        Expect.warns(draft.run("dynamic", "study.days=5"), "its data cover 2 days, but the run lasts 5");
    }

    @Test
    void aFileOfTotalsReplacesConstantComponents() {
        Draft draft = pipe("asm1", "S_S=10 X_S=20 S_NH=3 series=lab.csv");
        draft.file("lab.csv", "time [d],Q [m3/d],COD [mg/L],TKN [mg/L]\n0,1000,400,40\n1,3000,800,60\n");
        Result result = draft.run("steady", "in.interpolation=hold");
        Expect.near(700, result, "effluent.COD", 1e-9);
        Expect.near(55, result, "effluent.TKN", 1e-9);
        // The first day carries the integral of (1000 + 2000 t) (400 + 400 t), and the second 3000 × 800.
        Expect.near((400e3 + 1200e3 / 2 + 800e3 / 3 + 2400e3) / (2000 + 3000),
                draft.run("steady", "in.interpolation=linear"), "effluent.COD", 1e-9);
    }

    @Test
    void aYearOfWeatherKeepsTheMeanLoad() {
        Result result = pipe(Draft.SIMPLE, "flow=500 A=80").run("dynamic", "study.days=364 in.weather=yes");
        Expect.near(500, result, "effluent.flow", 1e-9);
        Expect.near(80, result, "effluent.A", 1e-4);
    }

    @Test
    void aSlowChangeOfTemperatureReachesTheRates() {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=0 series=season.csv")
                .add("ContinuousReactor", "tank", "A=100").add("Outfall", "out", "").link("in>tank tank>out");
        draft.file("season.csv", "time [d],temperature [degC]\n0,10\n100,30\n");
        double exposure = 0.01 * 100 * Math.sinh(1);
        Expect.near(100 * Math.exp(-exposure),
                draft.run("dynamic", "study.days=100 kinetics.k=0.01 study.tolerance=1e-7"), "final.tank.A", 1e-4);
    }
}

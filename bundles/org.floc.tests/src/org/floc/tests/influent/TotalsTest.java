package org.floc.tests.influent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TotalsTest {
    @TempDir
    Path folder;

    private static void holds(Result result, Map<String, Double> expected) {
        expected.forEach((name, value) ->
                assertEquals(value, Expect.metric(result, "effluent." + name), 1e-7 * (1 + value), name));
    }

    /** Those that have nitrate. */
    static List<String> models() {
        return Catalog.KINETIC_MODELS.ids().stream().filter(id -> !"adm1".equals(id)).toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    void randomTotalsComeBackFromComponentsThatAreNotNegative(String model) {
        Random random = new Random(model.hashCode());
        for (int i = 0; i < 8; i++) {
            double cod = random.nextDouble(50, 2000);
            double tss = cod * random.nextDouble(0.05, 0.7);
            double tkn = cod * random.nextDouble(0.07, 0.2);
            double nitrate = random.nextDouble(5);
            Result result = new Sewer(folder, model).mean("cod=" + cod + " tss=" + tss + " tkn=" + tkn + " tn="
                    + (tkn + nitrate) + " ammonium=" + tkn * random.nextDouble(0.3, 1));
            holds(result, Map.of("COD", cod, "TSS", tss, "TKN", tkn, "TN", tkn + nitrate, "S_NO", nitrate));
            for (String component : Catalog.KINETIC_MODELS.get(model).create().with(Map.of()).componentNames()) {
                assertTrue(Expect.metric(result, "effluent." + component) >= 0, component);
            }
        }
    }

    /** The totals are sums of the benchmark's constant influent (Alex et al. 2008). */
    @Test
    void theTotalsOfTheBenchmarkGiveItsComponents() {
        Result result = new Sewer(folder, "asm1").mean("cod=381.19 tss=211.2675 tkn=54.4256 ammonium=31.56");
        Map.of("S_I", 30.0, "S_S", 69.5, "X_I", 51.2, "X_S", 202.32, "X_BH", 28.17, "S_NH", 31.56, "S_ND", 6.95,
                "X_ND", 10.59).forEach((name, value) -> Expect.near(value, result, "effluent." + name, 1e-3));
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void solidsShiftOnlyTheFractionsThatAreLeftToTheModel() {
        holds(new Sewer(folder, "asm1").mean("cod=400 tss=150 fractions.S_I=0.1 fractions.X_I=0.2"),
                Map.of("S_I", 40.0, "X_I", 80.0, "S_S", 400 - 40 - 150 / 0.75, "TSS", 150.0));
    }

    @Test
    void ammoniumYieldsWithAWarningWhereOrganicNitrogenIsTiedToTheCod() {
        Result result = new Sewer(folder, "asm3-biop").mean("cod=516.63 tkn=40.13 ammonium=30");
        Expect.near(40.13, result, "effluent.TKN", 1e-9);
        Expect.warns(result, "ammonium is given as 30 g/m³, but ASM3 + bio-P ties 18.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tn=40 tkn=45                        | TKN is 45 g/m³, but TN is 40 g/m³ and includes it
            tkn=30 ammonium=38                  | ammonium is 38 g/m³, but TKN is 30 g/m³ and includes it
            tn=30 ammonium=38                   | ammonium is 38 g/m³, but TN is 30 g/m³ and includes it
            cod=400 tss=350 minerals=20         | TSS is 350 g/m³, but COD is 400 g/m³, which makes at most 320
            cod=400 tss=30 fractions.X_I=0.5    | TSS is 30 g/m³, but the other components hold 150
            cod=4000 tkn=20 ammonium=10         | TKN is 20 g/m³, but the other components hold 55.8
            """)
    void contradictionsNameTheTotalsAndTheReason(String values, String message) {
        Expect.fails(InputException.class, () -> new Sewer(folder, "asm1").mean(values), "in: " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cod=400 tp=8                | TP is given as 8 g/m³, but ASM1 carries no phosphorus
            tss=200                     | TSS is given as 200 g/m³, but no component of ASM1 is left
            ammonium=30 S_NH=20         | ammonium is given as 30 g/m³, but S_NH is given too
            tn=50 tkn=40 S_NO=2         | TN is given as 50 g/m³, but no component of ASM1 is left
            """)
    void aTotalThatTheRunDoesNotHaveIsReported(String values, String message) {
        Expect.warns(new Sewer(folder, "asm1").mean(values), message);
    }

    @Test
    void columnsGiveWhatConstantsGiveAndReplaceThem() throws IOException {
        Result constant = new Sewer(folder, "asm1").mean("cod=500 tss=240 tn=52 tkn=50 ammonium=35");
        Result read = new Sewer(folder, "asm1").reading("time [d],COD,TSS,TN,TKN,NH4-N\n0,500,240,52,50,35\n"
                + "1,500,240,52,50,35\n").mean("cod=90 tss=9 tn=9 S_S=3 S_NH=3 S_ND=3 S_NO=3");
        for (String name : List.of("S_I", "S_S", "X_S", "X_I", "S_NH", "S_ND", "X_ND", "S_NO")) {
            Expect.near(Expect.metric(constant, "effluent." + name), read, "effluent." + name, 1e-9);
        }
    }

    @Test
    void ammoniumAloneBringsItsUsualShareOfOrganicNitrogen() throws IOException {
        Result result = new Sewer(folder, "asm1").reading("time [d],NH4-N\n0,31.56\n1,31.56\n")
                .mean("cod=381.19 tn=20");
        Expect.near(54.4256, result, "effluent.TKN", 1e-3);
    }

    @Test
    void aConstantTotalYieldsToTheStrongestRowsOfAFile() throws IOException {
        Result result = new Sewer(folder, "asm3-biop").reading("time [d],COD\n0,500\n1,2500\n").mean("tn=100 tp=9");
        Expect.warns(result, "day 1: TP is given as 9 g/m³, but the other components hold more");
    }

    @Test
    void fractionsThatFixTheSolidsAreNamedAsTheReason() {
        Expect.warns(new Sewer(folder, "asm1").mean("cod=400 tss=100 fractions.S_I=0.1 fractions.S_S=0.2"),
                "fix the solids. The run has 210 g/m³");
    }

    @Test
    void troubleInALaterRowNamesItsDay() throws IOException {
        Sewer sewer = new Sewer(folder, "asm1");
        sewer.reading("time [d],TKN,NH4-N\n0,40,30\n2.5,40,45\n");
        Expect.fails(InputException.class, () -> sewer.mean(""), "data.csv, line 3 at day 2.5: ammonium is 45");
        Result result = sewer.reading("time [d],COD,TP,BOD5\n0,400,0,200\n1,400,8,200\n2,400,9,200\n").mean("");
        Expect.warns(result, "day 1: TP is given as 8");
        Expect.warns(result, "missed in 2 of 3 rows");
        Expect.warns(result, "the columns BOD5 are left out");
    }
}

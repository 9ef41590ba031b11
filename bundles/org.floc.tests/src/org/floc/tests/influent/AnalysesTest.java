package org.floc.tests.influent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.floc.api.result.Result;
import org.floc.api.study.Overrides;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.influent.Characterisation;
import org.floc.engine.influent.InfluentRecipe;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The further analyses of an influent: BOD5, VSS, and filtered and flocculated COD. */
class AnalysesTest {
    private static final String ROW = ",500,230,290,250,45\n";
    private static final String FILE = "time [d],COD,BOD5,TSS,VSS,TN\n0" + ROW + "1" + ROW;

    @TempDir
    Path folder;

    private static void holds(Result result, Map<String, Double> expected) {
        expected.forEach((name, value) -> Expect.near(value, result, "mean.in." + name, 1e-7));
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1", "asm2d", "asm3", "asm3-biop", "asm3e", "adm1"})
    void randomAnalysesComeBack(String model) {
        Random random = new Random(model.hashCode());
        for (int i = 0; i < 5; i++) {
            double cod = random.nextDouble(150, 1500);
            double bod = cod * random.nextDouble(0.35, 0.53);
            double vss = cod * random.nextDouble(0.4, 0.6);
            double tss = vss / random.nextDouble(0.6, 0.88);
            double effluent = cod * random.nextDouble(0.03, 0.08);
            Result result = new Sewer(folder, model).mean("cod=" + cod + " bod5=" + bod + " vss=" + vss + " tss=" + tss
                    + " effluentFilteredCod=" + effluent + " tn=" + cod / 10);
            holds(result, Map.of("COD", cod, "BOD5", bod, "VSS", vss, "TSS", tss, "TN", cod / 10,
                    "S_I", 0.9 * effluent / ("adm1".equals(model) ? 1000 : 1)));
            assertFalse(result.warnings().toString().contains("is given as"), result.warnings()::toString);
        }
    }

    /** The protocol's own differences, with a BOD5 of 0.65 of the degradable COD and no biomass. */
    @Test
    void theFractionsAreThoseOfTheProtocol() {
        Result result = new Sewer(folder, "asm1")
                .mean("cod=600 tn=50 bod5=260 filteredCod=240 flocculatedCod=180 effluentFilteredCod=40 X_BH=0");
        holds(result, Map.of("S_I", 36.0, "S_S", 180 - 36.0, "X_S", 400 - 144.0, "X_I", 600 - 400 - 36.0));
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm1", "asm1-reduced", "asm2d"})
    void bodGivesTheCodWhereThereIsNone(String model) {
        holds(new Sewer(folder, model).mean("bod5=220 tss=240 vss=190 tn=40"),
                Map.of("BOD5", 220.0, "TSS", 240.0, "VSS", 190.0));
    }

    @Test
    void theSolidsOfSlowSubstrateReconcileVssWithFlocculatedCod() {
        Sewer sewer = new Sewer(folder, "asm3");
        Overrides.apply(sewer.plant, folder,
                Draft.pairs("in.cod=500 in.tn=45 in.bod5=230 in.flocculatedCod=140 in.tss=260 in.vss=210"));
        Characterisation found = new InfluentRecipe(sewer.influent,
                PlantCheck.kineticModel(sewer.plant, folder).with(Map.of()), folder).characterisation();
        assertEquals(1, found.parts().stream().filter(part -> !"X_ISS".equals(part.component()))
                .mapToDouble(Characterisation.Part::share).sum(), 1e-9);
        assertEquals(List.of("S_I"), found.parts().stream().filter(part -> !part.measured())
                .map(Characterisation.Part::component).toList());
        String content = found.parameters().get("i_SS_XS").toString();
        Expect.warns(sewer.mean(""), "To meet both, set kinetics.i_SS_XS to " + content);
        Result result = StudyRunner.run(Request.of(PlantCase.of(sewer.plant, folder), "steady")
                .with(Map.of("kinetics.i_SS_XS", content)), Monitor.NONE);
        Expect.near(210, result, "mean.in.VSS", 1e-3);
        Expect.near(260, result, "mean.in.TSS", 1e-3);
        assertEquals(List.of(), result.warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cod=400 bod5=450                             | BOD5 is 450 g/m³, but COD is 400 g/m³ and includes it
            cod=400 tss=200 vss=220                      | VSS is 220 g/m³, but TSS is 200 g/m³ and includes it
            cod=400 filteredCod=410                      | filtered COD is 410 g/m³, but COD is 400
            cod=400 filteredCod=100 flocculatedCod=120   | flocculated COD is 120 g/m³, but filtered COD is 100
            cod=400 vss=350                              | VSS is 350 g/m³, but COD is 400 g/m³, which makes at most 300
            """)
    void contradictionsAreRefused(String values, String message) {
        Expect.fails(InputException.class, () -> new Sewer(folder, "asm1").mean(values), "in: " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            asm1 | cod=400 bod5=300                                   | BOD5 is given as 300 g/m³, but the COD cannot
            asm1 | cod=400 flocculatedCod=50 effluentFilteredCod=90   | flocculated COD is given as 50
            asm1 | filteredCod=100                                    | there is no COD to divide
            asm1 | cod=400 tss=250 vss=200 minerals=20                | Clear minerals
            asm1 | cod=400 tss=350                                    | takes 128 g/m³ of it for minerals
            asm1-reduced | cod=400 bod5=180                           | It has no inert COD
            """)
    void whatTheRunDoesNotHaveIsReported(String model, String values, String message) {
        Expect.warns(new Sewer(folder, model).mean(values), message);
    }

    @Test
    void aStoredInfluentKeepsItsWaterUntilItAsksForTheColumns() throws IOException {
        Result plain = new Sewer(folder, "asm1").mean("cod=500 tss=290 tn=45");
        Result stored = new Sewer(folder, "asm1").reading(FILE).mean("");
        Expect.warns(stored, "the columns BOD5, VSS are left out. To characterise the influent by them, set");
        holds(stored, Map.of("X_I", Expect.metric(plain, "mean.in.X_I"), "TSS", 290.0));
        assertTrue(stored.metric("mean.in.VSS").isEmpty());
        holds(new Sewer(folder, "asm1").reading(FILE).mean("labColumns=yes"),
                Map.of("BOD5", 230.0, "TSS", 290.0, "VSS", 250.0, "X_ISS", 40.0));
    }

    @Test
    void solidsThatScatterAboutTheFilteredCodAreComparedByTheirMean() throws IOException {
        String head = "time [d],COD,sCOD,VSS\n";
        assertEquals(List.of(), new Sewer(folder, "asm1").reading(head + "0,500,200,205\n1,500,200,245\n")
                .mean("tn=45 labColumns=yes").warnings());
        Expect.warns(new Sewer(folder, "asm1").reading(head + "0,500,200,180\n1,500,200,200\n")
                .mean("tn=45 labColumns=yes"), "in the mean of its rows: VSS is given as 190 g/m³");
    }

    @Test
    void constantMineralsRemainBesideAFileOfCod() throws IOException {
        holds(new Sewer(folder, "asm1").reading("time [d],COD\n0,300\n1,300\n").mean("cod=500 tn=60 tss=290 vss=250"),
                Map.of("X_ISS", 40.0, "COD", 300.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOD5 [mg/L]   | sCOD [mg/L]          | ffCOD                        | ISS
            CBOD5 (mg/l)  | COD filtered (mg/l)  | COD flocculated (mg/l)       | Fixed suspended solids (mg/l)
            BSB5          | CSB filtriert        | CODff                        | Mineral solids
            Influent BOD  | Influent soluble COD | Flocculated and filtered COD | NVSS
            """)
    void headersAreReadAsLaboratoriesSpellThem(String bod, String filtered, String flocculated, String minerals)
            throws IOException {
        String row = ",500,45,230,200,150,35,30\n";
        Result result = new Sewer(folder, "asm1").reading(String.join(",", "time [d]", "COD", "TN", bod, filtered,
                flocculated, minerals, "Effluent filtered COD") + "\n0" + row + "1" + row)
                .mean("labColumns=yes");
        assertEquals(List.of(), result.warnings());
        holds(result, Map.of("BOD5", 230.0, "S_I", 27.0, "S_S", 123.0, "X_ISS", 35.0));
    }
}

package org.floc.tests.reference;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.floc.api.study.PlantCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** ASM2d and ASM3 beside the Simulink programs of Lund and DTU (Flores-Alsina et al. 2012). */
class PublishedPlantsTest {
    private static final List<String> SHEET_COLUMNS = List.of("S_O", "S_F", "S_A", "S_I", "S_NH", "S_N2", "S_NO",
            "S_PO4", "S_ALK", "X_I", "X_S", "X_H", "X_PAO", "X_PP", "X_PHA", "X_A", "X_MeOH", "X_MeP");
    private static final List<String> SHEET_ROWS =
            List.of("tank1", "tank2", "tank3", "tank4", "tank5", "tank6", "tank7", "effluent", "sludge");
    /** The sheet gives alkalinity in grams of carbon. */
    private static final double CARBON = 12;

    private static Path published(String name) {
        Path file = Path.of(System.getProperty("floc.shared", "../shared"), "data", "asm", name);
        assumeTrue(Files.isRegularFile(file), () -> "the reference data " + file + " is absent");
        return file;
    }

    private static PlantCase asm2dPlant() {
        return TankChain.of("asm2d", Map.of("S_F", 41.7, "S_A", 27.8, "S_I", 30.0, "S_NH", 40.04, "S_PO4", 9.01,
                "S_ALK", 7.0, "X_I", 51.2, "X_S", 202.32, "X_H", 28.17), 4, 3);
    }

    @Test
    void asm2dGivesTheSimulinkSteadyState() throws IOException {
        List<Row> rows;
        try (ReadableWorkbook book = new ReadableWorkbook(published("asm2d_steady_state.xlsx").toFile())) {
            rows = book.findSheet("data_ss").orElseThrow().read();
        }
        Map<String, Double> found = Agreement.metrics(asm2dPlant(), "steady", Map.of());
        List<Executable> checks = new ArrayList<>();
        for (int i = 0; i < SHEET_ROWS.size(); i++) {
            for (int k = 0; k < SHEET_COLUMNS.size(); k++) {
                String key = "final." + SHEET_ROWS.get(i) + "." + SHEET_COLUMNS.get(k);
                double printed = Double.parseDouble(rows.get(i + 1).getCell(k + 1).getRawValue());
                double expected = key.endsWith("S_ALK") ? printed / CARBON : printed;
                checks.add(() -> assertEquals(expected, found.get(key), Math.max(0.01 * expected, 1e-12), key));
            }
        }
        assertAll(checks);
    }

    @Test
    void asm3GivesTheSimulinkDryWeather() throws IOException {
        String dry = published("asm3_dry.csv").toString();
        PlantCase plant = TankChain.of("asm3", Map.of("S_I", 30.0, "S_S", 69.5, "S_NH", 31.56, "S_ALK", 7.0,
                "X_I", 51.2, "X_S", 202.32, "X_H", 28.17), 2, 1);
        Map<String, Double> found = Agreement.metrics(plant, "dynamic", Map.of("study.start", "steady",
                "study.warmUp", dry, "study.weather", dry, "study.warmUpDays", "14", "study.days", "14",
                "study.judgedDays", "7"));
        String report = Files.readString(published("asm3_dynamic_results.txt"), StandardCharsets.ISO_8859_1);
        Map<String, Double> expected = new TreeMap<>();
        for (String pair : ("S_O=SO,S_I=SI,S_S=SS,S_NH=SNH,S_N2=SN2,S_NO=SNO,S_ALK=SALK,X_I=XI,X_S=XS,X_H=XBH,"
                + "X_STO=XSTO,X_A=XBA,TSS=TSS,TKN=Kjeldahl N,TN=total N,COD=total COD").split(",")) {
            String[] names = pair.split("=");
            Matcher line = Pattern.compile("Effluent average " + names[1] + " conc = ([\\d.]+)").matcher(report);
            assertTrue(line.find(), pair);
            expected.put("effluent." + names[0], Double.valueOf(line.group(1)));
        }
        Agreement.assertWithin(5e-3, expected, found);
    }
}

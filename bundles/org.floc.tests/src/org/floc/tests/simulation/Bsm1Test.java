package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.floc.api.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values are those of Jeppsson (2009), or come from a separate program in C. */
class Bsm1Test {
    private static final double TENTH_OF_A_PER_CENT = 1e-3;

    private static String weather(String name) {
        return " study.warmUp=" + Expect.shared("data/bsm1/dry.csv") + " study.weather="
                + Expect.shared("data/bsm1/" + name + ".csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"feedProportions", "tracked"})
    void theLastTankComesToThePublishedSteadyState(String solids) {
        Result result = Draft.runExample("bsm1", "steady", "settler.solids=" + solids);
        Map.of("tank5.S_NH", 1.7333, "tank5.S_NO", 10.4152, "tank5.S_O", 0.49094, "tank5.X_BH", 2559.34,
                "effluent.TSS", 12.4969).forEach(
                        (key, value) -> Expect.near(value, result, "final." + key, TENTH_OF_A_PER_CENT));
        Expect.balanced(result);
    }

    @Test
    void everyPublishedSteadyValueIsMet() throws IOException {
        List<String[]> rows = Files.readAllLines(Expect.shared("data/bsm1/steady_state.csv")).stream()
                .map(line -> line.split(",")).filter(row -> "openloop_ss".equals(row[0]))
                .filter(row -> row[1].matches("Reactor \\d|Settler .*")).toList();
        Result result = Draft.runExample("bsm1", "steady", "");
        for (String[] row : rows) {
            String quantity = row[2].replaceFirst("^([SX])", "$1_");
            String key = row[1].startsWith("Reactor") ? "final.tank" + row[1].charAt(8) + "." + quantity
                    : row[1].endsWith("underflow") ? "final.settler.underflow." + quantity
                    : row[1].endsWith("effluent") ? "effluent." + quantity
                    : "final.settler.layer" + row[2].substring(3) + ".TSS";
            Expect.near(Double.parseDouble(row[3]), result, key, TENTH_OF_A_PER_CENT);
        }
        assertEquals(7 * 14 + 10, rows.size());
    }

    @ParameterizedTest
    @CsvSource({"dry, 6690.10, 16148.01, 4.7589, 12.9917", "rain, 8935.20, 15731.79, 4.9819, 16.1632",
        "storm, 8021.73, 16966.35, 5.3493, 15.2564"})
    void theOpenLoopGivesThePublishedIndices(String name, double eqi, double oci, double ammonium, double solids) {
        Result result = Draft.runShipped("bsm1", "open-loop", weather(name));
        Expect.near(eqi, result, "EQI", TENTH_OF_A_PER_CENT);
        Expect.near(oci, result, "OCI", TENTH_OF_A_PER_CENT);
        Expect.near(ammonium, result, "effluent.S_NH", TENTH_OF_A_PER_CENT);
        Expect.near(solids, result, "effluent.TSS", TENTH_OF_A_PER_CENT);
        assertEquals(List.of(), result.warnings());
        Expect.balanced(result);
    }

    @ParameterizedTest
    @CsvSource({"dry, 6115.63", "rain, 8174.99", "storm, 7211.48"})
    void theClosedLoopWithIdealSensorsGivesThePublishedIndex(String name, double eqi) {
        Result result = Draft.runShipped("bsm1", "closed-loop", weather(name));
        Expect.near(eqi, result, "EQI", TENTH_OF_A_PER_CENT);
        Expect.balanced(result);
    }

    /** The program rests for 300 days only, so the changes keep well clear of washout and of a full settler. */
    @Test
    void changedPlantsAgreeWithTheProgramInC(@TempDir Path folder) throws IOException, InterruptedException {
        String program = folder.resolve("bsm1").toString();
        execute(List.of("cc", "-O2", Expect.shared("baseline/bsm1_rk4.c").toString(), "-o", program, "-lm"));
        String[][] options = {{"v1", "tank1.volume", "1000"}, {"v5", "tank5.volume", "1333"},
            {"kla3", "tank3.kla", "240"}, {"kla5", "tank5.kla", "84"}, {"qa", "recycle.flow", "55338"},
            {"qr", "return.flow", "18446"}, {"qw", "waste.flow", "385"}, {"area", "settler.area", "1500"},
            {"mu_a", "kinetics.mu_A", "0.55"}};
        Random random = new Random(2);
        for (String name : List.of("rain", "storm")) {
            List<String> command = new ArrayList<>(List.of(program, Expect.shared("data/bsm1/dry.csv").toString(),
                    Expect.shared("data/bsm1/" + name + ".csv").toString(), "step=20"));
            StringBuilder overrides = new StringBuilder(weather(name));
            for (String[] option : options) {
                double value = Double.parseDouble(option[2]) * random.nextDouble(0.8, 1.3);
                command.add(option[0] + "=" + value);
                overrides.append(' ').append(option[1]).append('=').append(value);
            }
            String printed = execute(command);
            Result result = Draft.runExample("bsm1", "open-loop", overrides.toString());
            for (String figure : List.of("EQI", "S_NH", "S_NO", "TSS")) {
                double expected = Double.parseDouble(printed.split("\"" + figure + "\": ")[1].split(",")[0]);
                String key = "EQI".equals(figure) ? figure : "effluent." + figure;
                Expect.near(expected, result, key, TENTH_OF_A_PER_CENT);
            }
        }
    }

    private static String execute(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), printed);
        return printed;
    }
}

package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.floc.api.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from a separate implementation under LSODA at a tolerance of 1e-9. */
class ReferenceReactorTest {
    private static final List<String> KEYS = List.of("effluent.S_NH", "effluent.S_NO", "effluent.S_PO4", "effluent.TN",
            "final.sbr.X_TSS", "final.sbr.X_PAO", "final.sbr.X_A", "oxygen");
    private static final String PERIODIC = "0.2219 3.7983 0.04471 4.3317 7657.8 2831.30 136.86 1120.51";

    private static void expect(String row, Result result) {
        String[] values = row.split(" ");
        for (int i = 0; i < values.length; i++) {
            Expect.near(Double.parseDouble(values[i]), result, KEYS.get(i), 0.005);
        }
        Expect.balanced(result);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.5602 4.4911 0.01512 5.3594 4410.2 660.21 101.68 953.43",
        "10, 2.9554 2.9766 0.00816 6.2434 5742.7 1441.42 113.28 1030.05", "300, " + PERIODIC})
    void cyclesGiveTheReferenceTable(int cycles, String row) {
        expect(row, Draft.runExample("sbr-reference", "cycles", "study.cycles=" + cycles));
    }

    @Test
    void thePeriodicStateIsFoundInAFifthOfTheCycles() {
        Result result = Draft.runShipped("sbr-reference", "periodic", "");
        expect(PERIODIC, result);
        assertTrue(Expect.metric(result, "cycles") <= 60);
    }

    @Test
    void theBalancesShowTheEffluentThatALaboratoryFinds() {
        Result result = Draft.runExample("sbr-reference", "cycles", "study.cycles=1");
        List<List<Object>> rows = result.tables().get("balances").rows();
        double water = 4948 * (0.98 * 0.96 - 0.35);
        assertEquals(water, (Double) rows.get(0).get(3), 1e-3);
        assertEquals(5.3594 * water / 1000, (Double) rows.get(2).get(3), 0.005 * 5.3594 * water / 1000);
        assertTrue((Double) rows.get(1).get(3) > 0);
    }

    @Test
    void nitrificationIsAllButLostAtTenDegrees() {
        Result result = Draft.runExample("sbr-reference", "cycles", "study.cycles=100 influent.temperature=10");
        assertEquals(23, Expect.metric(result, "effluent.S_NH"), 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"influent.temperature=10", "influent.temperature=12.5", "influent.tp=20 sbr.waste.share=8",
        "influent.cod=300 influent.temperature=24"})
    void thePeriodicStateIsWhereRepeatingTheCycleLeads(String change) {
        Result repeated = Draft.runExample("sbr-reference", "cycles", change + " study.cycles=1800");
        Result periodic = Draft.runExample("sbr-reference", "periodic", change);
        for (String key : KEYS) {
            double expected = Expect.metric(repeated, key);
            assertEquals(expected, Expect.metric(periodic, key), 0.005 * expected + 1e-3, key);
        }
    }
}

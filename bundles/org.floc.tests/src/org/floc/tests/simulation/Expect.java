package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;

/** Assertions on results. */
public final class Expect {
    private Expect() {
    }

    public static double metric(Result result, String key) {
        return result.metric(key).orElseThrow(() -> new AssertionError("There is no metric " + key));
    }

    /** The course of one of a simulation's probes. */
    public static double[] probe(Result result, String name) {
        return result.series().get(Result.PROBES).values(name);
    }

    /** The numbers in a column of one of the tables. */
    public static double[] column(Result result, String table, String name) {
        Table found = result.tables().get(table);
        int index = found.columns().stream().map(Column::name).toList().indexOf(name);
        return found.rows().stream().mapToDouble(row -> (Double) row.get(index)).toArray();
    }

    /** The metric is within a share of what is expected. */
    public static void near(double expected, Result result, String key, double share) {
        assertEquals(expected, metric(result, key), Math.abs(expected) * share, key);
    }

    public static void balanced(Result result) {
        for (String item : List.of("water", "COD", "N", "P")) {
            assertEquals(0, metric(result, "balance." + item), 1e-6, item);
        }
    }

    public static void warns(Result result, String part) {
        assertTrue(result.warnings().stream().anyMatch(text -> text.contains(part)), result.warnings()::toString);
    }

    public static void fails(Class<? extends RuntimeException> type, Runnable work, String... parts) {
        String message = assertThrows(type, work::run).getMessage();
        Arrays.stream(parts).forEach(part -> assertTrue(message.contains(part), message));
    }

    /** A file of the reference data. The test is skipped if that folder is absent. */
    public static Path shared(String name) {
        Path folder = Path.of(System.getProperty("floc.shared"));
        assumeTrue(Files.isDirectory(folder), "Skipped: the folder of reference data is absent.");
        return folder.resolve(name);
    }
}

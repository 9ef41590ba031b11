package org.floc.tests.logs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinesParkTest {
    private static final List<String> KEYS =
            List.of("R2.sbr1.S_O", "R2.sbr2.S_O", "naiveR2.sbr1.S_O", "naiveR2.sbr2.S_O");

    @TempDir
    Path folder;

    /** The rows of the real log from one text of a time to before another. */
    private List<String> rows(String from, String until) throws IOException {
        try (InputStream in = new GZIPInputStream(
                Files.newInputStream(Expect.shared("data/plants/mines_park.csv.gz")))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().filter(
                    line -> line.startsWith("time") || line.compareTo(from) >= 0 && line.compareTo(until) < 0).toList();
        }
    }

    private Result replay(List<String> rows) throws IOException {
        return Draft.runExample("mines-park", "replay",
                "study.measurements=" + Files.write(folder.resolve("log.csv"), rows));
    }

    @Test
    void theGeneratedDayIsReplayedWithoutAWarning() {
        Result result = Draft.runShipped("mines-park", "replay", "");
        assertTrue(Expect.metric(result, KEYS.get(0)) > 0.95 && Expect.metric(result, KEYS.get(1)) > 0.95);
        assertEquals(List.of(), result.warnings());
        Expect.balanced(result);
    }

    @ParameterizedTest
    @CsvSource({"17, 19", "20, 21", "22, 23", "24, 27", "10, 27"})
    void theRealLogGivesTheFiguresThatAreDocumented(int first, int last) throws IOException {
        Result result = replay(rows("2010-04-" + first, "2010-04-" + (last + 1)));
        String[] cells = Files.readAllLines(Path.of(System.getProperty("floc.root"), "docs", "validation.md")).stream()
                .filter(line -> line.startsWith("| " + first + " to " + last + " April")).findFirst().orElseThrow()
                .split("\\|");
        for (int k = 0; k < KEYS.size(); k++) {
            assertEquals(Double.parseDouble(cells[k + 2]), Expect.metric(result, KEYS.get(k)), 0.008, KEYS.get(k));
        }
        Expect.balanced(result);
    }

    @Test
    void theMeasuredOxygenIsNoInput() throws IOException {
        List<String> rows = rows("2010-04-19 03:17", "2010-04-19 09:00");
        List<String> header = List.of(rows.getFirst().split(","));
        List<String> swapped = Stream.concat(Stream.of(header.stream().map(name -> switch (name) {
            case "bio_1_do" -> "ras_do";
            case "ras_do" -> "bio_2_do";
            case "bio_2_do" -> "bio_1_do";
            default -> name;
        }).collect(Collectors.joining(","))), rows.stream().skip(1)).toList();
        Result real = replay(rows);
        Result wrong = replay(swapped);
        assertEquals(real.metric("mean.sbr1.S_O"), wrong.metric("mean.sbr1.S_O"));
        assertEquals(real.metric("mean.sbr2.S_O"), wrong.metric("mean.sbr2.S_O"));
        assertTrue(Expect.metric(wrong, KEYS.getFirst()) < 0);
    }
}

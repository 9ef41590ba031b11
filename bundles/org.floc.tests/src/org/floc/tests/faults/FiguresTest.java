package org.floc.tests.faults;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The examples give what the documentation says they give. The environment's {@code FLOC_FIGURES} chooses runs by a
 * pattern, in place of the quick ones, and with {@code FLOC_REWRITE} a figure that is off is corrected on its page.
 */
class FiguresTest {
    private static final Path ROOT = Path.of(System.getProperty("floc.root"));

    private static Map<String, List<Passage>> runs() throws IOException {
        Map<String, List<Passage>> runs = new LinkedHashMap<>();
        String run = "";
        for (String line : Files.readAllLines(ROOT.resolve("bundles/org.floc.tests/figures.txt"))) {
            if (line.startsWith(" ")) {
                String[] parts = line.strip().split(" ", 2);
                runs.computeIfAbsent(run, key -> new ArrayList<>())
                        .add(new Passage(ROOT.resolve("docs").resolve(parts[0]), parts[1]));
            } else {
                run = line;
            }
        }
        return runs;
    }

    static Stream<String> chosen() throws IOException {
        return runs().keySet().stream()
                .filter(Pattern.compile(System.getenv().getOrDefault("FLOC_FIGURES", "^quick")).asPredicate());
    }

    @Test
    void everyPassageIsOnItsPage() throws IOException {
        assertAll(runs().values().stream().flatMap(List::stream).map(passage -> passage::find));
    }

    @ParameterizedTest
    @MethodSource("chosen")
    void anExampleGivesItsDocumentedFigures(String run) throws IOException {
        String[] words = (run + " ").split(" ", 4);
        Result result = Draft.runShipped(words[1], words[2], Pattern.compile("\\w+\\.csv(\\.gz)?").matcher(words[3])
                .replaceAll(file -> Matcher.quoteReplacement(
                        Expect.shared("data/" + words[1] + "/" + file.group()).toString())));
        List<String> misses = new ArrayList<>();
        for (Passage passage : runs().get(run)) {
            misses.addAll(passage.misses(result, System.getenv("FLOC_REWRITE") != null));
        }
        assertEquals(List.of(), misses, run);
    }

    @Test
    void aFigureThatIsOffIsFoundAndCorrectedWithAsManyDigits(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), "| Dry | 3 | 16,150 | 0.47\n% |");
        Passage passage = new Passage(page, "| Dry | # | {a} | {100 * b} % |");
        Result.Builder result = new Result.Builder().metric("a", 16_159, "").metric("b", 0.00461, "");
        assertEquals(List.of(), passage.misses(result.build(null), false));
        result.metric("a", 16_168, "").metric("b", 0.0045, "");
        assertEquals(2, passage.misses(result.build(null), true).size());
        assertEquals("| Dry | 3 | 16,170 | 0.45\n% |", Files.readString(page));
    }
}

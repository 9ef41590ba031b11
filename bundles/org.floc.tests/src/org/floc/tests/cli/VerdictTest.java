package org.floc.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import org.floc.api.result.Result;
import org.floc.api.result.Verdict;
import org.floc.api.result.Verdict.Status;
import org.floc.engine.Judgement;
import org.floc.model.io.PlantFiles;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the command line and the report say of the permit. */
class VerdictTest {
    @TempDir
    Path folder;

    /** Runs a chemostat on ASM1, which carries no phosphorus and removes most of 40 kg/d of COD. */
    private Outcome run(String limits, String... options) throws IOException {
        Draft draft = new Draft(folder, "asm1").add("Influent", "sewer", "flow=100 cod=400 tn=40")
                .add("ContinuousReactor", "tank", "volume=1000 aeration=ideal").add("Outfall", "river", "")
                .link("sewer>tank tank>river");
        Path file = folder.resolve("plant.floc");
        PlantFiles.save(draft.toCase().withStudy("steady", Map.of()).with(Draft.pairs(limits)).plant(), file);
        return Outcome.floc(Stream.concat(Stream.of("run", file, "--out", folder), Stream.of(options)).toArray())
                .done();
    }

    private String page() throws IOException {
        return Files.readString(folder.resolve("report.html"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"permit.TN=50|met|met", "permit.TN=1|broken|broken",
        "permit.TN=1 permit.TP=1|broken|broken", "permit.TN=50 permit.TP=1|partly judged|open",
        "permit.TP=1|not judged|open", "''|not applicable|aside", "permit.COD.removal=99|broken|broken",
        "permit.COD.removal=10 permit.COD.load=40|met|met"})
    void theSummaryTheJsonAndTheReportHaveOneVerdict(String limits, String status, String style) throws IOException {
        JsonObject verdict = run(limits, "--json").object().getAsJsonObject("verdict");
        String headline = verdict.get("headline").getAsString();
        assertEquals(status, verdict.get("status").getAsString());
        assertEquals(headline, run(limits).out().lines().skip(2).findFirst().orElseThrow());
        Outcome.assertHolds(page().replace("\n", ""), "class=\"banner " + style + "\"><b>" + headline);
    }

    @Test
    void anUnjudgedLimitHasAReasonAndNoValue() throws IOException {
        Outcome outcome = run("permit.TN=50 permit.TP=1", "--json");
        assertEquals(Set.of("TN"), Outcome.by("quantity", outcome.object().get("limits")).keySet());
        JsonObject open = Outcome.by("quantity", outcome.object().get("unjudged")).get("TP");
        assertFalse(open.has("value"));
        assertEquals(1, outcome.err().lines().filter(line -> line.contains(open.get("reason").getAsString())).count());
        assertTrue(run("permit.TP=1").out().lines().anyMatch(line -> line.matches(" +TP +- +NOT JUDGED against 1")));
    }

    @Test
    void aLoadAndARemovalHaveTheirOwnUnitsAndSense() throws IOException {
        String limits = "permit.COD.removal=99 permit.COD.load=40";
        List<String> lines = run(limits).out().lines().toList();
        assertTrue(lines.stream().anyMatch(line -> line.matches(" +COD removal .* % +BELOW +99")), lines::toString);
        assertTrue(lines.stream().anyMatch(line -> line.matches(" +COD load .* kg/d +within 40")), lines::toString);
        assertTrue(lines.stream().anyMatch(line -> line.matches(" +COD +[\\d.]+ g/m³")), lines::toString);
        Outcome.assertHolds(page(), "≥ 99 %", "≤ 40 kg/d");
    }

    /** Without a return, the sludge stays as long as the water: 1000 m³ over 100 m³/d. */
    @Test
    void theEngineersFiguresAreShownWithWhatTheyInclude() throws IOException {
        String summary = run("").out().replaceAll("\\s+", " ");
        Outcome.assertHolds(summary, "Process Sludge age 10 d Aerobic sludge age 10 d", "Retention time 240 h",
                "Removal of COD", "Energy per m³", "Cost is that of this electricity alone.");
        assertFalse(summary.contains("Removal of P"));
        Outcome.assertHolds(page(), "Aerobic sludge age", "Cost is that of this electricity alone.");
    }

    @Test
    void aSolversOwnReasonsTakeTheTickAway() {
        Judgement kept = new Judgement(List.of(), List.of(),
                List.of(new Judgement.Verdict("TN", 5, 10, Optional.empty())));
        Function<UnaryOperator<Result.Builder>, Result> with =
                addition -> addition.apply(new Result.Builder().judgement(kept)).build(null);
        assertEquals(new Verdict(Status.MET, "The permit is met.", List.of("So.")),
                with.apply(result -> result.basis("So.")).verdict());
        assertEquals(Status.PARTLY_JUDGED, with.apply(result -> result.doubt("So.")).verdict().status());
        assertEquals(Status.BROKEN, with.apply(result -> result.breach("So.").doubt("And so.")).verdict().status());
        assertEquals(Status.PARTLY_JUDGED, with.apply(result -> result).unfinished().verdict().status());
    }
}

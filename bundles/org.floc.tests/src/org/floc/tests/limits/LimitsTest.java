package org.floc.tests.limits;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.Catalog;
import org.floc.api.study.StudyRunner;
import org.floc.data.Heap;
import org.floc.data.InputException;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Tolerance;
import org.floc.model.io.PlantFiles;
import org.floc.model.validation.PlantValidator;
import org.floc.model.validation.Problem;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static final String HEAD = "<floc:Plant xmlns:floc=\"urn:floc:plant\" format=\"1\">\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"Mixer, 1000, elements", "ContinuousReactor, 200, tanks", "Settler, 200, tanks"})
    void aPlantWithOneElementTooManyGetsOneMessage(String kind, int most, String things) {
        Draft draft = new Draft(folder, "asm1");
        IntStream.range(0, most).forEach(i -> draft.add(kind, "e" + i, ""));
        assertTrue(problems(draft).stream().noneMatch(text -> text.contains("over the limit")));
        List<String> problems = problems(draft.add(kind, "last", ""));
        assertEquals(1, problems.size());
        assertTrue(problems.getFirst().matches(".*" + (most + 1) + " " + things + ".* limit of " + most + "\\. .*"),
                problems::toString);
    }

    @Test
    void anOverrideCannotTakeACyclePastItsLimit() {
        Expect.fails(InputException.class, () -> StudyRunner.run(Draft.example("sbr-reference", "", "")
                .with(Map.of("sbr.phases", "mix duration=1; ".repeat(201))), Monitor.NONE),
                "sbr: its 201 phases", "limit of 200");
    }

    @Test
    void anOutsizedPlantFileIsRefusedAtItsLine() throws IOException {
        refused(HEAD + "<links/>\n".repeat(100_000), "line 100001: ", "limit of 100000 tags");
        refused(HEAD + "<studies name=\"" + "x".repeat(100_001) + "\"/>", "line 2: name ", "limit of 100000");
        refused(HEAD + "<studies>\n".repeat(50_000), "line 3: ", "Study has no <studies>");
        Path large = folder.resolve("large.floc");
        try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
            sparse.setLength((20 << 20) + 1);
        }
        Expect.fails(InputException.class, () -> PlantFiles.load(large), "large.floc", "20 MB");
    }

    @Test
    void theLongestChainOfTermsCompiles() {
        String chain = IntStream.range(1, 2000).mapToObj(i -> "t" + i + " = M(t" + (i - 1) + ", 1) + 1\n")
                .collect(Collectors.joining("", "[terms]\nt0 = A\n", ""));
        Draft draft = new Draft(folder, Draft.SIMPLE.replace("k * A", "A * t1999") + chain)
                .add("Influent", "sewer", "flow=1000 A=100").add("ContinuousReactor", "tank", "volume=1000")
                .add("Outfall", "river", "").link("sewer>tank tank>river");
        // The chain ends at the fixed point of t / (t + 1) + 1, which is the golden ratio.
        Expect.near(100 / (1 + (1 + Math.sqrt(5)) / 2), draft.run("steady", ""), "final.tank.A", 1e-5);
    }

    @Test
    void rowsAtChangesOfPhaseEndAtTheirLimitWhileThePhasesGoOn() {
        Flowsheet flowsheet = Draft.example("sbr-reference", "", "").plant().flowsheet(warning -> { });
        Simulation simulation = flowsheet.start(Catalog.INTEGRATORS.get("auto").create(), Tolerance.of(1e-3),
                loop -> null, 1, Monitor.NONE);
        Recording recording = simulation.record(1);
        List<Double> ends = new ArrayList<>();
        recording.limitChanges(4L * flowsheet.probes().size(), ends::add);
        simulation.advance(2);
        assertEquals(1, ends.size());
        assertArrayEquals(new double[] {1, 2},
                Arrays.stream(recording.series().times()).filter(day -> day > ends.getFirst()).toArray(), 0.011);
        assertEquals(2, recording.phases().getLast().end(), 1e-9);
    }

    @Test
    void anInfluentWhoseRowsAllHaveOneTimeHasAMean() {
        Draft draft = new Draft(folder, Draft.SIMPLE);
        draft.add("Influent", "sewer", "series=" + draft.file("jump.csv", "time [d],Q [m3/d]\n0,100\n0,200") + " A=5")
                .add("Outfall", "river", "").link("sewer>river");
        Expect.near(5, draft.run("steady", ""), "effluent.A", 1e-9);
    }

    @Test
    void aFileThatDoesNotFitTheHeapIsNamed() {
        Expect.fails(InputException.class, () -> Heap.reading(Path.of("year.csv"), () -> new long[Integer.MAX_VALUE]),
                "year.csv does not fit", "-Xmx");
    }

    private List<String> problems(Draft draft) {
        return PlantValidator.validate(draft.plant(), folder).stream().map(Problem::text).toList();
    }

    private static void refused(String text, String... parts) {
        Expect.fails(InputException.class, () -> PlantFiles.parse(text, "my.floc"), parts);
    }
}

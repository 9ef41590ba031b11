package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.sdk.Contract;
import org.floc.sdk.Scaffold;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.osgi.framework.BundleException;

/** Builds the plug-ins of docs/plug-ins.md from the page itself. */
@Isolated
class GuideTest {
    private static final Pattern FILE = Pattern.compile("^`([^`\n]+)`:\n\n```\\w*\n(.*?)^```",
            Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern NEW = Pattern.compile("^    floc new (\\w+) (\\S+)$", Pattern.MULTILINE);

    @TempDir
    static Path folder;
    private static Project guide;

    @BeforeAll
    static void build() throws IOException {
        guide = new Project(folder);
        String page = Files.readString(Path.of(System.getProperty("floc.root"), "docs", "plug-ins.md"));
        List<MatchResult> projects = NEW.matcher(page).results().toList();
        for (MatchResult command : projects) {
            Scaffold.write(command.group(1), folder.resolve(command.group(2)));
        }
        for (MatchResult file : FILE.matcher(page).results().toList()) {
            guide.write(file.group(1), file.group(2));
        }
        for (MatchResult command : projects) {
            new Project(folder.resolve(command.group(2))).load();
        }
    }

    @AfterAll
    static void unload() throws BundleException {
        guide.unload();
    }

    @Test
    void theSimplexFindsTheOptimumOnALimit() {
        // A = 30 / (1 + k V / Q) must be at least 6, so the most B is 24.
        Result result = StudyRunner.run(simplex("study.evaluations=120"), Monitor.NONE);
        Expect.near(24, result, "final.tank.B", 2e-3);
        assertEquals(4, result.metric("picked.kinetics.k").orElseThrow()
                * result.metric("picked.tank.volume").orElseThrow() / 1000, 0.04);
        assertEquals(List.of("tank.volume", "kinetics.k"), List.copyOf(result.changes().keySet()));
        assertEquals(1, result.fronts().size());
    }

    @Test
    void theBudgetEndsTheSimplex() {
        double evaluations = StudyRunner.run(simplex("study.evaluations=6"), Monitor.NONE).metric("evaluations")
                .orElseThrow();
        assertTrue(evaluations == 6 || evaluations == 7, "a last list may go beyond it: " + evaluations);
    }

    @Test
    void theSimplexHasItsSettingAndRefusesAFront() {
        Result one = StudyRunner.run(simplex("study.evaluations=3 study.nelder-mead.size=0.1"), Monitor.NONE);
        Result other = StudyRunner.run(simplex("study.evaluations=3 study.nelder-mead.size=0.15"), Monitor.NONE);
        assertNotEquals(one.changes(), other.changes());
        Expect.fails(InputException.class, () -> StudyRunner.run(simplex("study.objectives=energy,final.tank.A"),
                Monitor.NONE), "nelder-mead searches for one objective");
    }

    @Test
    void theLadderDoublesTheTankUntilItsSteadyStateIsLowEnough() {
        // 30 / (1 + 2 V / 1000) is 10, 6 and then 3.33.
        Result result = StudyRunner.run(ladder(), Monitor.NONE);
        assertEquals(Map.of("tank.volume", "4000"), result.changes());
        Expect.near(30 / 9.0, result, "final.tank.A", 1e-3);
    }

    @Test
    void theLadderAndTheSimplexKeepTheContract() {
        for (Request request : List.of(ladder(), simplex("study.evaluations=10"))) {
            assertEquals(List.of(), Contract.check(request, Map.of(), Monitor.NONE).stream()
                    .flatMap(clause -> clause.breaches().stream()).toList());
        }
    }

    @Test
    void theExecutorGivesWhatTheLocalOneGives() {
        Map<String, String> settings = Map.of("values", "tank.volume: 500, 2000", "metrics", "final.tank.A");
        assertEquals(StudyRunner.run(guide.batch("sweep", settings, "local"), Monitor.NONE).tables(),
                StudyRunner.run(guide.batch("sweep", settings, "gentle"), Monitor.NONE).tables());
    }

    @Test
    void theControllerLeavesTheOffsetOfProportionalControl() {
        // 10 (2 - S) (8 - S) = S: the air brings what the water carries off.
        Expect.near((101 - Math.sqrt(101 * 101 - 6400)) / 20,
                guide.controlled("proportional").run("dynamic", "study.days=1"), "final.tank.S_O", 1e-4);
    }

    @Test
    void theIntegratorFollowsAWashIn() {
        Result result = guide.tank(Draft.SIMPLE).run("dynamic",
                "study.days=0.5 study.integrator=heun study.tolerance=1e-5");
        Expect.near(30 / 3.0 * (1 - Math.exp(-3 * 0.5)), result, "final.tank.A", 1e-4);
        Expect.balanced(result);
    }

    @Test
    void theKineticModelRemovesTwoThirdsOfTheDrug() {
        Expect.near(0.003 / (1 + 2), guide.tank("asm1-drug").run("dynamic", "study.days=6"), "final.tank.S_D", 1e-3);
    }

    private static Request ladder() {
        return guide.batch("ladder", Map.of("path", "tank.volume", "figure", "final.tank.A", "target", "4"), "local");
    }

    private static Request simplex(String overrides) {
        return guide.batch("optimise", Map.of("algorithm", "nelder-mead", "objectives", "max final.tank.B",
                "variables", "tank.volume: 200..4000; kinetics.k: 0.5..5", "constraints", "final.tank.A >= 6"), "local")
                .with(Stream.of(overrides.split(" ")).map(pair -> pair.split("="))
                        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }
}

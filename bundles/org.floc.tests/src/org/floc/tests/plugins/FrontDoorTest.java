package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.result.Result;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.sdk.Contract;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;

/** One plug-in whose solvers and search methods use a job well and badly. Each entry is named after what it does. */
@Isolated
class FrontDoorTest {
    private static final String CODE = """
            import java.util.*;
            import org.floc.api.*;
            import org.floc.api.batch.*;
            import org.floc.api.result.*;
            import org.floc.api.study.*;
            import org.eclipse.core.runtime.*;

            public class Door implements Solver, SearchMethod, IExecutableExtension {
                String id;

                public void setInitializationData(IConfigurationElement entry, String name, Object data) {
                    id = entry.getAttribute("id");
                }

                public List<Setting> settings() {
                    if (id.equals("formless")) throw new IllegalStateException("out of luck");
                    return List.of(Setting.text("path", "tank.volume", "A path."),
                            Setting.text("figure", "final.tank.A", "A figure.").when("path!=none"),
                            Setting.text(id.equals("nested") ? "solver" : "note", "", "A word."));
                }

                public void solve(Job job, Result.Builder result) {
                    Batch batch = new Batch(2, i -> new Run("steady", Map.of()), Keep.ALL_METRICS);
                    result.metric("done", 1, "");
                    switch (id) {
                        case "volumes" -> {
                            String path = job.settings().text("path");
                            List<Evaluation> all = job.evaluate(
                                    List.of(Map.of(path, 500), Map.of(path, -1), Map.of(path, "2000 m3")));
                            for (int i = 0; i < 3; i++) {
                                result.metric("A" + i, all.get(i).figure(job.settings().text("figure")).orElse(-1), "");
                            }
                        }
                        case "hopeless" -> result.metric("best", job.evaluate(Map.of("tank.volume", -1))
                                .figure("EQI").orElse(Double.POSITIVE_INFINITY), "");
                        case "nested" -> result.warn(job.settings().text("solver"));
                        case "silent" -> batch.run(job, result, (outcome, i) -> { });
                        case "whole" -> batch.run(job, result, job.monitor(), (outcome, i) -> { });
                        default -> {
                            for (int round = 1; round <= 3; round++) {
                                batch.run(job, result, id.equals("sawing") ? job.monitor() : job.monitor().quiet(),
                                        (outcome, i) -> { });
                                job.monitor().progress(round / 3.0, "");
                            }
                        }
                    }
                }

                public void search(SearchProblem problem) {
                    switch (id) {
                        case "nan" -> problem.evaluate(new double[] {Double.NaN});
                        case "vandal" -> {
                            Scored scored = problem.evaluate(new double[] {1e9});
                            scored.point()[0] = 7;
                            scored.objectives()[0] = -7;
                        }
                        default -> { }
                    }
                }
            }
            """;

    @TempDir
    static Path folder;
    private static Project door;

    @BeforeAll
    static void build() throws IOException {
        door = new Project(folder).write("src/Door.java", CODE)
                .write("META-INF/MANIFEST.MF", "Bundle-ManifestVersion: 2\nBundle-SymbolicName: org.example.door"
                        + ";singleton:=true\nRequire-Bundle: org.floc.api, org.eclipse.core.runtime")
                .write("plugin.xml", "<plugin>"
                        + entries("solvers", "volumes hopeless nested silent whole sawing rounds")
                        + entries("searchMethods", "formless nan vandal idle") + "</plugin>");
        door.load();
    }

    private static String entries(String point, String ids) {
        return Stream.of(ids.split(" ")).map(id -> "<entry id='" + id + "' class='Door'/>")
                .collect(Collectors.joining("", "<extension point='org.floc.api." + point + "'>", "</extension>"));
    }

    @AfterAll
    static void unload() throws BundleException {
        door.unload();
    }

    @Test
    void candidatesAreEvaluatedInOrderAndInMemoryAndTheirFailuresAreNamed(@TempDir Path own) {
        Result result = StudyRunner.run(new Project(own).batch("volumes", Map.of(), "local"), Monitor.NONE);
        Expect.near(30 / (1 + 2 * 0.5), result, "A0", 1e-4);
        assertEquals(-1, result.metric("A1").orElseThrow());
        Expect.near(30 / (1 + 2 * 2.0), result, "A2", 1e-4);
        assertTrue(result.warnings().stream().anyMatch(warning -> warning.startsWith("1 of 3 candidates")
                && warning.contains("volume")), result.warnings()::toString);
        assertFalse(Files.exists(own.resolve("batches")));
    }

    @ParameterizedTest
    @CsvSource({"path, tank.volum, tank.volume", "figure, final.tank.AA, final.tank.A"})
    void aMistypedNameEndsTheStudy(String setting, String typed, String meant) {
        Expect.fails(InputException.class, () -> run("volumes", Map.of(setting, typed)), typed, "\"" + meant + "\"");
    }

    @Test
    void aSolverThatFailsOverItsCandidatesIsToldWhyTheyFailed() {
        Expect.fails(SimulationException.class, () -> run("hopeless", Map.of()), "1 of 1 candidates", "volume");
    }

    @Test
    void aSolversOwnSettingNamedSolverKeepsItsPath() {
        Result result = StudyRunner.run(door.batch("nested", Map.of(), "local").with(Map.of("study.solver", "steady")),
                Monitor.NONE);
        assertEquals("nested", result.provenance().solver());
        assertTrue(result.warnings().contains("steady"));
    }

    @ParameterizedTest
    @CsvSource({"silent, Only its batches", "sawing, starts again", "whole, ''", "rounds, ''"})
    void theProgressOfAnInnerBatchIsNotTheSolvers(String solver, String breach) {
        String breaches = Contract.check(door.batch(solver, Map.of(), "local"), Map.of(), Monitor.NONE).stream()
                .filter(clause -> "progress".equals(clause.name())).flatMap(clause -> clause.breaches().stream())
                .collect(Collectors.joining());
        assertTrue(breach.isEmpty() ? breaches.isEmpty() : breaches.contains(breach), breaches);
    }

    @Test
    void aSearchMethodCannotLeaveTheBoundsOrSpoilWhatItHasFound() {
        Result result = search("vandal");
        assertEquals(Map.of("tank.volume", "2000"), result.changes());
        Expect.near(30 / (1 + 2 * 2.0), result, "picked.final.tank.A", 1e-4);
    }

    @Test
    void aFaultySearchMethodIsNamedOnlyToThoseWhoChooseIt() {
        Expect.fails(InputException.class, () -> search("formless"), "org.example.door", "out of luck");
        Expect.fails(SimulationException.class, () -> search("nan"), "org.example.door", "NaN");
        Expect.fails(SimulationException.class, () -> search("idle"), "idle tried no candidate");
    }

    @Test
    void theSettingsOfASearchMethodActOnlyUnderItAndKeepTheirConditions() {
        Setting figure = Catalog.SOLVERS.get("optimise").create().settings().stream()
                .filter(setting -> "idle.figure".equals(setting.name())).findFirst().orElseThrow();
        assertTrue(figure.ignoredBecause(Map.of("algorithm", "idle", "idle.path", "some")).isEmpty());
        assertTrue(figure.ignoredBecause(Map.of("algorithm", "idle", "idle.path", "none")).isPresent());
        assertTrue(figure.ignoredBecause(Map.of("algorithm", "nsga2", "idle.path", "some")).isPresent());
    }

    private static Result search(String method) {
        return run("optimise", Map.of("algorithm", method, "variables", "tank.volume: 500..2000", "objectives",
                "final.tank.A"));
    }

    private static Result run(String solver, Map<String, String> settings) {
        return StudyRunner.run(door.batch(solver, settings, "local"), Monitor.NONE);
    }
}

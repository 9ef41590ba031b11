package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.floc.api.Catalog;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Monitor;
import org.floc.model.meta.Range;
import org.floc.sdk.Contract;
import org.floc.sdk.Scaffold;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.BundleException;

/** The scripts of a new project are run by releng/test-archive, against the archive itself. */
@Isolated
class ScaffoldTest {
    private static final Pattern EXPECTED = Pattern.compile("--expect (\\S+)=(\\S+)\\.\\.(\\S+)");

    @TempDir
    Path folder;

    static List<String> kinds() {
        return Scaffold.kinds();
    }

    @AfterEach
    void unload() throws BundleException {
        new Project(folder).unload();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aNewProjectBuildsAndGivesTheAnswerThatItsTestExpects(String kind) throws IOException {
        Path project = folder.resolve("first try");
        Scaffold.write(kind, project);
        new Project(project).load();
        PlantCase plant = PlantCase.load(project.resolve("plant.floc"));
        assertEquals(List.of(), PlantCheck.check(plant.plant(), project));
        assertEquals(List.of(), StudyRunner.run(Request.of(plant, ""), Monitor.NONE).warnings());
        Map<String, Range> expected = EXPECTED.matcher(Files.readString(project.resolve("test"))).results()
                .collect(Collectors.toMap(each -> each.group(1),
                        each -> Range.between(Double.parseDouble(each.group(2)), Double.parseDouble(each.group(3)))));
        assertTrue(!expected.isEmpty() && Files.isExecutable(project.resolve("test")));
        assertEquals(List.of(), Contract.check(Request.of(plant, ""), expected, Monitor.NONE).stream()
                .flatMap(clause -> clause.breaches().stream()).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "NelderMead, nelder-mead, neldermead.NelderMeadSolver", "my solver, my-solver, mysolver.MySolver",
        "solver, my-solver, mysolver.MySolver", "steady, my-steady, mysteady.MySteadySolver",
        "class, my-class, myclass.MyClassSolver", "2nd <try> & $1, my-2nd-try-1, my2ndtry1.My2ndTry1Solver",
        "+++, my-solver, mysolver.MySolver", "plan/src/.., my-plan, myplan.MyPlanSolver"})
    void anyFolderGivesValidNames(String name, String id, String type) throws IOException {
        Path project = folder.resolve(name).normalize();
        Files.createDirectories(project.resolve("src"));
        assertEquals(id, Scaffold.write("solver", folder.resolve(name)));
        assertTrue(Files.exists(project.resolve("src/org/example/" + type.replace('.', '/') + ".java")));
        new Project(project).load();
        assertEquals("org.example." + type.split("\\.")[0], Catalog.SOLVERS.get(id).plugin());
        assertEquals(2, Catalog.SOLVERS.get(id).create().settings().size());
    }
}

package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.batch.Execution;
import org.floc.api.result.Result;
import org.floc.api.study.Overrides;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.examples.Examples;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.model.io.PlantFiles;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Range;
import org.floc.model.symbol.Ink;
import org.floc.model.validation.Problem;
import org.floc.report.Report;
import org.floc.sdk.Scaffold;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;

/** Builds the sand filter of docs/unit-plug-ins.md from the page itself. */
@Isolated
class UnitGuideTest {
    private static final Pattern FILE = Pattern.compile("^`([^`\n]+)`:\n\n```\\w*\n(.*?)^```",
            Pattern.MULTILINE | Pattern.DOTALL);

    @TempDir
    static Path folder;
    private static Project filter;

    @BeforeAll
    static void build() throws IOException {
        filter = new Project(folder.resolve("sand-filter"));
        Scaffold.write("unit", filter.folder());
        String page = Files.readString(Path.of(System.getProperty("floc.root"), "docs", "unit-plug-ins.md"));
        for (MatchResult file : FILE.matcher(page).results().toList()) {
            new Project(folder).write(file.group(1), file.group(2));
        }
        filter.load();
    }

    @AfterAll
    static void unload() throws BundleException {
        filter.unload();
    }

    private static PlantCase guides() {
        return PlantCase.load(filter.folder().resolve("plant.floc"));
    }

    private static Result run(PlantCase plant, String overrides) {
        return StudyRunner.runForUser(Request.of(plant, "").with(Draft.pairs(overrides)), Monitor.NONE, soFar -> { },
                job -> List.of());
    }

    private static List<String> problems(Plant plant) {
        return PlantCheck.check(plant, folder).stream().map(Problem::text).toList();
    }

    /** The guide's plant file as Floc saves it, with one piece replaced. */
    private static String savedWith(String piece, String replacement) {
        String text = PlantFiles.text(guides().plant());
        assertTrue(text.contains(piece), text);
        return text.replace(piece, replacement);
    }

    @Test
    void theFilterPartsTheSolidsLiftsItsFeedAndBalances() {
        assertEquals(List.of(), problems(guides().plant()));
        Result result = run(guides(), "");
        Expect.near(24 * 0.2 / 0.96, result, "effluent.X_I", 1e-6);
        Expect.near(24 * 0.8 / 0.04, result, "final.sludge.X_I", 1e-6);
        Expect.near(4800.0 / 24 / 25, result, "final.filter.rate", 1e-9);
        Expect.near(4800 * 1.5 * 9.81 / 3600 / 0.7, result, "energy", 1e-6);
        Expect.balanced(result);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void itsAttributesAreSetCheckedAndNamedLikeAnyOthers() {
        Expect.near(24 * 0.1 / 0.96, run(guides(), "filter.capture=90"), "effluent.X_I", 1e-6);
        Expect.warns(run(guides(), "filter.fastest=120 m/d"), "it filters too fast");
        Expect.warns(run(guides(), "filter.pumped=no filter.head=3"), "filter.head has no effect, because pumped is");
        assertTrue(assertThrows(InputException.class, () -> run(guides(), "filter.area=-1")).getMessage()
                .contains("filter: area is -1 m², but must be above 0"));
        assertEquals(Range.between(0, 100), guides().quantity("filter.capture").range());
    }

    @Test
    void aNewFilterIsLinkedBehindAWholePlantAndSendsItsBackwashToTheFront() {
        Plant plant = Examples.named("bsm1").plant();
        Element unit = Kinds.create(Kinds.find("sand-filter").orElseThrow());
        unit.setId("filter");
        unit.setName("filter");
        plant.getElements().add(unit);
        Link clear = new Wiring(plant).at(Plants.element(plant, "settler").orElseThrow(), "overflow").getFirst();
        Plants.link(plant, unit, "out", clear.getTarget(), "in");
        Plants.link(plant, unit, "backwash", Plants.element(plant, "tank1").orElseThrow(), "in");
        clear.setTarget(unit);
        Result result = run(PlantCase.of(plant, folder).withStudy("steady", Map.of()), "filter.area=100");
        Expect.near(0.2 / 0.96 * result.metric("final.settler.overflow.TSS").orElseThrow(), result, "effluent.TSS",
                1e-6);
        Expect.balanced(result);

        new Wiring(plant).pipesOutOf(Plants.element(plant, "waste").orElseThrow()).getFirst().setTarget(unit);
        clear.setTarget(Plants.all(plant, Outfall.class).getFirst());
        assertTrue(problems(plant).toString().contains("filter: it is fed with sludge"), problems(plant)::toString);
    }

    @Test
    void theReportDrawsItsSymbolAndListsItsValues() {
        Request request = Request.of(guides(), "");
        String page = new Report(request, StudyRunner.run(request, Monitor.NONE), List.of()).html();
        assertEquals(15, page.split("fill=\"#%06x\"".formatted(Ink.BLANKET.light())).length - 2,
                "the grains, beside the heap in the outfall");
        for (String text : List.of("<h3>Sand filter</h3>", "Wash share", ">25 m²</text>")) {
            assertTrue(page.contains(text), text);
        }
    }

    @Test
    void aBatchOnDiskVariesIt() {
        Plant plant = guides().plant();
        plant.getStudies().addAll(guides().withStudy("sweep", Map.of("study", "day", "values",
                "filter.capture: 50, 75", "metrics", "effluent.X_I")).plant().getStudies());
        Result result = StudyRunner.run(Request.of(PlantCase.of(plant, folder), "sweep")
                .on(new Execution("local", folder.resolve("batches"), OptionalInt.empty(), List.of())), Monitor.NONE);
        List<List<Object>> rows = result.tables().values().iterator().next().rows();
        assertEquals(2, rows.size());
        for (List<Object> row : rows) {
            assertEquals(24 * (1 - (double) row.get(0) / 100) / 0.96, (double) row.get(1), 1e-5);
        }
    }

    @Test
    void itIsSavedWithEveryValueAndItsComments() {
        String text = savedWith("    <settings name=\"area\"", "    <!-- measured -->\n    <settings name=\"area\"");
        Plant plant = PlantFiles.parse(text, "");
        assertTrue(EcoreUtil.equals(guides().plant(), plant));
        assertEquals(text.lines().map(String::strip).sorted().toList(),
                PlantFiles.text(plant).lines().map(String::strip).sorted().toList());
        assertTrue(text.contains("<settings name=\"pumped\" value=\"true\"/>"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name="head" value="1.5"  | name="depth" value="2 m" | has no setting "depth"  | filter.depth=
            name="head" value="1.5"  | name="head" value="high" | "high" is not a number  | filter.head=1.5
            """)
    void aSettingThatThisVersionCannotTakeIsKeptAndNamed(String piece, String other, String named, String mended) {
        String text = savedWith(piece, other);
        Plant plant = PlantFiles.parse(text, "");
        assertTrue(PlantFiles.text(plant).contains(other));
        assertEquals(1, problems(plant).size(), problems(plant)::toString);
        assertTrue(assertThrows(InputException.class, () -> run(PlantCase.of(plant, folder), "")).getMessage()
                .contains(named));
        Expect.near(5, run(PlantCase.of(plant, folder), mended), "effluent.X_I", 1e-6);
        Overrides.apply(plant, folder, Draft.pairs(mended));
        assertFalse(PlantFiles.text(plant).contains(other));
    }

    @Test
    void aPlantWhoseKindIsNotInstalledSaysSoAndIsSavedWhole() {
        String text = savedWith("kind=\"sand-filter\"", "kind=\"cloth-filter\"");
        Plant plant = PlantFiles.parse(text, "");
        assertEquals(text, PlantFiles.text(plant));
        assertEquals(1, problems(plant).size(), problems(plant)::toString);
        assertTrue(problems(plant).getFirst().startsWith("filter: its kind of unit, \"cloth-filter\", is not inst"));
        assertThrows(InputException.class, () -> run(PlantCase.of(plant, folder), ""));
        assertEquals(3, new Wiring(plant).pipes().size());

        Overrides.apply(plant, folder, Draft.pairs("filter.capture=90 filter.name=cloth"));
        Plant again = PlantFiles.parse(PlantFiles.text(plant).replace("cloth-filter", "sand-filter"), "");
        Result result = run(PlantCase.of(again, folder), "");
        Expect.near(2.5, result, "effluent.X_I", 1e-6);
        Expect.near(8, result, "final.cloth.rate", 1e-9);
    }
}

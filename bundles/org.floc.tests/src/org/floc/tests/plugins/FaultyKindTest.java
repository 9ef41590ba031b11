package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.Dropins;
import org.floc.api.result.Result;
import org.floc.api.study.NamedFiles;
import org.floc.api.study.Overrides;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Plant;
import org.floc.model.PluginUnit;
import org.floc.model.flow.Wiring;
import org.floc.model.io.PlantFiles;
import org.floc.model.kind.AttributeValues;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.Kinds;
import org.floc.sdk.PluginBuild;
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

/** A third party's kind that is at fault is named, and takes nothing else with it. */
@Isolated
class FaultyKindTest {
    private static final String TYPE = "UnitType.named(\"Box\", \"\").inlet(\"in\").outlet(\"out\")"
            + ".number(\"gain\", \"\", Range.atLeast(0), 1, \"\")";
    private static final String THROW = " { throw new IllegalStateException(\"slip\"); }";
    /** By id, the rest of the declaration of its type, and further methods. */
    private static final Map<String, List<String>> KINDS = Map.of(
            "reserved", List.of(".text(\"kind\", \"\")", ""),
            "astray", List.of("", "public Symbol symbol() { return Symbol.of(T, 40, 40, (s, l) -> { })"
                    + ".port(\"in\", 20, 20); }"),
            "pump", List.of("", ""),
            "caption", List.of("", "public String caption(Element e)" + THROW),
            "flows", List.of("", "public FlowRule flows(Element e) { return FlowRule.PASSES_ON.deciding(\"top\"); }"),
            "check", List.of("", "public void check(Element e, Wiring w, List<Problem> p)" + THROW),
            "unmoved", List.of(".control()", ""),
            "every", List.of(".control()"
                    + ".optionalNumber(\"cap\", \"kW\", Range.above(0), \"\").count(\"cells\", Range.between(1, 9), 2, "
                    + "\"\").choice(\"mode\", List.of(\"slow\", \"fast\"), \"\").file(\"curve\", \"\")"
                    + ".text(\"model\", \"\").text(\"temperature\", \"\")",
                    "public Optional<String> movable(Element e) { return Optional.of(\"gain\"); }"));
    private static final List<String> WARNINGS = new ArrayList<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws IOException {
        Project project = new Project(folder.resolve("boxes"));
        Scaffold.write("unit", project.folder());
        StringBuilder entries = new StringBuilder("<unit id=\"absent\" class=\"org.example.boxes.Absent\"/>"
                + "<unit id=\"twin\" class=\"org.example.boxes.BoxesUnit\"/>".repeat(2));
        for (String id : KINDS.keySet()) {
            entries.append("<unit id=\"%s\" class=\"org.example.boxes.K%1$s\"/>".formatted(id));
            project.write("src/org/example/boxes/K" + id + ".java", """
                    package org.example.boxes;
                    import java.util.*;
                    import org.eclipse.emf.ecore.EClass;
                    import org.floc.engine.unit.*;
                    import org.floc.model.Element;
                    import org.floc.model.flow.Wiring;
                    import org.floc.model.kind.*;
                    import org.floc.model.meta.Range;
                    import org.floc.model.symbol.Symbol;
                    import org.floc.model.validation.Problem;
                    public final class K%s implements UnitKind {
                        static final EClass T = %s%s.build();
                        public EClass type() { return T; }
                        public Unit create(UnitContext c) {
                            c.probe("twice", "", c.parameter("gain").times(2));
                            int slip = (int) c.number("gain");
                            if (slip == 11) c.state("cake", 1);
                            if (slip == 12) c.mixedVolume(1, c.sewage());
                            if (slip == 13) return port -> {
                                c.probe("A", "g/m3", c.parameter(5));
                                return c.feed().concentrations();
                            };
                            if (slip == 14) return create(c);
                            if (slip == 15) c.energy(EnergyUse.OTHER, c.parameter(Double.NaN));
                            return port -> c.feed().concentrations();
                        }
                        %s
                    }
                    """.formatted(id, TYPE, KINDS.get(id).getFirst(), KINDS.get(id).getLast()));
        }
        project.write("plugin.xml", "<plugin><extension point=\"org.floc.api.units\">" + entries
                + "</extension></plugin>");
        Dropins.load(List.of(PluginBuild.build(project.folder(), warning -> { }).getParent()), WARNINGS::add);
    }

    @AfterAll
    static void unload() throws BundleException {
        new Project(folder).unload();
        assertTrue(Kinds.find("every").isEmpty());
    }

    private static Draft draft(String kind) {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "A=10").add("Outfall", "out", "")
                .add("PluginUnit", "box", "").link("in>box box>out");
        ((PluginUnit) draft.plant().getElements().getLast()).setKind(kind);
        return draft;
    }

    private static Plant reread(Plant plant) {
        return PlantFiles.parse(PlantFiles.text(plant), "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            absent   | true  | org.example.boxes.Absent
            reserved | true  | the name kind is taken
            astray   | true  | the port in has no place of its own
            twin     | true  | both have the kind of unit "twin"
            caption  | false | IllegalStateException: slip
            check    | false | IllegalStateException: slip
            flows    | false | its flow rule names the port "top"
            unmoved  | false | movable names none
            """)
    void aFaultIsNamedWithItsPluginAndThePlantIsStillDrawn(String id, boolean showsAtLoading, String cause) {
        Plant plant = reread(draft(id).plant());
        String message = assertThrows(InputException.class,
                () -> PlantCase.of(plant, folder).flowsheet(warning -> { })).getMessage();
        assertTrue(message.startsWith("box: ") && message.contains(cause) && message.contains("org.example.boxes")
                && message.lines().count() == 1, message);
        assertEquals(showsAtLoading, WARNINGS.stream().anyMatch(text -> text.contains("\"" + id + "\"")));
        Element box = plant.getElements().getLast();
        ElementKind kind = Kinds.of(box);
        assertFalse(kind.symbol().shapes(kind.look(box, new Wiring(plant))).isEmpty());
        assertEquals(showsAtLoading ? "not installed" : "1", kind.caption(box));
    }

    private static Result run(String values) {
        Plant plant = reread(draft("every").plant());
        Overrides.apply(plant, folder, Draft.pairs(values));
        return StudyRunner.run(Request.of(PlantCase.of(plant, folder).withStudy("dynamic", Map.of("days", "1")), ""),
                Monitor.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            11 | no slope to cake
            12 | does not assemble its mixed volume
            13 | box.A has the name of another figure
            14 | StackOverflowError
            15 | NaN or infinity
            """)
    void aSlipInTheEquationsIsBlamedOnTheUnit(int slip, String cause) {
        String message = assertThrows(RuntimeException.class, () -> run("box.gain=" + slip)).getMessage();
        assertTrue(message.startsWith("box: ") && message.contains(cause), message);
    }

    @Test
    void aTextNamedModelNeedNotBeAKineticModel() {
        Plant plant = reread(draft("every").plant());
        Overrides.apply(plant, folder, Draft.pairs("box.model=XL200"));
        assertEquals(PlantCheck.kineticModel(plant, folder).name(),
                PlantCheck.kineticModel(plant.getElements().getLast(), folder).name());
        Expect.near(10, run("box.model=XL200 box.temperature=warm"), "final.box.A", 1e-9);
    }

    @Test
    void aBuiltInKindGivesWayToNoPlugin() {
        assertEquals(FlocPackage.Literals.PUMP, Kinds.find("pump").orElseThrow().type());
        assertTrue(WARNINGS.stream().anyMatch(text -> text.endsWith("\"pump\". Remove org.example.boxes.")));
    }

    @Test
    void everySortOfAttributeComesBackFromTheFile() {
        Draft draft = draft("every");
        Plant plant = reread(draft.plant());
        Overrides.apply(plant, folder, Draft.pairs("box.cap=1500 W box.cells=7 box.mode=FAST"));
        Plant again = reread(plant);
        assertTrue(EcoreUtil.equals(plant, again));
        AttributeValues values = new AttributeValues(again.getElements().getLast());
        assertEquals(List.of(1.5, 7.0, "fast", ""),
                List.of(values.number("cap"), values.number("cells"), values.text("mode"), values.text("curve")));
        Overrides.apply(again, folder, Draft.pairs("box.curve=gone.csv"));
        assertTrue(PlantCheck.check(again, folder).getFirst().text().contains("gone.csv is missing"));
        assertEquals(List.of(folder.resolve("gone.csv").toString()), NamedFiles.in(again).subList(1, 2));
    }

    @Test
    void aControllerMovesTheNumberThatTheKindNames() {
        Draft draft = draft("every").add("Sensor", "probe", "quantity=A")
                .add("Controller", "loop", "setPoint=20 gain=1 maximum=7")
                .link("in.probe>probe probe>loop loop>box.control");
        PlantCase plant = PlantCase.of(reread(draft.plant()), folder).withStudy("dynamic", Map.of("days", "1"));
        Expect.near(14, StudyRunner.run(Request.of(plant, ""), Monitor.NONE), "final.box.twice", 1e-9);
    }

    @Test
    void aPlantThatWasReadBeforeItsKindCameSaysToOpenItAgain() {
        assertTrue(PlantCheck.check(draft("every").plant(), folder).getFirst().text().endsWith("plant again."));
    }
}

package org.floc.tests.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.floc.api.study.PlantCheck;
import org.floc.data.Units;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.PhaseKind;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Port;
import org.floc.model.meta.Range;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Footprint;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shape;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.PlantValidator;
import org.floc.model.validation.Problem;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KindsTest {
    @TempDir
    Path folder;

    static List<EClass> types() {
        return Plants.kinds();
    }

    @ParameterizedTest
    @MethodSource("types")
    void aSymbolStaysInItsFootprintAndHasAPlaceForEachPort(EClass type) {
        Symbol symbol = Kinds.of(type).symbol();
        assertEquals(Optional.empty(), symbol.footprint().misplaced());
        assertEquals(Port.of(type), symbol.footprint().sockets().stream().map(Footprint.Socket::port).toList());
        for (PhaseKind phase : PhaseKind.VALUES) {
            List<Shape> shapes = symbol.shapes(Look.TYPICAL.doing(phase).filled(phase.ordinal() / 7.0));
            assertFalse(shapes.isEmpty());
            shapes.stream().flatMap(shape -> switch (shape) {
                case Shape.Area area -> area.contour().steps().stream();
                case Shape.Stroke line -> line.contour().steps().stream();
                case Shape.Letters letters -> Stream.of(new Contour.Step('M', letters.x(), letters.y()));
            }).map(Contour.Step::xy).filter(xy -> xy.length > 0).forEach(xy -> assertTrue(
                    Range.between(-1, symbol.width() + 1).contains(xy[xy.length - 2])
                            && Range.between(-1, symbol.height() + 1).contains(xy[xy.length - 1]), type.getName()));
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void aKindNamesWhatAControllerMovesIfItHasThePort(EClass type) {
        Element element = Kinds.create(Kinds.of(type));
        assertEquals(Port.find(element, Signals.CONTROL).isPresent(),
                Signals.findMovable(element).filter(Attribute::isNumber).isPresent());
    }

    @ParameterizedTest
    @CsvSource({"kWh/kg, 6000 Wh/kg, 6", "L/m2/h, 0.72 m3/m2/d, 30", "L/m2/h, 0.72 m/d, 30", "L/m3, 100 mL/m3, 0.1",
        "m3/d/kPa, 50000 m3/d/bar, 500", "L/m2/h/kPa, 200 L/m2/h/bar, 2", "kW/m2, 5 W/m2, 0.005"})
    void theUnitsOfTheSludgeLineConvert(String unit, String typed, double expected) {
        assertEquals(expected, Units.parse(typed, unit), 1e-9 * expected);
    }

    @Test
    void aSludgeLineIsValidAsItIsDrawn() {
        Draft draft = new Draft(folder, "asm1");
        Stream.of("influent", "bypass", "dosing-point", "primary-clarifier", "continuous-reactor", "thickener",
                "digester", "dewatering", "outfall", "outfall", "outfall").map(id -> Kinds.find(id).orElseThrow())
                .forEach(kind -> {
                    Element element = Kinds.create(kind);
                    element.setId(Plants.freeId(draft.plant(), kind.stem()));
                    element.setName(element.getId());
                    kind.prepare(element);
                    draft.plant().getElements().add(element);
                });
        for (String link : ("influent1>bypass1 bypass1.overflow>outfall1 bypass1>dose1 dose1>primary1 "
                + "primary1.overflow>basin1 basin1>outfall2 primary1.underflow>thickener1 thickener1.overflow>basin1 "
                + "thickener1.underflow>digester1 digester1>dewatering1 dewatering1.overflow>basin1 "
                + "dewatering1.underflow>outfall3").split(" ")) {
            Link drawn = draft.link(link).plant().getLinks().getLast();
            Kinds.of(drawn.getTarget()).adapt(drawn.getTarget(), drawn, new Wiring(draft.plant()));
        }
        assertEquals(List.of(), PlantValidator.validate(draft.plant(), folder));
        assertEquals(List.of(OutfallKind.OVERFLOW, OutfallKind.EFFLUENT, OutfallKind.SLUDGE),
                Plants.all(draft.plant(), Outfall.class).stream().map(Outfall::getKind).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Thickener        | solids=7             | If it is in per cent of dry solids, write 70000
            Dewatering       | solids=280           | write "280 kg/m3"
            Thickener        | capture=0.98         | If it is a share of 1, write 98
            PrimaryClarifier | share=0.007          | If it is a share of 1, write 0.7
            PrimaryClarifier | share=               | Give it a share, or put a pump
            Membrane         | recovery=0.2         | If it is a share of 1, write 20
            Membrane         | recovery=20 permeability=200 | L/m2/h/bar
            Bypass           | flow=100             | write "100 m3/h"
            Digester         | mixingPower=5        | write "5 W/m3"
            DosingPoint      | strength=400         | write "400 kg/m3"
            DosingPoint      | chemical=components  | it doses plain water
            """)
    void aSlipIsNamedOnce(String kind, String values, String words) {
        Draft draft = new Draft(folder, "asm1").add("Influent", "in", "").add(kind, "unit", values).link("in>unit");
        Port.of(draft.plant().getElements().getLast()).stream()
                .filter(port -> !port.inlet() && port.medium().isLiquid()).map(Port::name)
                .forEach(port -> draft.add("Outfall", port, "kind=sludge").link("unit." + port + ">" + port));
        assertOnly(words, PlantValidator.validate(draft.plant(), folder));
    }

    @Test
    void aProportionalDoseNeedsWaterThroughIt() {
        Draft draft = new Draft(folder, "asm1").add("Influent", "in", "").add("Outfall", "out", "")
                .add("DosingPoint", "dose", "pacing=proportional").link("in>out dose>out");
        assertOnly("port \"in\" is open. Put it into a pipe", PlantCheck.check(draft.plant(), folder));
    }

    @Test
    void sludgeThatAMembraneHoldsBackMustBeWasted() {
        Draft draft = new Draft(folder, "asm1").add("Influent", "in", "cod=400 tn=40").add("Outfall", "out", "")
                .add("ContinuousReactor", "tank", "").add("Membrane", "membrane", "recovery=20")
                .link("in>tank tank>membrane membrane.retentate>tank membrane.permeate>out");
        assertOnly("Lead a part of its retentate to an outfall", PlantCheck.check(draft.plant(), folder));
    }

    private static void assertOnly(String words, List<Problem> problems) {
        assertTrue(problems.size() == 1 && problems.getFirst().text().contains(words), problems::toString);
    }
}

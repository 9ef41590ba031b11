package org.floc.tests.inputs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.SimulationException;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.Diffuser;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Intake;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Sensor;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.tests.cycles.Basins;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Walks the metamodel. In each mode of its owner, a changed attribute changes the result or is named in a message. And
 * one of which it is said that it has no effect changes nothing.
 */
class EveryAttributeActsTest {
    /** What is not walked, by class or by attribute, and why. */
    private static final Map<String, String> EXEMPT = Map.ofEntries(
            Map.entry("name", "labels results"), Map.entry("description", "is for readers"),
            Map.entry("Note", "is drawn"), Map.entry("Placement", "is drawn"), Map.entry("BendPoint", "is drawn"),
            Map.entry("Link", "has only ports, and a wrong one is an error"),
            Map.entry("Study", "has only a solver, and a wrong one is an error"),
            Map.entry("NamedValue", "is an entry: IgnoredInputTest"),
            Map.entry("Assignment", "is an entry: EverySettingActsTest"),
            Map.entry("LibraryJob", "is read by schedules alone: IgnoredInputTest and RulesTest"),
            Map.entry("Logbook", "has only a file: LoggedValuesTest"),
            Map.entry("FileMapping", "answers what a file leaves open: IgnoredInputTest"),
            Map.entry("MappedColumn", "is held against the file's headers, and a wrong one is an error"));

    @TempDir
    static Path folder;

    private static List<Draft> plants() {
        Draft batch = Sketches.batch(folder, "fill level=90", "aerate duration=1", "mix duration=0.2", "waste share=2",
                "settle duration=0.5", "decant level=70");
        Sketches.stored(batch, "sbr.kla=200 permit.TN=10 in.weather=yes in.weather.start=2025-07-17 "
                + "in.weather.rainSpells=150");
        batch.plant().getTariff().getPeriods().add(FlocFactory.eINSTANCE.createTariffPeriod());
        batch.plant().getTariff().getPeriods().getFirst().setEnd(2);

        Draft blown = Sketches.stored(Sketches.batch(folder), "sbr.aeration=equipment sbr.kla=200 sbr.Fill.level=90")
                .add("Blower", "blower", "mode=modulating airFlow=4000 leastFlow=3000").add("Diffuser", "grid", "")
                .add("SurfaceAerator", "brush", "power=2").link("blower>grid grid>sbr.air brush>sbr.air");

        Draft main = Sketches.stored(Sketches.trains(folder),
                "north.aeration=equipment settler.area=30 north.initial.X_M=900")
                .add("Blower", "turbo", "mode=modulating airFlow=300").add("Header", "main", "")
                .add("Diffuser", "valve", "").link("turbo>main main>valve valve>north.air")
                .add("Actuator", "drive", "maximum=300").link("drive>south.control");
        ((Blower) Plants.element(main.plant(), "turbo").orElseThrow()).getMap()
                .add(FlocFactory.eINSTANCE.createBlowerPoint());
        Sketches.loop(main, "setPoint=2 period=10", "south.S_O", "drive");

        Draft store = Sketches.batch(folder);
        store.plant().getElements().clear();
        store.plant().getLinks().clear();
        store.add("Influent", "in", "cod=200 series=" + store.file("flow.csv", "time [d],Q [m3/d]\n0,900\n1,3000\n"))
                .add("StorageTank", "store", "").add("Pump", "lift", "flow=4000").add("Separator", "screen", "")
                .add("Pump", "draw", "flow=100").add("Outfall", "out", "").add("Outfall", "rest", "kind=sludge")
                .link("in>store store>lift lift>screen screen.overflow>out screen.underflow>draw draw>rest")
                .link("store.overflow>out");

        Draft turns = Basins.inTurn(folder, "", "settling=layered cycleTime=2 stormSensor=meter stormAbove=20 "
                + "stormBelow=19 stormCycleTime=1.9", "startDelay=1", "fill duration=1 until=cycleClock time=0.9; "
                + "settle duration=0.5; decant level=50")
                .add("Sensor", "meter", "quantity=flow").link("one.probe>meter");
        return List.of(batch, blown, main, store, turns,
                Sketches.waterLine(folder), Sketches.sludgeLine(folder));
    }

    /** Each part once in each plant, but for those of a plant before it that stand in no other setting. */
    static Stream<Arguments> parts() {
        Set<Object> seen = new HashSet<>();
        return plants().stream().map(Draft::plant).flatMap(plant -> all(plant).filter(part -> walked(part.eClass())
                .findAny().isPresent() && seen.add(setting(part)))
                .map(part -> Arguments.of(Labels.place(part) + " " + part.eClass().getName(), part)));
    }

    private static Object setting(EObject part) {
        return switch (part) {
            case Blower blower -> blower;
            case Diffuser diffuser -> diffuser;
            case Influent influent -> List.of(part.eClass(), influent.getSeries() == null);
            case BatchReactor reactor when reactor.getCycleTime() != null -> Intake.ARRIVING;
            case Reactor reactor -> List.of(part.eClass(), reactor.getAeration() == Aeration.EQUIPMENT);
            default -> part instanceof Phase phase ? phase.getKind() : part.eClass();
        };
    }

    private static Stream<EObject> all(EObject root) {
        return Stream.concat(Stream.of(root), root.eContents().stream().flatMap(EveryAttributeActsTest::all));
    }

    private static Stream<Attribute> walked(EClass type) {
        return Attribute.of(type).stream()
                .filter(each -> !EXEMPT.containsKey(type.getName()) && !EXEMPT.containsKey(each.name()));
    }

    @Test
    void noClassIsLeftOut() {
        Set<EClass> reached = parts().map(each -> ((EObject) each.get()[1]).eClass()).collect(Collectors.toSet());
        assertEquals(List.of(), FlocPackage.eINSTANCE.getEClassifiers().stream().filter(EClass.class::isInstance)
                .map(EClass.class::cast).filter(type -> !type.isAbstract() && walked(type).findAny().isPresent()
                        && !reached.contains(type)).map(EClass::getName).toList());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("parts")
    void eachAttributeActsOrIsNamed(String title, EObject part) {
        List<String> faults = new ArrayList<>();
        walk(part, "", faults);
        // A phase's kinds are those of the phases that there are. No run here is long enough for a limit's samples.
        walked(part.eClass()).filter(mode -> !(part instanceof Phase) && !"sample".equals(mode.name()))
                .forEach(mode -> mode.choices().stream()
                .filter(choice -> !choice.equals(mode.text(part)) && !choice.matches("[bc][01]|d"))
                .filter(choice -> mode.choices().size() < 4 || part instanceof Sensor)
                .forEach(choice -> walk(changed(part, mode, mode.parse(choice)), " with " + choice, faults)));
        if (part instanceof Phase) {
            EObject twin = changed(part, new Attribute(FlocPackage.Literals.PHASE__NAME), "twin");
            ((Reactor) twin.eContainer()).setAeration(Aeration.KLA);
            walk(twin, " with kla", faults);
        }
        assertEquals(List.of(), faults);
    }

    private static void walk(EObject part, String mode, List<String> faults) {
        Outcome before = Outcome.of(part);
        walked(part.eClass()).filter(attribute -> !before.figures.isEmpty()).forEach(attribute -> {
            Optional<Outcome> telling = others(part, attribute)
                    .map(value -> Outcome.of(changed(part, attribute, value))).filter(after -> !after.equals(before))
                    .findFirst();
            String idle = Labels.place(part) + ": " + attribute.name() + " has no effect";
            if (telling.isEmpty() && before.messages.stream().noneMatch(text -> text.contains(idle))) {
                faults.add(attribute.name() + mode + " is ignored in silence");
            }
            telling.filter(after -> after.messages.stream().anyMatch(text -> text.contains(idle))
                    && !after.figures.equals(before.figures))
                    .ifPresent(after -> faults.add(attribute.name() + mode + " acts, but is said not to"));
        });
    }

    /** Values to try, the mildest first. A limit acts only where it is reached. */
    private static Stream<Object> others(EObject part, Attribute attribute) {
        Object present = part.eGet(attribute.feature());
        Stream<Object> values = switch (present) {
            case Boolean on -> Stream.of(!on);
            case Integer count -> Stream.of(count + 1, count - 1, 100 + count, 0);
            case null, default -> !attribute.isNumber() ? attribute.choices().isEmpty() ? Stream.of("other")
                    : attribute.choices().stream().map(attribute::parse)
                    : DoubleStream.of(0.8, 30, 0.01, 5000).mapToObj(
                            factor -> present instanceof Double number && number != 0 ? factor * number : factor);
        };
        return values.filter(value -> !value.equals(present) && !value.equals(attribute.feature().getDefaultValue())
                || !attribute.isNumber() && !value.equals(present))
                .filter(value -> !(value instanceof Number number) || attribute.range().contains(number.doubleValue()));
    }

    /** The part in a copy of its plant, with one value changed. */
    private static EObject changed(EObject part, Attribute attribute, Object value) {
        EcoreUtil.Copier twins = new EcoreUtil.Copier();
        twins.copy(EcoreUtil.getRootContainer(part));
        twins.copyReferences();
        twins.get(part).eSet(attribute.feature(), value);
        return twins.get(part);
    }

    /** All that a user gets from a run. It has no figures if it is refused. */
    private record Outcome(List<Object> figures, List<String> messages) {
        static Outcome of(EObject part) {
            try {
                Result result = Sketches.run(PlantCase.of((Plant) EcoreUtil.getRootContainer(part), folder), "");
                return new Outcome(List.of(result.metrics().stream()
                        .filter(each -> each.value() != 0 && !each.key().startsWith("balance."))
                        .map(each -> List.of(each.key(), each.unit(), Numbers.rounded(each.value(), 9))).toList(),
                        result.limits(), result.verdict()), result.warnings());
            } catch (InputException | SimulationException e) {
                return new Outcome(List.of(), List.of(e.getMessage()));
            }
        }
    }
}

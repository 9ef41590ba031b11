package org.floc.tests.resume;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.study.PlantCase;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Tolerance;
import org.floc.model.Controller;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds a run against a new one that is restored from it, field by field through all that they are made of. A field
 * that is named here as differing has to be handed to the snapshot, or else added to one of the lists.
 */
class NothingForgottenTest {
    /** Fields and classes that are written before they are read, or only save work. */
    private static final Set<String> SCRATCH = Set.of("Simulation.memory", "RunLoop.lanes", "Machine.probes",
            "RunLoop.phaseChanged", "LoopRunner.unused", "DateStops.stretch",
            "Machine.signals", "Machine.holdings", "Parameters.changes", "Section.subsystems", "Section.present",
            "Section.setting", "Section.seen", "Section.values", "LastWater.wet", "Inflow.values", "Inflow.slopes",
            "LoopRunner.measurements", "LoopRunner.outputs", "BiologyWatch.ratesOf", "Settings.read");
    /** The same within control laws: their models, which are made from the drawing, and their solvers. */
    private static final Set<String> SCRATCH_OF_LAWS = Set.of("Planner.problem", "Planner.next", "Planner.row",
            "Planner.rowBefore", "Planner.rowBetween", "Prediction.model", "ParallelModel.model",
            "ParallelModel.values", "KalmanObserver.model", "AbstractKalmanFilter.predicted",
            "AbstractKalmanFilter.priorCovariance", "AbstractKalmanFilter.stateTransitionMatrix",
            "ProcessEstimate.stateTransitionMatrix", "ProcessEstimate.measurementJacobian",
            "ProcessEstimate.innovationCovarianceMatrix", "ProcessEstimate.kalmanGain", "Dispatcher.optimum",
            "OxygenLaw.path");
    /** What tells of the past, and starts anew. */
    private static final Set<String> REPORTS = Set.of("Simulation.warnings", "Simulation.opening", "Machine.state",
            "Section.state", "AlarmWatch.raised", "Glimpses.kept", "Glimpses.time", "PhaseMachine.warned",
            "CycleTally.run", "CycleTally.causes", "Counter.mark");

    @TempDir
    Path folder;

    private final Set<String> differing = new TreeSet<>();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Each is a day, and then an example with overrides, or a law for a small tank. */
    static Stream<String> scenes() {
        String real = "oxygenProbe.kind=a nitrateProbe.kind=c1 airValve.responseTime=4 ";
        return Stream.of("0.0313|bsm1|" + real + "oxygenLoop.enabled=true nitrateLoop.enabled=true",
                "0.0313|bsm1|" + real + "nmpc.enabled=true", "0.0313|bsm1|ecNmpc.enabled=true",
                "0.0313|bsm1|empc.enabled=true", "0.41|plaszow|", "0.008|plaszow|",
                "0.41|plaszow|staging.enabled=false dispatcher.enabled=true", "0.3||type=timer",
                "0.1234|swarzewo|nmpc1.enabled=true oxygen1.kind=a",
                "0.1234|swarzewo|nmpc1.enabled=true nmpc1.type=oxygen-nmpc-2021", "1.37|swarzewo|",
                "0.121|iceas|basin1.stormAbove=1 basin1.stormBelow=1", "0.155|iceas|",
                "0.37|bsm2|",
                "0.1||type=pid setPoint=2 derivativeTime=1", "0.1||type=on-off setPoint=2",
                "0.1||type=timetable values=0: 30, 0.1: 40");
    }

    private PlantCase plant(String scene) {
        String[] parts = scene.split("\\|", -1);
        return parts[1].isEmpty() ? Scenes.loop(folder, "kind=d", parts[2]).toCase()
                : Scenes.example(parts[1], parts[2]);
    }

    private Draft endedByController() {
        return Scenes.batch(folder).add("Sensor", "probe", "quantity=A")
                .add("Controller", "ender", "type=phase-end setPoint=0")
                .link("sbr.probe>probe probe>ender ender>sbr.end");
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void aRestoredRunHasEveryFieldOfTheSavedOne(String scene) throws IllegalAccessException {
        check(plant(scene), Double.parseDouble(scene.split("\\|")[0]));
    }

    @Test
    void soItHasInEveryPhase() throws IllegalAccessException {
        for (double day = 0.01; day < 0.9; day += 0.0291) {
            check(endedByController().toCase(), day);
        }
    }

    @Test
    void soItHasWithClocksStormsAndFurtherEnds() throws IllegalAccessException {
        PlantCase plant = PlantCase.load(Path.of(System.getProperty("floc.root"), "bundles", "org.floc.tests",
                "fixtures", "cycles", "plant.floc"));
        for (double day = 0.01; day < 0.2; day += 0.0191) {
            check(plant, day);
        }
    }

    @Test
    void everyBuiltInLawIsInAScene() {
        Set<String> laws = new TreeSet<>();
        Stream.concat(scenes().map(this::plant), Stream.of(endedByController().toCase()))
                .flatMap(plant -> Plants.all(plant.plant(), Controller.class).stream()).filter(Controller::isEnabled)
                .forEach(controller -> laws.add(controller.getType()));
        assertEquals(Catalog.CONTROLLERS.all().stream().filter(Contribution::isBuiltIn).map(Contribution::id).sorted()
                .toList(), List.copyOf(laws));
    }

    private void check(PlantCase plant, double days) throws IllegalAccessException {
        Flowsheet flowsheet = plant.flowsheet(warning -> { });
        List<Simulation> runs = IntStream.of(7, 8).mapToObj(seed -> flowsheet.start(
                Catalog.INTEGRATORS.get("auto").create(), Tolerance.of(1e-3), plant.controlLaws(), seed, Monitor.NONE))
                .toList();
        runs.getFirst().advance(days);
        runs.getFirst().probes();
        runs.getLast().restore(runs.getFirst().snapshot());
        assertEquals(List.of(), runs.getLast().warnings().stream().filter(text -> text.contains("afresh")).toList());
        compare("state", runs.getFirst().state(), runs.getLast().state());
        compare("", runs.getFirst(), runs.getLast());
        assertEquals(Set.of(), differing, "on day " + days);
    }

    private void compare(String field, Object one, Object other) throws IllegalAccessException {
        if (one == other || one != null && one.getClass().isSynthetic()) {
            return;
        }
        if (one == null || other == null) {
            differing.add(field);
        } else if ("BiologyWatch.exposure".equals(field) && one instanceof Map<?, ?> days) {
            // A condition that has been reported is watched for anew.
            days.values().removeIf(each -> (Double) each < 0);
            compare(field, one.equals(other), true);
        } else if (one instanceof Map<?, ?> || one instanceof Set<?>) {
            compare(field, one.equals(other), true);
        } else if (one instanceof Collection<?> items) {
            compare(field, items.toArray(), ((Collection<?>) other).toArray());
        } else if (one.getClass().isArray()) {
            compare(field, Array.getLength(one), Array.getLength(other));
            for (int i = 0; i < Math.min(Array.getLength(one), Array.getLength(other)); i++) {
                compare(field, Array.get(one, i), Array.get(other, i));
            }
        } else if (one.getClass().getName().startsWith("java.") || one.getClass() != other.getClass()) {
            if (!Objects.equals(one, other)) {
                differing.add(field);
            }
        } else if (seen.add(one)) {
            for (Class<?> type = one.getClass(); type.getName().startsWith("org."); type = type.getSuperclass()) {
                for (Field each : Arrays.stream(type.getDeclaredFields()).filter(this::counts).toList()) {
                    each.setAccessible(true);
                    compare(name(each), each.get(one), each.get(other));
                }
            }
        }
    }

    private boolean counts(Field field) {
        return !Modifier.isStatic(field.getModifiers())
                && Stream.of(SCRATCH, SCRATCH_OF_LAWS, REPORTS).noneMatch(list -> list.contains(name(field)));
    }

    private static String name(Field field) {
        return field.getDeclaringClass().getName().replaceAll(".*\\.", "") + "." + field.getName();
    }
}

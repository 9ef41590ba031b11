package org.floc.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.ControllerType;
import org.floc.api.Response;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.api.study.Usage;
import org.floc.design.Brief;
import org.floc.engine.ControlLoop;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.ode.Tolerance;
import org.floc.examples.Examples;
import org.floc.model.FlocPackage;
import org.floc.model.Plant;
import org.floc.model.meta.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A setting that its solver or its law does not read must have a condition that says so. */
class EverySettingActsTest {
    /** Further modes of the solvers, each on top of its small case. */
    private static final Map<String, List<String>> MODES = Map.of(
            "dynamic", List.of("warmUpDays=0.1"),
            "oxygen-control", List.of("experiment=alone"),
            "cycle-front", List.of("algorithm=nsga2", "objectives=oxygen"),
            "optimal-control", List.of("freeTimes=true"),
            "schedule", List.of("method=roundRobin", "method=memetic & population=6 & generations=1"),
            "calibrate", List.of("search=none", "search=cooperative"));

    @TempDir
    Path folder;

    static Stream<Arguments> solvers() {
        return BuiltInContractTest.cases().map(Arguments::get).flatMap(each -> Stream.concat(Stream.of(""),
                MODES.getOrDefault(each[0], List.of()).stream())
                .map(mode -> Arguments.of(each[0], mode, each[1], each[2], each[3] + " & " + mode)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("solvers")
    void aSolverReadsEachSettingWhoseConditionHolds(String solver, String mode, String example, String name,
            String settings) throws IOException {
        Request request = BuiltInContractTest.request(folder, solver, example, name, settings);
        List<String> unread = new ArrayList<>();
        StudyRunner.runForUser(request, Monitor.NONE, soFar -> { }, job -> {
            List<Setting> declared = Catalog.SOLVERS.get(solver).create().settings();
            List<Setting> passedOver = declared.stream().filter(each -> !job.settings().wasRead(each.name())).toList();
            Plant plant = job.plant().plant();
            Usage usage = new Usage(plant, job.plant().folder());
            passedOver.stream().map(Setting::name).filter(each -> usage.declared(new Input(plant.getStudies().getLast(),
                    FlocPackage.Literals.STUDY__SETTINGS, each)).isEmpty()).forEach(unread::add);
            return List.of();
        });
        assertEquals(List.of(), unread, mode);
    }

    /** Each law, with the example and the controller that it is tried in. */
    static Stream<Arguments> laws() {
        Map<String, String> places = Map.of("timer", "small-plant timer", "ammonia-cascade", "plaszow cascade1",
                "blower-", "plaszow staging", "oxygen-", "swarzewo nmpc1", "plant-", "bsm1 ecNmpc");
        return Catalog.CONTROLLERS.all().stream().filter(Contribution::isBuiltIn).map(Contribution::id)
                .map(law -> Arguments.of(law, places.keySet().stream().filter(law::startsWith).findFirst()
                        .map(places::get).orElse("bsm1 oxygenLoop")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("laws")
    void aLawReadsEachSettingWhoseConditionHolds(String id, String place) {
        String controller = place.split(" ")[1];
        PlantCase plant = PlantCase.load(Examples.named(place.split(" ")[0]).file())
                .with(Map.of(controller + ".enabled", "true"));
        Flowsheet flowsheet = plant.flowsheet(warning -> { });
        ControllerType law = Catalog.CONTROLLERS.get(id).create();
        Map<String, String> needed = "timetable".equals(id) ? Map.of("values", "0: 100") : Map.of();
        Settings settings = Settings.read(law.settings(), needed, folder, (name, trouble) -> { });
        Map<String, String> values = Settings.read(law.settings(), needed, folder, (name, trouble) -> { }).texts();
        ControlLoop own = flowsheet.controllers().stream().filter(loop -> loop.controller().equals(controller))
                .findFirst().orElseThrow();
        List<String> doubted = law.doubts(Settings.read(law.settings(), values, folder, (name, trouble) -> { }), own,
                new Response(Response.Kind.UNKNOWN, "", false, Set.of())).stream()
                .filter(doubt -> doubt.text().contains("has no effect")).map(ControllerType.Doubt::field).toList();
        flowsheet.start(Catalog.INTEGRATORS.get("auto").create(), Tolerance.of(0.01),
                loop -> loop.controller().equals(controller) ? law.start(settings, loop, plant)
                        : plant.controlLaws().apply(loop), 1, Monitor.NONE).advance(id.startsWith("oxygen") ? 1 : 0.02);
        assertEquals(List.of(), law.settings().stream().filter(each -> !settings.wasRead(each.name())
                && each.ignoredBecause(values).isEmpty() && !doubted.contains(each.name())).map(Setting::name)
                .toList());
    }

    @Test
    void conditionsNameOnlySettingsThatExist() {
        Stream.of(Catalog.SOLVERS.all().stream().filter(Contribution::isBuiltIn).map(each -> each.create().settings()),
                Catalog.CONTROLLERS.all().stream().filter(Contribution::isBuiltIn)
                        .map(each -> each.create().settings()),
                Stream.of(Brief.SETTINGS)).flatMap(Function.identity()).forEach(declared -> {
                    List<String> known = Stream.concat(declared.stream().map(Setting::name),
                            Stream.of("jobs", "baselineJobs")).toList();
                    declared.forEach(each -> assertTrue(known.containsAll(each.condition().names()), each::toString));
                });
    }
}

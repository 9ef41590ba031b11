package org.floc.tests.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.api.study.PlantCheck;
import org.floc.model.Plant;
import org.floc.model.edit.Entries;
import org.floc.model.validation.Problem;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers that were meant in another unit. */
class SlipsTest {
    @TempDir
    Path folder;

    private static List<String> problems(PlantCase plant) {
        return PlantCheck.check(plant.plant(), plant.folder()).stream().map(Problem::text).toList();
    }

    private Draft plant(String name) {
        return "batch".equals(name) ? Layouts.batch(folder, "asm1") : Layouts.continuous(folder, "asm1");
    }

    private static void assertOnly(List<String> texts, String part) {
        assertTrue(texts.size() == 1 && texts.getFirst().contains(part), texts::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            continuous | tank.kla             | 4.5   | 1/h
            batch      | tank.kla             | 10    | 1/h
            continuous | in.S_ALK             | 350   | mg CaCO3/L
            continuous | tank.initial.S_ALK   | 250   | mg CaCO3/L
            batch      | store.initial.S_ALK  | 250   | mg CaCO3/L
            continuous | kinetics.mu_A        | 0.02  | 1/h
            continuous | in.cod               | 0.4   | kg/m3
            continuous | in.flow              | 50    | m3/h
            continuous | tank.mixingPower     | 5     | W/m3
            continuous | back.specificEnergy  | 8     | Wh/m3
            continuous | clear.vesilindVelocity | 20  | m/h
            continuous | clear.flocculant     | 2.86  | m3/kg
            continuous | clear.threshold      | 3     | kg/m3
            continuous | tariff.price         | 120   | money/MWh
            batch      | tank.decantFlow      | 300   | m3/h
            batch      | tank.settle.duration | 45    | min
            """)
    void aSlipIsQueriedAndWritingTheSuggestedUnitMendsIt(String layout, String path, String number, String unit) {
        PlantCase plant = plant(layout).toCase();
        String meant = number + " " + unit;
        assertOnly(problems(plant.with(Map.of(path, number))), "write \"" + meant + "\"");
        assertEquals(List.of(), problems(plant.with(Map.of(path, meant))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tank.decant.level=0.6    | If it is a share of 1, write 60
            tank.settle.duration=0   | a real decanter would draw mixed liquor
            tank.settle.duration=0.04 | a real decanter would draw mixed liquor
            tank.initial.X_BH=2.5 tank.initial.X_I=1 tank.initial.X_P=0.4 tank.initial.X_BA=0.1 tank.initial.X_S=0 \
                                     | next to no sludge: 3 g/m³
            """)
    void whatNoUnitCanMendIsExplained(String overrides, String warning) {
        assertOnly(problems(plant("batch").toCase().with(Draft.pairs(overrides))), warning);
    }

    @Test
    void aRunWarnsOfASlipInItsOverrides() {
        Result result = plant("continuous").run("dynamic", "study.days=0.1 tank.kla=4.5 in.S_ALK=350");
        Expect.warns(result, "tank: kla is 4.5 1/d, which is implausibly low");
        Expect.warns(result, "in: S_ALK is 350 mol/m³, which is implausibly high");
    }

    @ParameterizedTest
    @CsvSource({"4.5, WARNING, 1/h", "-1, ERROR, must be at least 0"})
    void checkingLooksAtWhatTheOverridesOfAStudyLeadTo(String kla, Problem.Severity severity, String part) {
        Plant plant = plant("continuous").toCase().withStudy("steady", Map.of()).plant();
        Entries.put(plant.getStudies().getFirst().getOverrides(), "tank.kla", kla);
        List<Problem> problems = PlantCheck.check(plant, folder);
        assertOnly(problems.stream().map(Problem::text).toList(), part);
        assertEquals(severity, problems.getFirst().severity());
        assertSame(plant.getStudies().getFirst(), problems.getFirst().subject());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S_ALK | 350 | mg CaCO3/L
            COD   | 0.4 | kg/m3
            """)
    void aColumnOfTheInfluentIsQueriedUntilItStatesItsUnit(String column, String value, String unit) {
        Draft draft = plant("continuous");
        Map<String, String> series = Map.of("in.series", "in.csv", "in.cod", "COD".equals(column) ? "" : "400");
        draft.file("in.csv", "time [d]," + column + "\n0," + value + "\n1," + value + "\n");
        assertOnly(problems(draft.toCase().with(series)), "If it is in " + unit);
        Expect.warns(draft.run("dynamic", "study.days=0.1 study.weather=" + folder.resolve("in.csv")), unit);
        draft.file("in.csv", "time [d]," + column + " [" + unit + "]\n0," + value + "\n1," + value + "\n");
        assertEquals(List.of(), problems(draft.toCase().with(series)));
    }

    @ParameterizedTest
    @CsvSource({"pi, maximum=10, 360, loop: maximum", "on-off, below=10, 360, loop: below",
        "pi, maximum=360, 10, valve: maximum"})
    void theGreatestKlaThatALoopMayGiveIsQueried(String law, String setting, String valve, String place) {
        Draft draft = plant("continuous").add("Sensor", "probe", "").add("Actuator", "valve", "maximum=" + valve)
                .add("Controller", "loop", "setPoint=2 type=" + law + " " + setting)
                .link("tank.probe>probe probe>loop loop>valve valve>tank.control");
        assertOnly(problems(draft.toCase()), place + " is a kLa of 10 1/d");
    }

    @Test
    void theAlkalinityOfAModelFileIsQueriedOnlyIfItCountsInMoles() {
        String model = "[model]\nextends = asm1\n[influent]\nS_ALK = 350\n";
        assertOnly(problems(Layouts.continuous(folder, model).toCase()), "divide it by 50");
        assertEquals(List.of(), problems(Layouts.continuous(folder,
                model + "[components]\nS_ALK = soluble [g/m3], charge -1/50\n").toCase()));
    }
}

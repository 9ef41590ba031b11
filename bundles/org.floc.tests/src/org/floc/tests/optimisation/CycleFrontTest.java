package org.floc.tests.optimisation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.ParetoSet;
import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.data.Table;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.PhaseKind;
import org.floc.model.edit.CycleText;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CycleFrontTest {
    private static final String QUICK = "study.population=12 study.evaluations=40 ";
    private static final String FEW = "study.population=6 study.evaluations=1 ";
    private static final List<String> FIGURES = List.of("effluent.TN", "effluent.TP", "effluent.COD", "oxygen");
    private static final List<String> HEADERS = List.of("TN [g/m3]", "TP [g/m3]", "COD [g/m3]", "oxygen [kg]");

    private static Result reference(String overrides) {
        return Draft.runExample("sbr-reference", "cycle-front", overrides);
    }

    private static List<Map<String, Double>> rows(Table table) {
        return table.rows().stream().map(row -> IntStream.range(0, row.size()).boxed()
                .filter(i -> row.get(i) instanceof Double)
                .collect(Collectors.toMap(i -> table.columns().get(i).header(), i -> (Double) row.get(i)))).toList();
    }

    private static List<Map<String, Double>> front(Result result) {
        return rows(result.fronts().get("front").points());
    }

    /** What a user would type to simulate a row of front.csv. */
    private static String paths(Map<String, Double> row) {
        return Stream.of(1, 2, 3).map(n -> " sbr.aerate" + n + ".oxygenSetPoint=" + row.get("do" + n + " [g/m3]")
                + " sbr.aerate" + n + ".duration=" + row.get("aerated" + n + " [h]")
                + " sbr.mix" + n + ".duration=" + row.get("mixed" + n + " [h]")).collect(Collectors.joining());
    }

    private static void assertHolds(Map<String, Double> row, Result again, double share) {
        IntStream.range(0, FIGURES.size())
                .forEach(i -> Expect.near(row.get(HEADERS.get(i)), again, FIGURES.get(i), share));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ev-moga", "nsga2"})
    void theFrontDominatesTheReferenceCycleAndItsRowsHoldUp(String algorithm) {
        List<Map<String, Double>> rows =
                front(reference("study.evaluations=300 study.population=30 study.algorithm=" + algorithm));
        Result own = Draft.runExample("sbr-reference", "cycles", "study.cycles=1");
        List<Map<String, Double>> better = rows.stream().filter(row -> IntStream.range(0, FIGURES.size())
                .allMatch(i -> row.get(HEADERS.get(i)) < Expect.metric(own, FIGURES.get(i)))).toList();
        assertFalse(better.isEmpty());
        for (Map<String, Double> row : List.of(better.getFirst(), rows.getFirst(), rows.getLast())) {
            assertHolds(row, Draft.runExample("sbr-reference", "cycles",
                    "study.cycles=1 study.tolerance=1e-7" + paths(row)), 0.005);
        }
        for (Map<String, Double> row : rows) {
            assertTrue(row.get("TN [g/m3]") <= 10 && row.get("TP [g/m3]") <= 1);
            assertEquals(1, rows.stream()
                    .filter(other -> HEADERS.stream().allMatch(key -> other.get(key) <= row.get(key))).count());
        }
    }

    @Test
    void aCycleJudgedAsPeriodicStillHoldsAfterHundredsOfRepetitions() {
        List<Map<String, Double>> rows = front(reference(FEW + "study.judged=periodic"));
        for (Map<String, Double> row : List.of(rows.getFirst(), rows.getLast())) {
            assertHolds(row, Draft.runExample("sbr-reference", "cycles", "study.cycles=300" + paths(row)), 0.02);
        }
    }

    /** At 10 °C the reference cycle washes its nitrifiers out, and the search sets out from that state. */
    @Test
    void aCycleThatWouldKeepItsNitrifiersIsNotTakenForAWashout() {
        Result result = reference("study.population=4 study.evaluations=1 study.objectives=TN study.judged=periodic "
                + "study.temperatures=10 study.permit=off study.shortestPhase=8 study.longestPhase=9");
        assertTrue(Expect.metric(result, "present.TN") > 15);
        assertTrue(Expect.metric(result, "picked.TN") < 10);
        assertHolds(front(result).getFirst(), Draft.runExample("sbr-reference", "periodic",
                "influent.temperature=10" + paths(front(result).getFirst())), 0.02);
    }

    @Test
    void theSameSeedGivesTheSameFrontOnOneThreadAndOnTwo() {
        Request request = Draft.example("sbr-reference", "cycle-front", QUICK);
        BiFunction<Long, Integer, List<Map<String, Double>>> run = (seed, threads) -> front(
                StudyRunner.run(new Request(request.plant(), "cycle-front", request.overrides(), seed, threads),
                        Monitor.NONE));
        assertEquals(run.apply(7L, 1), run.apply(7L, 2));
        assertNotEquals(run.apply(7L, 2), run.apply(8L, 2));
    }

    @Test
    void aChoiceWritesAnotherNumberOfPhasesIntoThePlantAndPreviewsIt() {
        Result result = reference(QUICK + "study.phases=1 study.permit=off");
        Map<String, Double> row = front(result).getLast();
        assertFalse(row.containsKey("do2 [g/m3]"));
        assertTrue(row.get("aerated1 [h]") >= 4);
        ParetoSet.Choice choice = result.fronts().get("front").choices().getLast();
        assertHolds(row, StudyRunner.run(choice.preview().get(), Monitor.NONE), 0.005);
        Request again = Draft.example("sbr-reference", "cycles", "");
        assertHolds(row, StudyRunner.run(Request.of(again.plant().with(choice.changes()), "cycles")
                .with(Map.of("study.cycles", "1")), Monitor.NONE), 0.005);
    }

    @Test
    void eachFigureCountsAsUnderItsWorstCondition() {
        Result result = reference(QUICK + "study.loads=80,100 study.temperatures=12,20 study.pick=TN");
        List<Map<String, Double>> conditions = rows(result.tables().get("conditions"));
        assertEquals(4, conditions.size());
        Expect.near(conditions.stream().mapToDouble(row -> row.get("oxygen [kg]")).max().orElseThrow(), result,
                "picked.oxygen", 0);
        Expect.near(front(result).stream().mapToDouble(row -> row.get("TN [g/m3]")).min().orElseThrow(), result,
                "picked.TN", 0);
        assertTrue(conditions.getLast().get("oxygen [kg]") > 1.1 * conditions.getFirst().get("oxygen [kg]"));
    }

    @Test
    void aPickedCycleIsConfirmedOnTheLayeredReactorWithItsController() {
        Result result = Draft.runExample("swarzewo", "cycle-front", "study.population=4 study.evaluations=1 "
                + "study.auxiliary=2 study.loads=100 study.temperatures=15 study.reactor=sbr4");
        double searched = Expect.metric(result, "picked.oxygen");
        Expect.near(searched, result, "confirmed.oxygen", 0.03);
        assertNotEquals(searched, Expect.metric(result, "confirmed.oxygen"));
        assertEquals(Set.of("sbr4.phases", "sbr5.phases", "sbr6.phases"), result.changes().keySet());
        // The tariff has 10 cheap hours and 14 dear ones.
        Expect.near(Expect.metric(result, "energy") * (10 * 0.7231 + 14 * 1.0571) / 24, result, "cost", 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"asm3e", "asm2d"})
    void theBestCycleHasWholePhasesAndTheCostOfAppendixC(String model) {
        Result result = StudyRunner.run(Request.of(Draft.example("sbr-reference", "", "").plant()
                .withStudy("cycle-best", Map.of("population", "16", "evaluations", "100", "judged", "first")), "")
                .with(Map.of("kinetics.model", model)), Monitor.NONE);
        double phases = Expect.metric(result, "picked.phases");
        assertEquals(phases, CycleText.parse(result.changes().get("sbr.phases")).stream()
                .filter(phase -> phase.getKind() == PhaseKind.AERATE).count());
        Expect.near(1000 * Expect.metric(result, "picked.aerated") / 24 * phases * Expect.metric(result, "picked.do")
                + Math.pow(Expect.metric(result, "effluent.TN"), 3), result, "picked.thesisCost", 0.005);
        assertTrue(Expect.metric(result, "picked.thesisCost") < Expect.metric(result, "present.thesisCost"));
    }

    @Test
    void aCancelledRunLeavesItsBestSoFar() {
        List<Result> shown = new CopyOnWriteArrayList<>();
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return !shown.isEmpty();
            }
        };
        assertThrows(CancellationException.class,
                () -> StudyRunner.run(Draft.example("sbr-reference", "cycle-front", ""), impatient, shown::add));
        assertFalse(shown.getLast().fronts().get("front").choices().isEmpty());
        assertTrue(Expect.metric(shown.getLast(), "evaluations") < 5000);
    }

    @Test
    void theLimitThatIsInTheWayIsNamed() {
        Expect.fails(SimulationException.class, () -> reference(QUICK + "permit.COD=20"), "At best COD is 30.",
                "at most 20");
        Expect.fails(SimulationException.class,
                () -> reference(QUICK + "study.permit=off study.constraints=cycleTime<=1860min,cycleTime>=33"),
                "not all at once", "cycleTime is");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"study.objectives=oxigen|Did you mean \"oxygen\"",
        "study.pick=cost|no objective", "study.reactor=x|no batch reactor",
        "study.objectives=TN,TN|twice", "study.weights=1,2|each of the 4",
        "study.constraints=TN=3|not understood", "study.constraints=TN<=3 h|setting constraints",
        "study.loads=0|setting loads", "study.temperatures=warm|setting temperatures",
        "study.shortestPhase=9|shortestPhase and longestPhase", "study.lowestOxygen=4|lowestOxygen"})
    void aWrongSettingIsNamed(String override, String part) {
        Expect.fails(InputException.class, () -> reference(override), part);
    }
}

package org.floc.tests.kinds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

import org.floc.api.study.Overrides;
import org.floc.data.InputException;
import org.floc.model.Element;
import org.floc.model.Plant;
import org.floc.model.flow.FlowNetwork;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.AttributeValues;
import org.floc.model.validation.PlantValidator;
import org.floc.model.validation.Problem;
import org.floc.tests.simulation.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    @TempDir
    Path folder;

    /** A tank and a separator, with a pumped return and a tenth of the underflow wasted. */
    private Draft loop(String tank) {
        return new Draft(folder, "asm1").add("Influent", "in", "flow=1000").add(tank, "tank", "")
                .add("Separator", "clear", "").add("Splitter", "split", "share=10").add("Pump", "return", "flow=900")
                .add("Outfall", "river", "").add("Outfall", "sludge", "kind=sludge")
                .link("in>tank clear.overflow>river clear.underflow>split split.branch>sludge split>return return>tank")
                .link("tank>clear");
    }

    private Draft loop() {
        return loop("ContinuousReactor");
    }

    private Draft batch() {
        return new Draft(folder, "asm1").add("Influent", "in", "supply=onDemand")
                .add("BatchReactor", "sbr", "volume=500 kla=240")
                .phases("fill level=90", "aerate duration=3", "settle duration=1", "decant level=40")
                .add("Outfall", "river", "").link("in>sbr sbr.decant>river");
    }

    private Plant changed(Draft draft, String values) {
        Overrides.apply(draft.plant(), folder, Draft.pairs(values));
        return draft.plant();
    }

    private List<Problem> problems(Plant plant) {
        return PlantValidator.validate(plant, folder);
    }

    private static String element(Problem problem) {
        return problem.element().map(Element::getId).orElse("");
    }

    private void assertOnly(Plant plant, String id, String cause) {
        List<Problem> problems = problems(plant);
        assertEquals(List.of(id), problems.stream().map(ValidationTest::element).toList(), problems::toString);
        assertTrue(problems.getFirst().isError() && problems.getFirst().text().contains(cause), problems::toString);
    }

    @Test
    void soundPlantsHaveNoProblems() throws IOException {
        Files.writeString(folder.resolve("dry.csv"), "");
        assertEquals(List.of(), problems(changed(loop(), "in.series=.\\dry.csv")));
        assertEquals(List.of(), problems(batch().plant()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tank.volume=-5     | tank  | volume is -5
            tank.volume=0      | tank  | volume is 0
            split.share=110    | split | share is 110
            split.share=       | clear | undetermined
            river.name=tank    | river | duplicate
            river.name=        | river | has no name
            river.name=study   | river | Choose another
            in.series=gone.csv | in    | gone.csv is missing
            return.flow=9900   | clear | more is drawn than arrives
            """)
    void aFaultOfAContinuousPlantIsReportedAtItsElement(String fault, String id, String cause) {
        List<Problem> problems = problems(changed(loop(), fault));
        assertTrue(problems.stream().anyMatch(problem -> problem.isError() && element(problem).equals(id)
                && problem.text().contains(cause)), problems::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sbr.Aerate.duration= sbr.Aerate.level=95 | cannot end, because it has no duration
            sbr.Fill.level= sbr.Fill.share=10        | cannot end, because it has neither
            sbr.Fill.flow=0                          | cannot end, because its flow is 0
            sbr.Decant.level=95                      | exchanges no water
            in.supply=fixed                          | Put a storage tank between them
            """)
    void aFaultOfACycleIsReportedAtItsReactor(String fault, String cause) {
        assertOnly(changed(batch(), fault), "sbr", cause);
    }

    @Test
    void anOpenPortIsReportedOnceWithAWayOut() {
        Plant plant = loop().plant();
        plant.getLinks().removeIf(link -> "branch".equals(link.getSourcePort()));
        plant.getElements().removeLast();
        assertOnly(plant, "split", "port \"branch\" is open. Lead it");
    }

    @Test
    void aLoopWithoutATankIsRefused() {
        assertOnly(loop("Mixer").plant(), "tank", "has no tank in it");
    }

    @Test
    void allProblemsAreReportedAtOnce() {
        List<Problem> problems = problems(changed(batch().add("Outfall", "spare", ""),
                "sbr.volume=-1 sbr.Aerate.duration= in.series=gone.csv spare.name=river"));
        assertEquals(Set.of("sbr volume", "sbr duration", "in series", "spare name", "spare in"),
                problems.stream().map(problem -> element(problem) + " " + problem.field()).collect(Collectors.toSet()));
        assertEquals(5, assertThrows(InputException.class, () -> Problem.raise(problems, warning -> { }))
                .getMessage().lines().count());
    }

    private static Map<String, Double> flows(Plant plant) {
        Wiring wiring = new Wiring(plant);
        FlowNetwork network = new FlowNetwork(plant, wiring);
        return wiring.pipes().stream().collect(Collectors.toMap(
                pipe -> pipe.getSource().getName() + "." + pipe.getSourcePort(),
                pipe -> network.flow(pipe).entrySet().stream().mapToDouble(
                        term -> term.getValue() * new AttributeValues(term.getKey().element()).number("flow")).sum()));
    }

    @Test
    void flowsAroundRecyclesFollowTheirClosedForms() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            double share = random.nextDouble(0.01, 0.5);
            double again = random.nextDouble(0, 0.95);
            // A second splitter leads a share of the tank's outflow straight back into it.
            Draft draft = loop().add("Splitter", "inner", "share=" + 100 * again);
            draft.plant().getLinks().removeLast();
            Map<String, Double> flows = flows(changed(draft.link("tank>inner inner.branch>tank inner>clear"),
                    "split.share=" + 100 * share));
            double waste = 900 * share / (1 - share);
            Map.of("inner.out", 1900.0, "tank.out", 1900 / (1 - again), "inner.branch", 1900 * again / (1 - again),
                    "split.branch", waste, "clear.underflow", 900 + waste, "clear.overflow", 1000 - waste,
                    "split.out", 900.0)
                    .forEach((pipe, flow) -> assertEquals(flow, flows.get(pipe), 1e-8, pipe));
        }
    }
}

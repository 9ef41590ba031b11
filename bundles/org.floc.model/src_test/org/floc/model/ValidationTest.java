package org.floc.model;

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

import org.floc.data.InputException;
import org.floc.model.flow.FlowNetwork;
import org.floc.model.flow.Wiring;
import org.floc.model.validation.PlantValidator;
import org.floc.model.validation.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    @TempDir
    Path folder;

    private List<Problem> problems(String text) {
        return PlantValidator.validate(Samples.parse(text), folder);
    }

    private static String element(Problem problem) {
        return problem.element().map(Element::getId).orElse("");
    }

    private void assertOnly(String text, String id, String cause) {
        List<Problem> problems = problems(text);
        assertEquals(List.of(id), problems.stream().map(ValidationTest::element).toList(), problems::toString);
        assertTrue(problems.getFirst().isError() && problems.getFirst().text().contains(cause), problems::toString);
    }

    @Test
    void soundPlantsHaveNoProblems() throws IOException {
        Files.writeString(folder.resolve("dry.csv"), "");
        assertEquals(List.of(), problems(Samples.edit(Samples.LOOP, "flow=\"1000\"", "series=\".\\dry.csv\"")));
        assertEquals(List.of(), problems(Samples.BATCH));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volume="500"     | volume="-5"          | tank   | volume is -5
            volume="500"     | volume="0"           | tank   | volume is 0
            share="10"       | share="110"          | split  | share is 110
            share="10"       | share=""             | clear  | undetermined
            name="river"     | name="tank"          | river  | duplicate
            name="river"     | name=""              | river  | has no name
            name="river"     | name="study"         | river  | Choose another
            flow="1000"      | series="gone.csv"    | in     | gone.csv is missing
            flow="900"       | flow="9900"          | clear  | more is drawn than arrives
            """)
    void aFaultOfAContinuousPlantIsReportedAtItsElement(String piece, String fault, String id, String cause) {
        List<Problem> problems = problems(Samples.edit(Samples.LOOP, piece, fault));
        assertTrue(problems.stream().anyMatch(problem -> problem.isError() && element(problem).equals(id)
                && problem.text().contains(cause)), problems::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration="3"      | level="95"          | cannot end, because it has no duration
            level="90"        | share="10"          | cannot end, because it has neither
            level="90"        | level="90" flow="0" | cannot end, because its flow is 0
            level="40"        | level="95"          | exchanges no water
            supply="onDemand" | supply="fixed"      | Put a storage tank between them
            """)
    void aFaultOfACycleIsReportedAtItsReactor(String piece, String fault, String cause) {
        assertOnly(Samples.edit(Samples.BATCH, piece, fault), "sbr", cause);
    }

    @Test
    void anOpenPortIsReportedOnceWithAWayOut() {
        assertOnly(Samples.LOOP.replaceAll(".*\"(sludge|waste)\".*", ""), "split", "port \"branch\" is open. Lead it");
    }

    @Test
    void aLoopWithoutATankIsRefused() {
        assertOnly(Samples.edit(Samples.LOOP, "floc:ContinuousReactor\" id=\"tank\" name=\"tank\" volume=\"500\"",
                "floc:Mixer\" id=\"tank\" name=\"tank\""), "tank", "has no tank in it");
    }

    @Test
    void allProblemsAreReportedAtOnce() {
        String text = Samples.BATCH.replace("volume=\"500\"", "volume=\"-1\"").replace(" duration=\"3\"", "")
                .replace("supply=\"onDemand\"", "supply=\"onDemand\" series=\"gone.csv\"")
                .replace("<links source=\"in\"", "<elements xsi:type=\"floc:Outfall\" id=\"spare\" name=\"river\"/>"
                        + "<links source=\"in\"");
        List<Problem> problems = problems(text);
        assertEquals(Set.of("sbr volume", "sbr duration", "in series", "spare name", "spare in"),
                problems.stream().map(problem -> element(problem) + " " + problem.field()).collect(Collectors.toSet()));
        assertEquals(5, assertThrows(InputException.class, () -> Problem.raise(problems, warning -> { }))
                .getMessage().lines().count());
    }

    private static Map<String, Double> flows(Plant plant) {
        Wiring wiring = new Wiring(plant);
        FlowNetwork network = new FlowNetwork(plant, wiring);
        return wiring.pipes().stream().collect(Collectors.toMap(Link::getId, pipe -> network.flow(pipe).entrySet()
                .stream().mapToDouble(term -> term.getValue() * (term.getKey().element() instanceof Pump pump
                        ? pump.getFlow() : ((Influent) term.getKey().element()).getFlow())).sum()));
    }

    @Test
    void flowsAroundRecyclesFollowTheirClosedForms() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            double share = random.nextDouble(0.01, 0.5);
            double again = random.nextDouble(0, 0.95);
            // A second splitter leads a share of the tank's outflow straight back into it.
            Plant plant = Samples.parse(Samples.LOOP.replace("share=\"10\"", "share=\"" + 100 * share + "\"")
                    .replace("<links id=\"mixed\" source=\"tank\"", """
                            <elements xsi:type="floc:Splitter" id="inner" name="inner" share="%s"/>
                            <links id="all" source="tank" sourcePort="out" target="inner" targetPort="in"/>
                            <links id="again" source="inner" sourcePort="branch" target="tank" targetPort="in"/>
                            <links id="mixed" source="inner"\
                            """.formatted(100 * again)));
            Map<String, Double> flows = flows(plant);
            double waste = 900 * share / (1 - share);
            Map.of("mixed", 1900.0, "all", 1900 / (1 - again), "again", 1900 * again / (1 - again), "waste", waste,
                    "under", 900 + waste, "over", 1000 - waste, "suck", 900.0)
                    .forEach((pipe, flow) -> assertEquals(flow, flows.get(pipe), 1e-8, pipe));
        }
    }
}

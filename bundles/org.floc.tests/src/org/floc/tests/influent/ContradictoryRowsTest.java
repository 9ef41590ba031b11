package org.floc.tests.influent;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContradictoryRowsTest {
    @TempDir
    private Path folder;

    /** Daily rows from 1 March on. Ammonium is 30 g/m³ and 1 more each day, but on the bad days above TN. */
    private Result run(int days, List<Integer> bad, String sewer) {
        Draft draft = new Draft(folder, "asm1");
        String rows = IntStream.range(0, days).mapToObj(day -> LocalDate.of(2024, 3, 1).plusDays(day) + ","
                + (100 + day * day) + "," + (bad.contains(day) ? 99 : 30 + day) + ",80\n")
                .collect(Collectors.joining());
        return draft.add("Influent", "sewer", "cod=500 " + sewer + " series="
                + draft.file("lab.csv", "Date,Q [m3/d],NH4-N [mg/L],TN [mg/L]\n" + rows)).add("Outfall", "river", "")
                .link("sewer>river").run("dynamic", "study.days=2.0001");
    }

    @ParameterizedTest
    @CsvSource({"linear, 32", "hold, 31"})
    void aBadRowKeepsItsFlowAndTakesTheQualityAroundIt(String interpolation, double ammonium) {
        Result result = run(4, List.of(2), "interpolation=" + interpolation);
        Expect.near(104, result, "final.sewer.flow", 1e-4);
        Expect.near(ammonium, result, "final.sewer.S_NH", 1e-4);
        Expect.warns(result, "line 4 (2024-03-03 00:00): ammonium is 99");
        Expect.warns(result, "in 1 of 4 rows. That row keeps its flow");
    }

    @Test
    void eachOfAFewIsNamedEvenAtTheEndsOfTheFile() {
        Result result = run(30, List.of(0, 1, 7, 29), "");
        assertEquals(32, Expect.probe(result, "sewer.S_NH")[0], 1e-6);
        Expect.warns(result, "in 4 of 30 rows, also in line 3 (2024-03-02 00:00), line 9 (2024-03-08 00:00), line 31");
    }

    @Test
    void manyAreRefusedWithTheLikelyCause() {
        Expect.fails(InputException.class, () -> run(10, List.of(1, 3, 5, 7), ""), "line 3 (2024-03-02 00:00)",
                "in 4 of 10 rows", "give both as nitrogen", "another unit");
    }

    @Test
    void aRowOfALongTableIsNotBlamedOnItsFirstLine() {
        Draft draft = new Draft(folder, "asm1");
        String rows = IntStream.range(1, 5).mapToObj(day -> "2024-03-0" + day + ",TN,80\n2024-03-0" + day + ",NH4-N,"
                + (day == 3 ? 99 : 30) + "\n").collect(Collectors.joining());
        draft.add("Influent", "sewer", "cod=500 series=" + draft.file("lab.csv", "Date,Parameter,Result\n" + rows))
                .add("Outfall", "river", "").link("sewer>river");
        Expect.warns(draft.run("dynamic", "study.days=1"), "the time of line 6 (2024-03-03 00:00): ammonium is 99");
    }
}

package org.floc.tests.batch;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.data.Table;
import org.floc.engine.SimulationException;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    @TempDir
    Path folder;

    @Test
    void everyCombinationIsRunWithTheLastPathChangingFastest() {
        Result result = new DecayTank(folder).run("sweep",
                "values=tank.volume: 1000..3000 by 1000; kinetics.k: 0.125, 0.25 1/h metrics=effluent.A");
        Table table = result.tables().get("sweep");
        assertEquals(List.of("tank.volume [m3]", "kinetics.k [1/d]", "effluent.A [g/m3]"),
                table.columns().stream().map(column -> column.header().replace("gCOD", "g")).toList());
        assertEquals(6, table.rows().size());
        for (int run = 0; run < 6; run++) {
            double days = 1 + run / 2;
            double rate = 3 + 3 * (run % 2);
            assertArrayEquals(new double[] {1000 * days, rate, 100 / (1 + rate * days)},
                    table.rows().get(run).stream().mapToDouble(Double.class::cast).toArray(), 1e-3);
        }
        Expect.near(25, result, "most.effluent.A", 1e-4);
    }

    @Test
    void wordsAndTheInnerStudysSettingsCanBeSwept() {
        Table table = new DecayTank(folder, "dynamic", "days=1").run("sweep",
                "values=study.start: steady, initial; study.days: 12, 24 h metrics=final.tank.A").tables().get("sweep");
        assertEquals(List.of("initial", 0.5), table.rows().get(2).subList(0, 2));
        assertEquals(50, (Double) table.rows().get(0).get(2), 0.1);
        assertEquals(50 * (1 - Math.exp(-1)), (Double) table.rows().get(2).get(2), 0.1);
    }

    @Test
    void aRunThatFailsLeavesAGapAndAWarningThatNamesItsValues() {
        Result result = new DecayTank(folder).run("sweep", "values=tank.volume: -1, 1000 metrics=effluent.A");
        assertEquals("", result.tables().get("sweep").rows().getFirst().get(1));
        Expect.warns(result, "run 1 (tank.volume=-1)");
        Expect.near(50, result, "least.effluent.A", 1e-4);
        Expect.fails(SimulationException.class, () -> new DecayTank(folder).run("sweep", "values=tank.volume: -1"),
                "All");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"study=inner|nothing to sweep", "values=tank.volum: 1|tank.volume",
        "values=tank.volume: 1..9|by STEP", "values=tank.volume: 9..1 by 1|does not rise",
        "values=tank.volume: big|not a number", "values=study.tolerence: 1|study.tolerance",
        "values=tank.volume: 1..2000 by 1; sewer.A: 1..2000 by 1|at most", "study=outer|no other study"})
    void aWrongSweepIsRefusedBeforeItRuns(String settings, String part) {
        Expect.fails(InputException.class, () -> new DecayTank(folder).run("sweep", settings), part);
    }

    @Test
    void studiesThatRunEachOtherComeToAnEnd() {
        DecayTank tank = new DecayTank(folder, "sweep", "study=outer values=sewer.A: 1");
        Expect.fails(SimulationException.class, () -> tank.run("sweep", "study=inner values=tank.volume: 1"),
                "no other study");
    }
}

package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.Metric;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Tolerance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run leaves out for speed changes none of the figures that it still gives. */
class FiguresOnlyTest {
    @ParameterizedTest
    @CsvSource({"sbr-reference, cycles, study.cycles=3, sbr.S_NH", "bsm1, fortnight, study.days=1, tank5.S_O"})
    void aRunThatKeepsOneProbeGivesTheSameFigures(String example, String study, String overrides, String probe) {
        Request request = Draft.example(example, study, overrides);
        Result whole = StudyRunner.run(request, Monitor.NONE);
        Result lean = StudyRunner.runKeeping(List.of(probe), request, Monitor.NONE);
        assertEquals(whole.metrics(), lean.metrics());
        assertEquals(1, lean.series().get(Result.PROBES).columns().size());
        assertArrayEquals(Expect.probe(whole, probe), Expect.probe(lean, probe));
        assertEquals(whole.metrics(), StudyRunner.runKeeping(List.of(), request, Monitor.NONE).metrics());
    }

    @Test
    void aJudgeWithoutMeansGivesAllElse() {
        Flowsheet flowsheet = Draft.example("sbr-reference", "cycles", "").plant().flowsheet(warning -> { });
        Function<UnaryOperator<Judge>, List<Metric>> cycle = kind -> {
            Simulation simulation = flowsheet.start(Catalog.INTEGRATORS.get("auto").create(), Tolerance.of(1e-3), null,
                    1, Monitor.NONE);
            Judge judge = kind.apply(simulation.judge());
            simulation.advanceCycle();
            return judge.judgement().metrics();
        };
        assertEquals(cycle.apply(judge -> judge).stream().filter(metric -> !metric.key().startsWith("mean.")).toList(),
                cycle.apply(Judge::withoutMeans));
    }
}

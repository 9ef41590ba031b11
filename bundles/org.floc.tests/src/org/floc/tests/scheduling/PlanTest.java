package org.floc.tests.scheduling;

import static org.floc.tests.simulation.Expect.metric;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.api.result.Verdict;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanTest {
    private static final String QUICK = "study.days=4 study.effort=0.02 study.trials=10 ";

    @TempDir
    Path folder;

    private static double sum(Table table, String column, String weight) {
        List<String> names = table.columns().stream().map(Column::name).toList();
        return table.rows().stream().mapToDouble(row -> (Double) row.get(names.indexOf(column))
                * (weight.isEmpty() ? 1 : (Double) row.get(names.indexOf(weight)))).sum();
    }

    @Test
    void theReplayOfSwarzewoKeepsToItsPlanAndItsBatchesAddUpToTheEffluent() {
        Result result = Draft.runExample("swarzewo", "plan", QUICK + "study.library=drawn "
                + IntStream.rangeClosed(1, 6).mapToObj(i -> "nmpc" + i + ".enabled=false")
                        .collect(Collectors.joining(" ")));
        Expect.balanced(result);
        Expect.near(metric(result, "planned.cost"), result, "cost", 0.1);
        assertTrue(metric(result, "longestDelay") < 30);
        Table batches = result.tables().get("batches");
        assertEquals(metric(result, "jobs"), batches.rows().size());
        double effluent = sum(batches, "decanted", "");
        assertEquals(metric(result, "effluent.flow") * metric(result, "judgedDays"), effluent, 1e-3 * effluent);
        Expect.near(sum(batches, "TN", "decanted") / effluent, result, "effluent.TN", 0.02);
        assertTrue(metric(result, "costPerM3") < metric(result, "roundRobin.costPerM3"));
    }

    @Test
    void optimisedCyclesNeedLessThanWastefulOnesAndKeepThePermit() {
        MinutePlant works = new MinutePlant(folder, 900, 900, 900, 900);
        Result result = works.draft.run("plan", QUICK + "permit.TKN=12 study.evaluations=20 study.longestPhase=8 "
                + "study.baselineAeration=10 study.baselineOxygen=4");
        assertEquals(0, metric(result, "violations"));
        assertTrue(metric(result, "saving.cycles") > 0);
        assertTrue(metric(result, "saving.schedule") > 0);
        assertEquals(1 - metric(result, "costPerM3") / metric(result, "baseline.costPerM3"),
                metric(result, "saving") / 100, 1e-12);
    }

    @Test
    void aPlanOnAModelWithoutPhosphorusLeavesItsLimitUnjudged() {
        Result result = new MinutePlant(folder, 900, 900, 900, 900)
                .draft.run("plan", QUICK + "permit.TP=1 permit.COD=200 "
                + "permit.TKN.removal=60 study.evaluations=1 study.longestPhase=8");
        assertEquals(Verdict.Status.PARTLY_JUDGED, result.verdict().status());
        assertEquals(List.of("reactor", "job", "COD", "TKN", "phases"),
                result.tables().get("cycles").columns().stream().map(Column::name).toList());
        assertTrue(result.tables().get("batches").rows().stream().allMatch(row -> row.contains("partly judged")));
        Table savings = result.tables().get("savings");
        assertEquals("", savings.rows().getFirst().get(savings.columns().indexOf(new Column("TP", "g/m3"))));
    }

    @Test
    void aHeldCycleAeratesAsLongAsTheDrawnOneButOnlyAtNight() {
        MinutePlant works = new MinutePlant(folder, 500, 500, 500, 500);
        Result result = works.run("study.library=drawn study.holds=true a.Aerate.duration=12 b.Aerate.duration=12 "
                + "study.costWeight=1000 tank.volume=4000");
        List<Schedule.Slot> aerated = MinutePlant.schedule(result).detail().orElseThrow().phases().stream()
                .filter(phase -> "aerate".equals(phase.kind())).toList();
        assertFalse(aerated.isEmpty());
        assertEquals(0.5 * metric(result, "jobs"),
                aerated.stream().mapToDouble(each -> each.end() - each.start()).sum(), 1e-6);
        for (Schedule.Slot phase : aerated) {
            assertTrue((24 * phase.start() + 2.1) % 24 + 24 * (phase.end() - phase.start()) < 8.2, phase::toString);
        }
    }
}

package org.floc.solver.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Table;
import org.floc.engine.Judge;
import org.floc.engine.Judgement;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;

/** Runs a batch plant cycle by cycle, and keeps the main figures of each as the table {@code cycles}. */
final class CycleLog {
    /** So many cycles at the end of a run are recorded in full. */
    private static final int RECORDED = 10;

    private final Job job;
    private final Simulation simulation;
    private final Map<String, Column> figures = new LinkedHashMap<>();
    private final List<List<Object>> rows = new ArrayList<>();

    CycleLog(Job job, Simulation simulation) {
        this.job = job;
        this.simulation = simulation;
        if (job.flowsheet().batchReactors().isEmpty()) {
            throw new InputException("The plant has no batch reactor, and so no cycles. Run it for some days, or look "
                    + "for its steady state.");
        }
        Stream.of("COD", "TN", "TKN", "TP", "TSS").filter(job.flowsheet().biology()::carries)
                .forEach(total -> figures.put("effluent." + total, new Column("effluent." + total, "g/m3")));
        String solids = "final." + job.flowsheet().batchReactors().getFirst() + ".TSS";
        figures.put(solids, new Column(solids, "g/m3"));
        figures.put("oxygen", new Column("oxygen", "kg"));
    }

    /** Runs so many cycles, and reports them, with the last as the judged period. */
    void run(int count, Result.Builder result) {
        if (count == 1 && simulation.isWithinCycle()) {
            result.warn(job.flowsheet().batchReactors().getFirst() + ": the run goes on from within a cycle, so only "
                    + "the rest of that is judged. Run two cycles or more.");
        }
        Recording recording = null;
        Judgement last = null;
        for (int done = 0; done < count; done++) {
            job.monitor().progress((double) done / count, "Simulating cycles");
            if (recording == null && count - done <= RECORDED) {
                double days = last == null ? 1 : last.metric("judgedDays").orElseThrow();
                recording = Sampling.record(simulation, (count - done) * days, job, result);
            }
            last = cycle(done + 1 < count ? simulation.judge().withoutMeans() : simulation.judge());
        }
        report(last, recording, result);
    }

    /** Runs so many cycles, and reports their mean as the judged period. The table has that one row. */
    void runForMean(int count, Result.Builder result) {
        Recording recording = Sampling.record(simulation, count, job, result);
        Judge judge = simulation.judge().ofMeanCycle(count);
        for (int done = 1; done < count; done++) {
            job.monitor().progress((double) done / count, "Simulating cycles");
            simulation.advanceCycle();
        }
        report(cycle(judge), recording, result);
    }

    private void report(Judgement judgement, Recording recording, Result.Builder result) {
        List<Column> columns = new ArrayList<>(List.of(new Column("cycle", ""), new Column("end", "d")));
        columns.addAll(figures.values());
        result.judgement(judgement).recording(recording).table("cycles", new Table(columns, rows));
    }

    private Judgement cycle(Judge judge) {
        simulation.advanceCycle();
        Judgement judgement = judge.judgement();
        List<Object> row = new ArrayList<>(List.of(rows.size() + 1.0, simulation.day()));
        for (String key : figures.keySet()) {
            OptionalDouble value = judgement.metric(key);
            row.add(value.isPresent() ? (Object) value.getAsDouble() : "");
        }
        rows.add(row);
        return judgement;
    }
}

package org.floc.solver.scheduling.cycles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.Library;

/** A job library in which each job has the cycle that it stands for. */
public record CycleLibrary(Library library, Map<JobType, Sample> samples) {
    static CycleLibrary of(Map<String, List<Sample>> byReactor) {
        Map<String, List<JobType>> jobs = new LinkedHashMap<>();
        Map<JobType, Sample> samples = new HashMap<>();
        byReactor.forEach((reactor, own) -> {
            jobs.put(reactor, own.stream().map(Sample::job).toList());
            own.forEach(sample -> samples.put(sample.job(), sample));
        });
        return new CycleLibrary(new Library(jobs), Map.copyOf(samples));
    }

    /** Each job's phases, and the effluent of its sample. */
    public Table table(List<String> quantities) {
        List<Column> columns = new ArrayList<>(Column.plain("reactor", "job"));
        quantities.forEach(quantity -> columns.add(new Column(quantity, "g/m3")));
        columns.add(new Column("phases", ""));
        List<List<Object>> rows = new ArrayList<>();
        for (int reactor = 0; reactor < library.reactors().size(); reactor++) {
            for (JobType job : library.jobs(reactor)) {
                List<Object> row = new ArrayList<>(List.of(library.reactors().get(reactor), job.name()));
                row.addAll(Table.cells(quantities.stream().mapToDouble(samples.get(job)::effluent).toArray()));
                row.add(samples.get(job).cycle());
                rows.add(row);
            }
        }
        return new Table(columns, rows);
    }
}

package org.floc.solver.scheduling.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.solver.scheduling.problem.Course;

/** Sets a schedule beside others, as metrics and as the table {@code comparison}. */
public final class Baselines {
    private static final Set<String> KEPT = Set.of("objective", "costPerM3", "meanPrice");

    private final GanttMaker gantt;
    private final Result.Builder result;
    private final List<List<Object>> rows = new ArrayList<>();

    public Baselines(GanttMaker gantt, Result.Builder result) {
        this.gantt = gantt;
        this.result = result;
    }

    /** Adds a row, and its main figures under keys that start with the prefix and a dot. */
    public void add(String title, String prefix, Course course) {
        gantt.figures(course.score()).stream().filter(figure -> KEPT.contains(figure.key()))
                .forEach(figure -> result.metric(prefix + "." + figure.key(), figure.value(), figure.unit()));
        result.metric(prefix + ".brokenRules", course.breaches().size(), "");
        addRow(title, course);
    }

    /** Ends the table with the schedule that the study has found. */
    public void end(Course found) {
        addRow("This schedule", found);
        List<Column> columns = new ArrayList<>(List.of(new Column("schedule", "")));
        gantt.figures(found.score()).forEach(figure -> columns.add(new Column(figure.key(), figure.unit())));
        columns.addAll(List.of(new Column("jobs", ""), new Column("brokenRules", "")));
        result.table("comparison", new Table(columns, rows));
    }

    private void addRow(String title, Course course) {
        List<Object> row = new ArrayList<>(List.of(title));
        gantt.figures(course.score()).forEach(figure -> row.add(figure.value()));
        row.addAll(List.of((double) course.jobs().size(), (double) course.breaches().size()));
        rows.add(row);
    }
}

package org.floc.ui.results.runs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

import org.floc.ui.results.gantt.Revisions;

/** What the user looks at in a plant's results. It outlasts a new run, and a visit to another plant. */
public final class Viewpoint {
    private final Map<String, Map<String, Integer>> variables = new HashMap<>();
    private final Map<FinishedRun, Map<String, Revisions>> revisions = new WeakHashMap<>();
    private String page = "";
    private List<Object> point = List.of();

    /** The title of the page in front. */
    public String page() {
        return page;
    }

    public void turnTo(String title) {
        page = title;
    }

    /** The row of a front that was picked last. */
    public List<Object> point() {
        return point;
    }

    public void pick(List<Object> row) {
        point = row;
    }

    /** The moves that have been made in a planned schedule of a run. */
    public Revisions revisions(FinishedRun run, String schedule) {
        return revisions.computeIfAbsent(run, key -> new HashMap<>())
                .computeIfAbsent(schedule,
                        name -> new Revisions(run.result().schedules().get(name), run.result().calendar()));
    }

    /** The columns of a series that are drawn, each with the number of its colour. The caller may change them. */
    public Map<String, Integer> variables(String series) {
        return variables.computeIfAbsent(series, name -> new LinkedHashMap<>());
    }
}

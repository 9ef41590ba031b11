package org.floc.ui.results.runs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the user looks at in a plant's results. It outlasts a new run, and a visit to another plant. */
public final class Viewpoint {
    private final Map<String, Map<String, Integer>> variables = new HashMap<>();
    private String page = "";

    /** The title of the page in front. */
    public String page() {
        return page;
    }

    public void turnTo(String title) {
        page = title;
    }

    /** The columns of a series that are drawn, each with the number of its colour. The caller may change them. */
    public Map<String, Integer> variables(String series) {
        return variables.computeIfAbsent(series, name -> new LinkedHashMap<>());
    }
}

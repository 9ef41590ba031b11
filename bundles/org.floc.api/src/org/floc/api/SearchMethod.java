package org.floc.api;

import java.util.List;

/**
 * A way to choose the candidates of an optimisation, contributed to the extension point
 * {@code org.floc.api.searchMethods}, and picked by the setting {@code algorithm}. The variables, the objectives, the
 * limits, the threads, the progress and the result are Floc's work.
 */
public interface SearchMethod {
    /** Its own settings. A study has each under the method's id, a dot and its name. */
    default List<Setting> settings() {
        return List.of();
    }

    /** Whether it looks for a front. If not, a study with several objectives is refused. */
    default boolean takesSeveralObjectives() {
        return false;
    }

    /** Has candidates evaluated until it is content, or until the problem ends it. The best of them are the result. */
    void search(SearchProblem problem);
}

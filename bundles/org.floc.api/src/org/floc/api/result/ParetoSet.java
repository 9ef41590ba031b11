package org.floc.api.result;

import java.util.List;

import org.floc.data.Table;

/**
 * Choices of which none is better than another in every objective.
 *
 * @param points one row for each, with its variables and its objectives
 * @param objectives the names of the columns that are minimised
 */
public record ParetoSet(Table points, List<String> objectives) {
    public ParetoSet {
        objectives = List.copyOf(objectives);
    }
}

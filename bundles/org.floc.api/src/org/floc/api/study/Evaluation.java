package org.floc.api.study;

import java.util.Optional;
import java.util.OptionalDouble;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.engine.Metric;

/**
 * What came of one candidate: either a result or a failure.
 *
 * @param result with every metric and the verdict on the permit, but perhaps without series
 * @param failure why the candidate is no valid plant, or why its run failed
 */
public record Evaluation(Optional<Result> result, Optional<String> failure) {
    /**
     * A metric, such as {@code effluent.TN}; empty if the candidate has failed.
     *
     * @throws InputException if the run gives no such metric
     */
    public OptionalDouble figure(String key) {
        if (result.isPresent() && result.get().metric(key).isEmpty()) {
            throw new InputException("The study " + result.get().provenance().study() + " gives no figure \"" + key
                    + "\". " + Suggestions.hint(key, result.get().metrics().stream().map(Metric::key).toList()));
        }
        return result.map(found -> found.metric(key)).orElse(OptionalDouble.empty());
    }
}

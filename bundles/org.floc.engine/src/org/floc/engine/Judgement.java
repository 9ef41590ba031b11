package org.floc.engine;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a judged period came to.
 *
 * @param balances over the whole run since day 0
 * @param limits the permit's limits beside the effluent; none if there was no effluent
 */
public record Judgement(List<Metric> metrics, List<Balance> balances, List<Verdict> limits) {
    /** A flow-weighted mean of the effluent beside its limit. */
    public record Verdict(String quantity, double value, double limit) {
        public boolean isMet() {
            return value <= limit;
        }
    }

    public OptionalDouble metric(String key) {
        return metrics.stream().filter(metric -> metric.key().equals(key)).mapToDouble(Metric::value).findFirst();
    }
}

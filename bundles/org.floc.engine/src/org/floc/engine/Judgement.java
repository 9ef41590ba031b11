package org.floc.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.floc.model.meta.Season;

/**
 * What a judged period came to.
 *
 * @param balances over the whole run since day 0
 * @param limits the permit's limits beside the effluent; without those that had no effluent in their season
 */
public record Judgement(List<Metric> metrics, List<Balance> balances, List<Verdict> limits) {
    /**
     * A flow-weighted mean of the effluent beside its limit.
     *
     * @param season the days of the judged period that the mean is taken over; empty if it is all of them
     */
    public record Verdict(String quantity, double value, double limit, Optional<Season> season) {
        /** The quantity with its season, as in "TN (1 Jul to 31 Aug)". */
        public String label() {
            return quantity + season.map(days -> " (" + days + ")").orElse("");
        }

        public boolean isMet() {
            return value <= limit;
        }
    }

    public OptionalDouble metric(String key) {
        for (Metric metric : metrics) {
            if (metric.key().equals(key)) {
                return OptionalDouble.of(metric.value());
            }
        }
        return OptionalDouble.empty();
    }
}

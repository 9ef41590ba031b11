package org.floc.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.floc.model.meta.LimitForm;
import org.floc.model.meta.Season;

/**
 * What a judged period came to. Each limit of the permit is either among its limits or among its unjudged.
 *
 * @param balances over the whole run since day 0
 * @param limits those that are met or broken
 */
public record Judgement(List<Metric> metrics, List<Balance> balances, List<Verdict> limits, List<Unjudged> unjudged) {
    /** One in which no limit is left unjudged. */
    public Judgement(List<Metric> metrics, List<Balance> balances, List<Verdict> limits) {
        this(metrics, balances, limits, List.of());
    }

    /**
     * A figure of the effluent beside its limit.
     *
     * @param value what the form measures: of samples, the worst that is within the percentile
     * @param season the days of the judged period that the figure is taken over; empty if it is all of them
     */
    public record Verdict(String quantity, double value, double limit, Optional<Season> season, LimitForm form) {
        /** A flow-weighted mean concentration beside its limit. */
        public Verdict(String quantity, double value, double limit, Optional<Season> season) {
            this(quantity, value, limit, season, LimitForm.PLAIN);
        }

        /** The quantity with its form and season, as in "TN (1 Jul to 31 Aug)". */
        public String label() {
            return form.label(quantity, season);
        }

        /** The limit that it is on. */
        public EffluentLimit judged() {
            return new EffluentLimit(quantity, limit, season, form);
        }

        public boolean isMet() {
            return form.isLeast() ? value >= limit : value <= limit;
        }
    }

    /**
     * A limit that is neither met nor broken.
     *
     * @param reason goes on from "because", and may end in a sentence with the way out
     * @param isOutOfSeason whether it simply does not hold in the judged period, which leaves nothing in doubt
     */
    public record Unjudged(EffluentLimit limit, String reason, boolean isOutOfSeason) {
        public String message() {
            return "Permit: " + text(limit.label(), reason);
        }

        static String text(String label, String reason) {
            return "the limit on " + label + " is not judged, because " + reason + ".";
        }
    }

    /** The same figures with other verdicts, which the metric {@code violations} then counts. */
    public Judgement with(List<Verdict> verdicts, List<Unjudged> open) {
        Metric violations = new Metric("violations", verdicts.stream().filter(each -> !each.isMet()).count(), "");
        return new Judgement(metrics.stream().map(each -> each.key().equals(violations.key()) ? violations : each)
                .toList(), balances, verdicts, open);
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

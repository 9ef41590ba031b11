package org.floc.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

import org.floc.api.result.Result;
import org.floc.data.Numbers;
import org.floc.engine.EffluentLimit;
import org.floc.engine.Judgement;
import org.floc.engine.Metric;
import org.floc.model.meta.LimitForm;

/**
 * One figure of the effluent, beside its limit if it has one.
 *
 * @param value NaN if its limit is not judged
 * @param limit NaN if there is none
 */
public record Quality(String label, double value, String unit, double limit, boolean isLeast, Standing standing) {
    private static final List<String> TOTALS = List.of("COD", "BOD5", "TN", "TKN", "TP", "TSS", "VSS", "flow");

    /** How the figure stands to its limit. */
    public enum Standing {
        MET, BROKEN, NOT_JUDGED, OUT_OF_SEASON, NO_LIMIT;

        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Each limit of the permit, and then the totals whose means no limit has shown. */
    public static List<Quality> of(Result result) {
        Map<String, Metric> means = new HashMap<>();
        new Digest(result).under("effluent.").forEach(metric -> means.put(metric.key(), metric));
        List<Quality> lines = new ArrayList<>();
        for (Judgement.Verdict limit : result.limits()) {
            lines.add(new Quality(limit.label(), limit.value(), result.unit(limit.quantity(), limit.form()),
                    limit.limit(), limit.form().isLeast(), limit.isMet() ? Standing.MET : Standing.BROKEN));
            if (limit.form().equals(LimitForm.PLAIN)) {
                means.remove(limit.quantity());
            }
        }
        for (Judgement.Unjudged open : result.unjudged()) {
            EffluentLimit limit = open.limit();
            lines.add(new Quality(limit.label(), Double.NaN, result.unit(limit.quantity(), limit.form()),
                    limit.maximum(), limit.form().isLeast(),
                    open.isOutOfSeason() ? Standing.OUT_OF_SEASON : Standing.NOT_JUDGED));
            if (limit.form().equals(LimitForm.PLAIN) && !open.isOutOfSeason()) {
                means.remove(limit.quantity());
            }
        }
        TOTALS.stream().map(means::get).filter(Objects::nonNull).forEach(total -> lines.add(
                new Quality(total.key(), total.value(), total.unit(), Double.NaN, false, Standing.NO_LIMIT)));
        return List.copyOf(lines);
    }

    public boolean isJudged() {
        return standing == Standing.MET || standing == Standing.BROKEN;
    }

    /** The limit with its sense, as in "≤ 10". */
    public String bound() {
        return (isLeast ? "≥ " : "≤ ") + Numbers.format(limit);
    }

    /** The value as a share of its limit; NaN unless it is judged. */
    public double ofLimit() {
        return value / Math.max(limit, Double.MIN_NORMAL);
    }
}

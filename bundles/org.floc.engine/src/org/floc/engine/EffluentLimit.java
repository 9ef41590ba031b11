package org.floc.engine;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

import org.floc.model.Limit;
import org.floc.model.Permit;
import org.floc.model.meta.LimitForm;
import org.floc.model.meta.Season;

/**
 * A limit of the permit.
 *
 * @param maximum its number, which for a removal is the least that is allowed
 * @param season empty if it holds all year
 */
public record EffluentLimit(String quantity, double maximum, Optional<Season> season, LimitForm form) {
    /** A limit on the flow-weighted mean concentration. */
    public EffluentLimit(String quantity, double maximum, Optional<Season> season) {
        this(quantity, maximum, season, LimitForm.PLAIN);
    }

    /** The limits of a valid permit. Of several for one quantity, form and season, the strictest holds. */
    static List<EffluentLimit> of(Permit permit) {
        Map<String, EffluentLimit> limits = new LinkedHashMap<>();
        for (Limit each : permit.getLimits()) {
            LimitForm form = LimitForm.of(each);
            EffluentLimit limit = new EffluentLimit(each.getQuantity(), (Double) each.eGet(form.bound().feature()),
                    Season.of(each), form);
            limits.merge(limit.label(), limit, BinaryOperator.minBy(
                    Comparator.comparingDouble(one -> form.isLeast() ? -one.maximum : one.maximum)));
        }
        return List.copyOf(limits.values());
    }

    public boolean holdsOn(LocalDate date) {
        return season.map(days -> days.contains(date)).orElse(true);
    }

    /** The same as that of its verdict. */
    public String label() {
        return form.label(quantity, season);
    }
}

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
import org.floc.model.meta.Season;

/**
 * The most that the flow-weighted effluent may hold of a quantity.
 *
 * @param season empty if it holds all year
 */
public record EffluentLimit(String quantity, double maximum, Optional<Season> season) {
    /** The limits of a valid permit. Of several for one quantity and season, the lowest holds. */
    static List<EffluentLimit> of(Permit permit) {
        Map<List<?>, EffluentLimit> limits = new LinkedHashMap<>();
        for (Limit each : permit.getLimits()) {
            EffluentLimit limit = new EffluentLimit(each.getQuantity(), each.getMaximum(), Season.of(each));
            limits.merge(List.of(limit.quantity, limit.season), limit,
                    BinaryOperator.minBy(Comparator.comparingDouble(EffluentLimit::maximum)));
        }
        return List.copyOf(limits.values());
    }

    public boolean holdsOn(LocalDate date) {
        return season.map(days -> days.contains(date)).orElse(true);
    }
}

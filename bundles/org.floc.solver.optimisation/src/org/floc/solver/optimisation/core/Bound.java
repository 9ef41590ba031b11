package org.floc.solver.optimisation.core;

import java.util.List;
import java.util.function.ToDoubleFunction;

import org.floc.api.Settings;
import org.floc.api.study.Constraint;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.engine.EffluentLimit;

/**
 * A limit on a figure: the most for one that is to be low, and the least for one that is to be high.
 *
 * @param limit gives it in the figure's unit, which only a simulation tells
 * @param isOfPermit whether it holds only where the simulation gives its figure
 */
public record Bound(Aim aim, ToDoubleFunction<String> limit, boolean isOfPermit) {
    public static Bound atMost(String key, double limit) {
        return new Bound(new Aim(key, 1), unit -> limit, false);
    }

    /** A limit of the permit, whose value is the figure with this key. */
    public static Bound of(EffluentLimit limit, String key) {
        return new Bound(new Aim(key, limit.form().isLeast() ? -1 : 1), unit -> limit.maximum(), true);
    }

    /** Those of the setting {@code constraints}. */
    public static List<Bound> list(Settings settings) {
        return Constraint.list(settings, constraint -> {
            if ("=".equals(constraint.relation())) {
                throw new InputException("\"" + constraint + "\" is not understood by a search, which cannot hold a "
                        + "figure exactly. Write <= or >=.");
            }
            return new Bound(new Aim(constraint.figure(), "<=".equals(constraint.relation()) ? 1 : -1),
                    unit -> settings.parse(Constraint.SETTING, text -> constraint.bound(unit)), false);
        });
    }

    /** How far the worst of the figures is beyond it, as a share of the limit; 0 if it is kept or has none. */
    public double excess(CaseFigures figures) {
        if (!figures.has(aim.key())) {
            return 0;
        }
        double value = limit(figures);
        return Math.max(0, aim.sign() * (figures.worst(aim) - value)) / (value == 0 ? 1 : Math.abs(value));
    }

    /** As in "TN is 12 g/m³, but may be at most 10". */
    public String describe(CaseFigures figures) {
        return aim.key() + " is " + (Numbers.format(figures.worst(aim)) + " " + Units.display(figures.unit(aim.key())))
                .strip() + (aim.sign() > 0 ? ", but may be at most " : ", but must be at least ")
                + Numbers.format(limit(figures));
    }

    private double limit(CaseFigures figures) {
        return limit.applyAsDouble(figures.unit(aim.key()));
    }
}

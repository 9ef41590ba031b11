package org.floc.engine.unit;

import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;

/** Shows what a kinetic model works out besides its rates, such as the pH. */
public final class ModelUnknowns {
    private ModelUnknowns() {
    }

    /** Reports the model's reported terms in an open vessel, and warns if one of its unknowns has no solution. */
    public static void report(Rates rates, Expr[] concentrations, UnitContext context) {
        report(rates, concentrations, Water.each(context.biology().gases().size(), g -> context.graph().zero()),
                context);
    }

    /** The same under a head space with these concentrations of the gases. */
    public static void report(Rates rates, Expr[] concentrations, Expr[] headSpace, UnitContext context) {
        rates.reported(concentrations, headSpace)
                .forEach((column, value) -> context.probe(column.name(), column.unit(), value));
        rates.unsolved(concentrations, headSpace).forEach((name, margin) -> context.warnIfNegative(margin, 0,
                "on day {day} the equation for " + name + " in " + context.biology().model().name() + " has no "
                        + "solution within its bounds, so the nearer bound stands in. Check the contents and the "
                        + "feed, or widen the bounds."));
    }
}

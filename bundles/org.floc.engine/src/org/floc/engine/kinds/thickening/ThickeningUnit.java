package org.floc.engine.kinds.thickening;

import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.SolidsSplit;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.kinetics.symbolic.Expr;

/**
 * Thickening or dewatering to a set content of solids, as in BSM2. A feed that is as thick already passes as it is.
 *
 * @param pumped the outlet by whose flow its energy goes
 */
record ThickeningUnit(UnitContext context, String pumped) implements Unit {
    /** For how many days on end its feed may be too thick without a warning. */
    private static final double GRACE = 0.5;

    private Expr capture() {
        return context.parameter("capture").times(0.01);
    }

    private Expr solids() {
        return context.measure("TSS", context.feed().concentrations()).positive();
    }

    @Override
    public Expr demand(String port) {
        return context.flow("in").times(solids().times(capture().over(context.parameter("solids")))
                .min(context.graph().one()));
    }

    @Override
    public Expr[] outlet(String port) {
        Expr sludge = context.flow("underflow");
        SolidsSplit split = new SolidsSplit(context.feed(), capture().max(sludge.safelyOver(context.flow("in"))),
                sludge, context.flow("overflow"));
        return "underflow".equals(port) ? split.thick() : split.thin();
    }

    @Override
    public void assemble() {
        context.energy(EnergyUse.PUMPING, context.flow(pumped).times(context.parameter("specificEnergy")));
        context.warnIfNegative(context.parameter("solids").minus(solids()).times(context.flow("in")), GRACE,
                "from day {day} its feed is thicker than the sludge that it is to make, and passes as it is. Raise "
                        + "its solids, which are in g/m³.");
    }
}

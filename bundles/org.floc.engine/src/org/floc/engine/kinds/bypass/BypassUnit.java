package org.floc.engine.kinds.bypass;

import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.kinetics.symbolic.Expr;

/** A weir that passes water on up to a flow. */
record BypassUnit(UnitContext context) implements Unit {
    @Override
    public Expr demand(String port) {
        return context.flow("in").minus(context.parameter("flow")).positive();
    }

    @Override
    public Expr[] outlet(String port) {
        return context.feed().concentrations();
    }

    @Override
    public void assemble() {
        context.probeOutlets();
        context.probe("flow", "m3/d", context.flow("in"));
        context.probe("out.flow", "m3/d", context.flow("out"));
        context.probe("overflow.flow", "m3/d", context.flow("overflow"));
    }
}

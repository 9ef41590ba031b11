package org.floc.engine.kinds.separator;

import org.floc.engine.unit.SolidsSplit;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.kinetics.symbolic.Expr;

/** An ideal clarifier. While either of its outlets has no flow, all solids take the other. */
final class SeparatorUnit implements Unit {
    private final UnitContext context;
    private final Expr capture;

    SeparatorUnit(UnitContext context) {
        this.context = context;
        capture = context.parameter(context.number("capture") / 100);
    }

    private SolidsSplit split() {
        return new SolidsSplit(context.feed(), capture, context.flow("underflow"), context.flow("overflow"));
    }

    @Override
    public Expr[] outlet(String port) {
        return "underflow".equals(port) ? split().thick() : split().thin();
    }

    @Override
    public void assemble() {
        split().watch(context, "underflow",
                "over the top. Raise the underflow, or take a settler, which can store them.");
    }
}

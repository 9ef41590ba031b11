package org.floc.engine.kinds.passage;

import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.kinetics.symbolic.Expr;

/** A splitter: what enters is mixed, and leaves as it is by both outlets. */
record SplitterUnit(UnitContext context) implements Unit {
    @Override
    public Expr[] outlet(String port) {
        return context.feed().concentrations();
    }

    @Override
    public void assemble() {
        context.probeOutlets();
        context.probe("flow", "m3/d", context.feed().flow());
        context.probe("branch.flow", "m3/d", context.flow("branch"));
    }
}

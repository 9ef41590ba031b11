package org.floc.engine.kinds.passage;

import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.flow.Driver;

/** A pump: what enters is mixed, and leaves as it is. */
final class PumpUnit implements Unit {
    private final UnitContext context;
    /** Null if it follows. */
    private final Expr setFlow;

    PumpUnit(UnitContext context) {
        this.context = context;
        setFlow = Driver.of(context.element()).isEmpty() ? null : context.parameter("flow");
    }

    @Override
    public Expr demand(String port) {
        return setFlow;
    }

    @Override
    public Expr[] outlet(String port) {
        return context.feed().concentrations();
    }

    @Override
    public void assemble() {
        context.energy(EnergyUse.PUMPING, context.flow("out").times(context.parameter("specificEnergy")));
    }
}

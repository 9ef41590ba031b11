package org.floc.engine.kinds.passage;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Pump;
import org.floc.model.PumpMode;
import org.floc.model.kind.FlowRule;

/** A pump. */
public final class PumpKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.PUMP;
    }

    @Override
    public FlowRule flows(Element element) {
        return ((Pump) element).getMode() == PumpMode.FIXED ? FlowRule.PASSES_ON.drawing("out") : FlowRule.PASSES_ON;
    }

    @Override
    public Unit create(UnitContext context) {
        return new PumpUnit(context);
    }
}

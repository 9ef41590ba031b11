package org.floc.engine.kinds.bypass;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.FlowRule;

/** A bypass above a flow. */
public final class BypassKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.BYPASS;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.deciding("overflow");
    }

    @Override
    public Unit create(UnitContext context) {
        return new BypassUnit(context);
    }
}

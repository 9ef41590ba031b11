package org.floc.engine.kinds.thickening;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.FlowRule;

/** A thickener. */
public final class ThickenerKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.THICKENER;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.deciding("underflow");
    }

    @Override
    public Unit create(UnitContext context) {
        return new ThickeningUnit(context, "underflow");
    }
}

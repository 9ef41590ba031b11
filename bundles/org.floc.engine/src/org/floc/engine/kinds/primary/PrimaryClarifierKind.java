package org.floc.engine.kinds.primary;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.PrimaryClarifier;
import org.floc.model.kind.FlowRule;

/** A primary clarifier. */
public final class PrimaryClarifierKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.PRIMARY_CLARIFIER;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.holdingWater().sharingIfGiven("underflow", ((PrimaryClarifier) element).getShare());
    }

    @Override
    public Unit create(UnitContext context) {
        return new PrimaryClarifierUnit(context);
    }
}

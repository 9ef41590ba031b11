package org.floc.engine.kinds.dosing;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.DosingPoint;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Pacing;
import org.floc.model.kind.FlowRule;

/** A dosing point. */
public final class DosingPointKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.DOSING_POINT;
    }

    @Override
    public FlowRule flows(Element element) {
        DosingPoint point = (DosingPoint) element;
        return point.getPacing() == Pacing.CONSTANT ? FlowRule.PASSES_ON.adding("solution")
                : FlowRule.UNTIED.sharing("out", 1 + point.getRatio() / 1000);
    }

    @Override
    public Unit create(UnitContext context) {
        return new DosingUnit(context);
    }
}

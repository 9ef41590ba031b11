package org.floc.engine.kinds.outfall;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.FlowRule;

/** Where water or sludge leaves the plant. */
public final class OutfallKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.OUTFALL;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.UNTIED;
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.outfall(context);
    }
}

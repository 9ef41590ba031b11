package org.floc.engine.kinds.store;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.FlowRule;

/** A mixed tank whose level varies, and which spills when it is full. */
public final class StorageTankKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.STORAGE_TANK;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.UNTIED.holdingWater().deciding("overflow");
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.store(context);
    }
}

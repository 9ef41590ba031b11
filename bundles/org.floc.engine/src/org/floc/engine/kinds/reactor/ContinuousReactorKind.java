package org.floc.engine.kinds.reactor;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.FlowRule;

/** A stirred reactor that is always full. */
public final class ContinuousReactorKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.CONTINUOUS_REACTOR;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.holdingWater();
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.reactor(context);
    }

    @Override
    public ModelUse modelUse() {
        return ModelUse.OWN;
    }
}

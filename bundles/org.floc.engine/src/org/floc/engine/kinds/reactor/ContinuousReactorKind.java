package org.floc.engine.kinds.reactor;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.FlowRule;

/** A stirred reactor that is always full. */
public final class ContinuousReactorKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.CONTINUOUS_REACTOR;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.holdingWater();
    }
}

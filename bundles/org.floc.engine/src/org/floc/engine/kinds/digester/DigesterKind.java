package org.floc.engine.kinds.digester;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.FlowRule;

/** An anaerobic digester. */
public final class DigesterKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.DIGESTER;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.holdingWater();
    }
}

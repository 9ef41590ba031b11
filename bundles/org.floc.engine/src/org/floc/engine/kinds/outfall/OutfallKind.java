package org.floc.engine.kinds.outfall;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.FlowRule;

/** Where water or sludge leaves the plant. */
public final class OutfallKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.OUTFALL;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.UNTIED;
    }
}

package org.floc.engine.kinds.reactor;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.FlowRule;

/** A sequencing batch reactor. */
public final class BatchReactorKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.BATCH_REACTOR;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.UNTIED.holdingWater().drawing("in").deciding("decant").deciding("waste");
    }
}

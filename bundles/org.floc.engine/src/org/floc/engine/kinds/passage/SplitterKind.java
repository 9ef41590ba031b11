package org.floc.engine.kinds.passage;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Splitter;
import org.floc.model.kind.FlowRule;

/** Divides a stream. */
public final class SplitterKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SPLITTER;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.sharingIfGiven("branch", ((Splitter) element).getShare());
    }

    @Override
    public Unit create(UnitContext context) {
        return new SplitterUnit(context);
    }
}

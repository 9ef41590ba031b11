package org.floc.engine.kinds.membrane;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Membrane;
import org.floc.model.kind.FlowRule;

/** A membrane. */
public final class MembraneKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.MEMBRANE;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.sharingIfGiven("permeate", ((Membrane) element).getRecovery());
    }

    @Override
    public Unit create(UnitContext context) {
        return new MembraneUnit(context);
    }
}

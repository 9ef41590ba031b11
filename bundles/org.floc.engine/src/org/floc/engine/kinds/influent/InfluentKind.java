package org.floc.engine.kinds.influent;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Supply;
import org.floc.model.kind.FlowRule;

/** A source of wastewater. */
public final class InfluentKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.INFLUENT;
    }

    @Override
    public FlowRule flows(Element element) {
        return ((Influent) element).getSupply() == Supply.FIXED ? FlowRule.UNTIED.deciding("out") : FlowRule.UNTIED;
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.influent(context);
    }

    @Override
    public ModelUse modelUse() {
        return ModelUse.OWN;
    }
}

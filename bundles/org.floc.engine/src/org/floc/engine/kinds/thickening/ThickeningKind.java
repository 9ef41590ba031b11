package org.floc.engine.kinds.thickening;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.Numbers;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.AttributeValues;
import org.floc.model.kind.FlowRule;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** What a thickener and a dewatering unit share: both bring sludge to a set content of solids. */
abstract class ThickeningKind implements UnitKind {
    /** In g/m³. No thickened sludge is thinner; the same in kg/m³ or in per cent is. */
    private static final double THINNEST = 1000;

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.deciding("underflow");
    }

    @Override
    public String group() {
        return SLUDGE;
    }

    @Override
    public String caption(Element element) {
        return Labels.amount(solids(element) / 10_000, "%") + " solids";
    }

    @Override
    public boolean holdsSolidsBack(Element element) {
        return true;
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return "capture".equals(attribute) ? Optional.of(Slip.SHARE) : Optional.empty();
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        double solids = solids(element);
        Slip.below(THINNEST, "kg/m3").doubt("solids", solids, "g/m3").ifPresent(text -> problems.add(Problem.warning(
                element, "solids", text + (solids >= 100 ? "" : " If it is in per cent of dry solids, write "
                        + Numbers.format(10_000 * solids) + "."))));
    }

    private static double solids(Element element) {
        return new AttributeValues(element).number("solids");
    }
}

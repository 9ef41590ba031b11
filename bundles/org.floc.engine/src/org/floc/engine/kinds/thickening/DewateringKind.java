package org.floc.engine.kinds.thickening;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Dewatering;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.meta.Labels;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** A press or a centrifuge. */
public final class DewateringKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.DEWATERING;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.deciding("underflow");
    }

    @Override
    public Unit create(UnitContext context) {
        return new ThickeningUnit(context, "overflow");
    }

    @Override
    public String group() {
        return SLUDGE;
    }

    @Override
    public String caption(Element element) {
        return Labels.amount(((Dewatering) element).getSolids() / 10_000, "%") + " solids";
    }

    @Override
    public boolean holdsSolidsBack(Element element) {
        return true;
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return ThickeningRules.slip(attribute);
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        ThickeningRules.checkSolids(element, ((Dewatering) element).getSolids(), problems);
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 100, 60, DewateringKind::draw).port("probe", 100, 40);
    }

    /** A decanter centrifuge, whose screw drives the cake to the narrow end. */
    private static void draw(Shapes shapes, Look look) {
        Contour screw = Contour.through(4, 20, 96, 20);
        for (int x = 14; x < 92; x += 11) {
            double radius = Math.min(15, 4 + x / 3.0);
            screw.then(x + 3, 20 - radius, x - 3, 20 + radius);
        }
        Contour bowl = Contour.through(0, 12, 34, 0, 100, 0, 100, 40, 34, 40, 0, 28).close();
        shapes.body(Contour.through(11, 28, 14, 60, 26, 60, 29, 28).close(), Ink.BLANKET).fill(bowl, Ink.CLEAR_WATER)
                .fill(Contour.through(0, 12, 34, 0, 80, 0, 36, 10, 36, 30, 80, 40, 34, 40, 0, 28).close(), Ink.BLANKET)
                .stroke(screw, Ink.WALL, 1.5).stroke(bowl, Ink.WALL, Shapes.WALL);
    }
}

package org.floc.engine.kinds.primary;

import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.PrimaryClarifier;
import org.floc.model.kind.FlowRule;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Slip;

/** A primary clarifier. */
public final class PrimaryClarifierKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.PRIMARY_CLARIFIER;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.holdingWater().sharingIfGiven("underflow", ((PrimaryClarifier) element).getShare());
    }

    @Override
    public Unit create(UnitContext context) {
        return new PrimaryClarifierUnit(context);
    }

    @Override
    public String group() {
        return TANKS;
    }

    @Override
    public String stem() {
        return "primary";
    }

    @Override
    public void prepare(Element element) {
        ((PrimaryClarifier) element).setShare(0.7);
    }

    @Override
    public String howToDecideFlow() {
        return "Give it a share, or put a pump with a fixed flow on its underflow.";
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        // Its sludge is 0.1 to 3 % of its feed.
        return "share".equals(attribute) ? Optional.of(Slip.below(0.03, "")) : Optional.empty();
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 120, 80, PrimaryClarifierKind::draw).port("probe", 120, 40);
    }

    /** A long tank with a chain scraper, and a hopper under its inlet. */
    private static void draw(Shapes shapes, Look look) {
        Contour hull = Contour.through(0, 4, 0, 56, 14, 80, 26, 80, 38, 60, 120, 52, 120, 4);
        shapes.fill(hull, Ink.PAPER)
                .fill(Contour.through(0, 14, 0, 56, 38, 60, 120, 52, 120, 14).close(), Ink.CLEAR_WATER)
                .fill(Contour.through(0, 52, 0, 56, 14, 80, 26, 80, 38, 60, 120, 52, 120, 50).close(), Ink.BLANKET)
                .stroke(Contour.box(32, 22, 70, 21, 10.5).then(14, 9, 14, 34).then(120, 24, 111, 24, 111, 14), Ink.WALL,
                        1.25);
        for (int x = 46; x < 100; x += 14) {
            shapes.stroke(Contour.through(x, 43, x, 48).then(x, 22, x, 17), Ink.WALL, 2);
        }
        shapes.fill(Contour.circle(42.5, 32.5, 3), Ink.WALL).fill(Contour.circle(91.5, 32.5, 3), Ink.WALL)
                .stroke(hull, Ink.WALL, Shapes.WALL);
    }
}

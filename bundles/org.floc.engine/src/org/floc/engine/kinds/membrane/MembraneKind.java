package org.floc.engine.kinds.membrane;

import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Membrane;
import org.floc.model.kind.FlowRule;
import org.floc.model.meta.Labels;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Slip;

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

    @Override
    public String group() {
        return TANKS;
    }

    @Override
    public String caption(Element element) {
        return Labels.amount(((Membrane) element).getArea(), "m2");
    }

    @Override
    public String howToDecideFlow() {
        return "Give it a recovery, or put a pump with a fixed flow on one of its outlets.";
    }

    @Override
    public boolean holdsSolidsBack(Element element) {
        return ((Membrane) element).getRetention() > 0;
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return Optional.ofNullable(switch (attribute) {
            case "recovery", "retention", "pumpEfficiency" -> Slip.SHARE;
            case "criticalFlux" -> Slip.below(2, "m3/m2/d");
            case "permeability" -> Slip.above(40, "L/m2/h/bar");
            case "scouringPower" -> Slip.above(0.5, "W/m2");
            default -> null;
        });
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 80, 60, MembraneKind::draw).port("probe", 80, 40);
    }

    /** A porous wall, with flocs held back on one side of it. */
    private static void draw(Shapes shapes, Look look) {
        Contour fibres = new Contour();
        for (int step = 0; step < 6; step++) {
            fibres.then(16 + 8.6 * step, 2.5 + 10 * step, 20.3 + 8.6 * step, 7.5 + 10 * step);
        }
        shapes.fill(Contour.box(0, 0, 80, 60, 0), Ink.LIQUOR)
                .fill(Contour.through(14, 0, 80, 0, 80, 60, 65.5, 60).close(), Ink.CLEAR_WATER)
                .stroke(fibres, Ink.WALL, 3).stroke(Contour.box(0, 0, 80, 60, 0), Ink.WALL, Shapes.WALL);
        for (int grain = 0; grain < 4; grain++) {
            shapes.fill(Contour.circle(16 + 10 * grain, 17 + 11.6 * grain, 2.75), Ink.BLANKET);
        }
    }
}

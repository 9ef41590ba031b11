package org.floc.engine.kinds.separator;

import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Separator;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Slip;

/** An ideal clarifier. */
public final class SeparatorKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SEPARATOR;
    }

    @Override
    public Unit create(UnitContext context) {
        return new SeparatorUnit(context);
    }

    @Override
    public String group() {
        return TANKS;
    }

    @Override
    public void prepare(Element element) {
        // This leaves about 10 g/m³ in the effluent, where none at all would leave a limit unjudged.
        ((Separator) element).setCapture(99.7);
    }

    @Override
    public boolean holdsSolidsBack(Element element) {
        return ((Separator) element).getCapture() > 0;
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return "capture".equals(attribute) ? Optional.of(Slip.SHARE) : Optional.empty();
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 60, 60, SeparatorKind::draw).port("underflow", 30, 60);
    }

    private static void draw(Shapes shapes, Look look) {
        Contour hull = Contour.through(0, 4, 0, 26, 30, 60, 60, 26, 60, 4).close();
        shapes.fill(hull, Ink.CLEAR_WATER).fill(Contour.through(8.8, 36, 30, 60, 51.2, 36).close(), Ink.BLANKET)
                .stroke(hull, Ink.WALL, Shapes.WALL);
    }
}

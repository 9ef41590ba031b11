package org.floc.engine.kinds.air;

import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Slip;

/** An air main that blowers share. */
public final class HeaderKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.HEADER;
    }

    @Override
    public String group() {
        return AERATION;
    }

    @Override
    public Optional<String> movable(Element element) {
        return Optional.of("pressure");
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return "pressure".equals(attribute) ? Optional.of(Slip.below(3, "bar")) : Optional.empty();
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 100, 40, HeaderKind::draw).port("control", 80, 0);
    }

    /** A pipe with dished ends and a pressure gauge. */
    private static void draw(Shapes shapes, Look look) {
        shapes.stroke(Contour.through(20, 0, 20, 6).then(80, 0, 80, 6), Ink.WALL, Shapes.EDGE)
                .body(Contour.box(0, 6, 100, 28, 14), Ink.AIR.tint())
                .stroke(Contour.through(20, 14, 27, 20, 20, 26).then(73, 14, 80, 20, 73, 26), Ink.AIR, 2.25)
                .edged(Contour.circle(50, 20, 9), Ink.PAPER, Ink.WALL, 1.5)
                .stroke(Contour.through(49, 21, 55, 15), Ink.AIR, 2);
    }
}

package org.floc.engine.kinds.air;

import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;

/** A surface aerator. */
public final class SurfaceAeratorKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SURFACE_AERATOR;
    }

    @Override
    public String group() {
        return AERATION;
    }

    @Override
    public Optional<String> movable(Element element) {
        return Optional.of("power");
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 60, 40, SurfaceAeratorKind::draw).port("out", 60, 30).port("control", 30, 0);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.fill(Contour.box(0, 28, 60, 12, 3), Ink.CLEAR_WATER)
                .stroke(Contour.through(21, 26).curve(17, 12, 7, 12, 3, 24).then(39, 26).curve(43, 12, 53, 12, 57, 24),
                        Ink.AIR, Shapes.EDGE)
                .stroke(Contour.through(30, 12, 30, 28), Ink.WALL, 2)
                .edged(Contour.box(23, 1, 14, 13, 2), Ink.PAPER, Ink.WALL, 1.5)
                .fill(Contour.through(19, 26, 41, 26, 30, 36).close(), Ink.WALL);
    }
}

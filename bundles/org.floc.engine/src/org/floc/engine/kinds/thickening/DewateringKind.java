package org.floc.engine.kinds.thickening;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.model.FlocPackage;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;

/** A press or a centrifuge. */
public final class DewateringKind extends ThickeningKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.DEWATERING;
    }

    @Override
    public Unit create(UnitContext context) {
        return new ThickeningUnit(context, "overflow");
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

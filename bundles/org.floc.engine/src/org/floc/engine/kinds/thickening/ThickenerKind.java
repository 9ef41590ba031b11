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

/** A thickener. */
public final class ThickenerKind extends ThickeningKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.THICKENER;
    }

    @Override
    public Unit create(UnitContext context) {
        return new ThickeningUnit(context, "underflow");
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 80, 80, ThickenerKind::draw).port("probe", 80, 40).port("underflow", 40, 80);
    }

    /** A deep blanket, with a picket fence in it. */
    private static void draw(Shapes shapes, Look look) {
        Contour hull = Contour.through(0, 4, 0, 50, 34, 72, 35, 80, 45, 80, 46, 72, 80, 50, 80, 4);
        Contour fence = Contour.through(0, 4, 80, 4).then(40, 4, 40, 66).then(10, 48, 40, 66, 70, 48);
        for (int away = 10; away <= 30; away += 10) {
            fence.then(40 - away, 22, 40 - away, 66 - 0.6 * away).then(40 + away, 22, 40 + away, 66 - 0.6 * away);
        }
        shapes.fill(hull, Ink.PAPER).fill(Contour.box(0, 14, 80, 18, 0), Ink.CLEAR_WATER)
                .fill(Contour.through(0, 30, 0, 50, 34, 72, 35, 80, 45, 80, 46, 72, 80, 50, 80, 30).close(),
                        Ink.BLANKET)
                .stroke(fence, Ink.WALL, 1.25).fill(Contour.box(34, -1, 12, 7, 1.5), Ink.WALL)
                .stroke(hull, Ink.WALL, Shapes.WALL);
    }
}

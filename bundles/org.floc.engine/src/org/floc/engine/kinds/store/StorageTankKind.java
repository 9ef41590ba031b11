package org.floc.engine.kinds.store;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.StorageTank;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;

/** A mixed tank whose level varies, and which spills when it is full. */
public final class StorageTankKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.STORAGE_TANK;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.UNTIED.holdingWater().deciding("overflow");
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.store(context);
    }

    @Override
    public String group() {
        return TANKS;
    }

    @Override
    public Look look(Element element, Wiring wiring) {
        return Look.of(element, wiring).filled(((StorageTank) element).getInitialLevel() / 100);
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 100, 80, StorageTankKind::draw).port("overflow", 100, 20).port("out", 100, 70)
                .port("probe", 50, 0);
    }

    private static void draw(Shapes shapes, Look look) {
        Contour hull = Contour.through(0, 14).curve(20, -4.5, 80, -4.5, 100, 14).line(100, 74).turn(100, 80, 94, 80)
                .line(6, 80).turn(0, 80, 0, 74).close();
        shapes.fill(hull, Ink.PAPER).contents(100, look.surface(80, 18), 80, Ink.CLEAR_WATER)
                .stroke(Contour.through(0, 14, 100, 14).then(12, 33, 20, 33).then(12, 49, 24, 49).then(12, 65, 20, 65),
                        Ink.WALL, 1)
                .stroke(hull, Ink.WALL, Shapes.WALL);
    }
}

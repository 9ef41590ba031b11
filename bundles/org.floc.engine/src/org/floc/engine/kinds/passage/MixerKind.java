package org.floc.engine.kinds.passage;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.FlocPackage;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;

/** Joins streams. */
public final class MixerKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.MIXER;
    }

    @Override
    public Unit create(UnitContext context) {
        return port -> context.feed().concentrations();
    }

    @Override
    public String group() {
        return STREAMS;
    }

    @Override
    public boolean isPassage() {
        return true;
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 40, 40, MixerKind::draw);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.body(Contour.circle(20, 20, 19), Ink.PAPER).stroke(Contour.through(10, 10).curve(17, 11, 17, 20, 25, 20)
                .line(33, 20).then(10, 30).curve(17, 29, 17, 20, 25, 20), Ink.of(look.medium()), 2.25);
    }
}

package org.floc.engine.kinds.passage;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Splitter;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.meta.Port;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;

/** Divides a stream. */
public final class SplitterKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SPLITTER;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.sharingIfGiven("branch", ((Splitter) element).getShare());
    }

    @Override
    public Unit create(UnitContext context) {
        return new SplitterUnit(context);
    }

    @Override
    public String group() {
        return STREAMS;
    }

    @Override
    public String howToDecideFlow() {
        return "Give it a share, or put a pump with a fixed flow on one of its outlets.";
    }

    @Override
    public boolean isPassage() {
        return true;
    }

    @Override
    public boolean carriesSludge(Element element, Port outlet, Wiring wiring) {
        return !Double.valueOf("branch".equals(outlet.name()) ? 0 : 100).equals(((Splitter) element).getShare());
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 40, 40, SplitterKind::draw).port("branch", 20, 40);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.body(Contour.through(0, 20, 20, 0, 40, 20, 20, 40).close(), Ink.PAPER)
                .stroke(Contour.through(6, 20, 34, 20).then(10, 20).turn(20, 20, 20, 33), Ink.of(look.medium()), 2.25);
    }
}

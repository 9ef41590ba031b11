package org.floc.engine.kinds.bypass;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Bypass;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Supply;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Labels;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** A bypass above a flow. */
public final class BypassKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.BYPASS;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.deciding("overflow");
    }

    @Override
    public Unit create(UnitContext context) {
        return new BypassUnit(context);
    }

    @Override
    public String group() {
        return STREAMS;
    }

    @Override
    public String caption(Element element) {
        return "≤ " + Labels.amount(((Bypass) element).getFlow(), "m3/d");
    }

    @Override
    public boolean isPassage() {
        return true;
    }

    @Override
    public Optional<String> movable(Element element) {
        return Optional.of("flow");
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        double greatest = ((Bypass) element).getFlow();
        List<Link> feeds = wiring.pipesInto(element);
        double arriving = feeds.stream().map(Link::getSource).mapToDouble(source -> source instanceof Influent sewer
                && sewer.getSupply() == Supply.FIXED ? Kinds.of(sewer).constantFlow(sewer, wiring).orElse(0) : 0).sum();
        if (wiring.at(element, Signals.CONTROL).isEmpty()) {
            // A works takes at least its mean flow, and a flow in m³/h is a twenty-fourth of that.
            Slip.below(arriving / 4, "m3/h").doubt("flow", greatest, "m3/d")
                    .ifPresent(text -> problems.add(Problem.warning(element, "flow", text)));
        }
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 60, 40, BypassKind::draw).port("overflow", 30, 0).port("probe", 10, 0)
                .port("control", 50, 0);
    }

    /** A throttle in the main line, and the way out before it. */
    private static void draw(Shapes shapes, Look look) {
        Ink ink = Ink.of(look.medium());
        shapes.body(Contour.box(0, 0, 60, 40, 6), Ink.PAPER).stroke(Contour.through(6, 26, 54, 26), ink, 2.25)
                .stroke(Contour.through(14, 26).turn(30, 26, 30, 11), ink, 2.25)
                .fill(Contour.through(24.5, 13, 30, 5, 35.5, 13).close(), ink)
                .fill(Contour.through(37, 15, 49, 15, 43, 23).close().then(37, 37, 49, 37, 43, 29).close(), Ink.WALL);
    }
}

package org.floc.engine.kinds.distributor;

import java.util.List;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.BatchReactor;
import org.floc.model.Distributor;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.Served;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.Distribution;
import org.floc.model.flow.PhaseActivity;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.meta.Labels;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Problem;

/** A distributor: the valves with which batch reactors take one stream in turn. */
public final class DistributorKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.DISTRIBUTOR;
    }

    /** Its outlets add up to its feed by its own equations, so that nothing behind it can draw on what lies before. */
    @Override
    public FlowRule flows(Element element) {
        return FlowRule.UNTIED.dealing("out").dealing("overflow");
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.distributor(context);
    }

    @Override
    public String group() {
        return STREAMS;
    }

    @Override
    public String caption(Element element) {
        return ((Distributor) element).getServes() == Served.FILLING ? "in turn" : "return";
    }

    @Override
    public boolean isPassage() {
        return true;
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        boolean feeds = ((Distributor) element).getServes() == Served.FILLING;
        for (Link pipe : wiring.at(element, "out")) {
            List<BatchReactor> reached = new Distribution(wiring).reached(pipe);
            if (reached.size() != 1) {
                problems.add(Problem.error(element, "out", "its pipe to " + Labels.place(pipe.getTarget())
                        + " leads to " + (reached.isEmpty() ? "no batch reactor" : "several batch reactors")
                        + ", so nothing says when it is open. Lead each pipe to one, straight or through a selector."));
            } else if (!new CycleTraits(reached.getFirst())
                    .ever(feeds ? PhaseActivity::fills : PhaseActivity::drawsLiquor)) {
                problems.add(Problem.warning(element, "serves", "it never opens to " + Labels.place(reached.getFirst())
                        + ", because no phase of that reactor " + (feeds ? "fills" : "draws liquor")
                        + ". Let one do so, or change whom it serves."));
            }
        }
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 60, 40, DistributorKind::draw).port("out", 60, 20).port("overflow", 30, 0)
                .port("probe", 10, 0);
    }

    /** A two-way switch. */
    private static void draw(Shapes shapes, Look look) {
        Ink ink = Ink.of(look.medium());
        shapes.body(Contour.box(0, 0, 60, 40, 6), Ink.PAPER)
                .stroke(Contour.through(6, 20, 22, 20, 40, 11, 54, 11).then(40, 29, 54, 29), ink, 2.25)
                .fill(Contour.circle(22, 20, 3.5), Ink.WALL).fill(Contour.circle(40, 11, 2.75), ink)
                .fill(Contour.circle(40, 29, 2.75), ink);
    }
}

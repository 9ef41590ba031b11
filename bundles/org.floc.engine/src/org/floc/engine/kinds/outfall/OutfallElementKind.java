package org.floc.engine.kinds.outfall;

import java.util.List;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Medium;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Problem;

/** Where water or sludge leaves the plant. */
public final class OutfallElementKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.OUTFALL;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.UNTIED;
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.outfall(context);
    }

    @Override
    public String group() {
        return STREAMS;
    }

    @Override
    public String caption(Element element) {
        String taken = ((Outfall) element).getKind().getLiteral();
        return taken.equals(element.getName()) ? "" : taken;
    }

    @Override
    public Look look(Element element, Wiring wiring) {
        return Look.of(element, wiring)
                .taking(((Outfall) element).getKind() == OutfallKind.SLUDGE ? Medium.SLUDGE : Medium.WATER);
    }

    @Override
    public void adapt(Element element, Link link, Wiring wiring) {
        if (link.getTarget() != element || wiring.pipesInto(element).size() > 1) {
            return;
        }
        String port = link.getSourcePort();
        if (wiring.medium(link) == Medium.SLUDGE) {
            ((Outfall) element).setKind(OutfallKind.SLUDGE);
        } else if ("overflow".equals(port) && Kinds.flows(link.getSource()).decided().containsKey(port)) {
            // A store or a bypass decides what it spills. The overflow of a clarifier is what is left.
            ((Outfall) element).setKind(OutfallKind.OVERFLOW);
        }
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        if (((Outfall) element).getKind() == OutfallKind.EFFLUENT && wiring.takesOnlySludge(element)) {
            problems.add(Problem.warning(element, "kind", "it takes nothing but sludge, which then counts as "
                    + "effluent. Set its kind to sludge."));
        }
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 60, 40, OutfallElementKind::draw).port("probe", 30, 0);
    }

    private static void draw(Shapes shapes, Look look) {
        Ink ink = Ink.of(look.medium());
        shapes.body(Contour.box(0, 0, 60, 40, 8), ink.tint());
        if (look.medium() == Medium.SLUDGE) {
            shapes.fill(Contour.through(11, 32).curve(20, 30, 22, 10, 31, 10).curve(40, 10, 42, 30, 51, 32).close(),
                    Ink.BLANKET);
        } else {
            for (int y = 12; y <= 28; y += 8) {
                shapes.stroke(Contour.waves(11, y, 4), ink, Shapes.EDGE);
            }
        }
    }
}

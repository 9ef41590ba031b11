package org.floc.engine.kinds.dosing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Chemical;
import org.floc.model.DosingPoint;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Pacing;
import org.floc.model.PhaseKind;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.meta.Labels;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** A dosing point. */
public final class DosingPointKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.DOSING_POINT;
    }

    @Override
    public FlowRule flows(Element element) {
        DosingPoint point = (DosingPoint) element;
        return point.getPacing() == Pacing.CONSTANT ? FlowRule.PASSES_ON.adding("solution")
                : FlowRule.UNTIED.sharing("out", 1 + point.getRatio() / 1000);
    }

    @Override
    public Unit create(UnitContext context) {
        return new DosingUnit(context);
    }

    @Override
    public String group() {
        return STREAMS;
    }

    @Override
    public String stem() {
        return "dose";
    }

    @Override
    public String caption(Element element) {
        DosingPoint point = (DosingPoint) element;
        return (point.getPacing() == Pacing.CONSTANT ? Labels.amount(point.getFlow(), "m3/d")
                : Labels.amount(point.getRatio(), "L/m3"))
                + (point.getChemical() == Chemical.COMPONENTS ? "" : " " + point.getChemical());
    }

    @Override
    public OptionalDouble constantFlow(Element element, Wiring wiring) {
        return wiring.at(element, Signals.CONTROL).isEmpty() ? OptionalDouble.of(((DosingPoint) element).getFlow())
                : OptionalDouble.empty();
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
    public Optional<Slip> slip(EObject owner, String attribute) {
        // Stock solutions have 50 to 1500 kg/m³.
        return "strength".equals(attribute) ? Optional.of(Slip.below(2000, "kg/m3")) : Optional.empty();
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        DosingPoint point = (DosingPoint) element;
        if (point.getPacing() == Pacing.PROPORTIONAL && wiring.pipesInto(point).isEmpty()) {
            problems.add(Problem.error(point, "pacing", "it doses in proportion to the flow through it, but port "
                    + "\"in\" is open. Put it into a pipe, or set its pacing to constant."));
        }
        if (point.getChemical() == Chemical.COMPONENTS && point.getConcentrations().isEmpty()) {
            problems.add(Problem.warning(point, "chemical", "it doses plain water, because its solution has no "
                    + "components. Give their concentrations, or choose a chemical."));
        }
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 60, 50, DosingPointKind::draw).port("in", 0, 40).port("out", 60, 40)
                .port("probe", 10, 0).port("control", 50, 0);
    }

    /** A hopper that drips into a pipe. */
    private static void draw(Shapes shapes, Look look) {
        Ink chemical = Ink.of(PhaseKind.MIX);
        shapes.body(Contour.box(0, 0, 60, 50, 6), Ink.PAPER)
                .edged(Contour.through(19, 6, 41, 6, 41, 13, 32.5, 19, 32.5, 23, 27.5, 23, 27.5, 19, 19, 13).close(),
                        chemical.faded(0.5), Ink.WALL, 1.5)
                .drop(30, 32, 3, chemical).stroke(Contour.through(6, 40, 54, 40), Ink.of(look.medium()), 2.25);
    }
}

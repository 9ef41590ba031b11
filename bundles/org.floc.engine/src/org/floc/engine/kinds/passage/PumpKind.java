package org.floc.engine.kinds.passage;

import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Pump;
import org.floc.model.PumpMode;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Port;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Slip;

/** A pump. */
public final class PumpKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.PUMP;
    }

    @Override
    public FlowRule flows(Element element) {
        return ((Pump) element).getMode() == PumpMode.FIXED ? FlowRule.PASSES_ON.drawing("out") : FlowRule.PASSES_ON;
    }

    @Override
    public Unit create(UnitContext context) {
        return new PumpUnit(context);
    }

    @Override
    public String group() {
        return STREAMS;
    }

    @Override
    public String caption(Element element) {
        Pump pump = (Pump) element;
        return pump.getMode() == PumpMode.FIXED ? Labels.amount(pump.getFlow(), "m3/d") : "on demand";
    }

    @Override
    public OptionalDouble constantFlow(Element element, Wiring wiring) {
        return wiring.at(element, Signals.CONTROL).isEmpty() ? OptionalDouble.of(((Pump) element).getFlow())
                : OptionalDouble.empty();
    }

    @Override
    public boolean isPassage() {
        return true;
    }

    @Override
    public boolean carriesSludge(Element element, Port outlet, Wiring wiring) {
        Pump pump = (Pump) element;
        return pump.getMode() != PumpMode.FIXED || pump.getFlow() > 0 || new Signals(wiring).command(pump).isPresent();
    }

    @Override
    public Optional<String> movable(Element element) {
        return Optional.of("flow");
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return "specificEnergy".equals(attribute) ? Optional.of(Slip.above(2, "Wh/m3")) : Optional.empty();
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 40, 40, PumpKind::draw).port("control", 10, 0).port("probe", 30, 0);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.body(Contour.circle(20, 20, 19), Ink.PAPER)
                .fill(Contour.through(12, 7.5, 35, 20, 12, 32.5).close(), Ink.of(look.medium()));
    }
}

package org.floc.engine.kinds.reactor;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.engine.InitialContents;
import org.floc.engine.equations.CoreUnits;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Aeration;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.Reactor;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.FlowRule;
import org.floc.model.meta.NoEffect;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Needs;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** A stirred reactor that is always full. */
public final class ContinuousReactorKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.CONTINUOUS_REACTOR;
    }

    @Override
    public FlowRule flows(Element element) {
        return FlowRule.PASSES_ON.holdingWater();
    }

    @Override
    public Unit create(UnitContext context) {
        return CoreUnits.reactor(context);
    }

    @Override
    public ModelUse modelUse() {
        return ModelUse.OWN;
    }

    @Override
    public String label() {
        return "Basin";
    }

    @Override
    public String group() {
        return TANKS;
    }

    @Override
    public Look look(Element element, Wiring wiring) {
        return ReactorRules.look((Reactor) element, wiring);
    }

    @Override
    public Map<String, String> furtherContents(Element element) {
        return Map.of(InitialContents.SOLIDS, "g/m3");
    }

    @Override
    public void prepare(Element element) {
        ((Reactor) element).setAeration(Aeration.IDEAL);
    }

    @Override
    public void adapt(Element element, Link link, Wiring wiring) {
        ReactorRules.adapt((Reactor) element, link, wiring);
    }

    @Override
    public Optional<String> movable(Element element) {
        return ReactorRules.movable((Reactor) element);
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return ReactorRules.slip(attribute);
    }

    @Override
    public Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        return "heldOxygen".equals(need) ? ReactorRules.unheld((Reactor) owner, needs) : Optional.empty();
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        ReactorRules.checkAir((Reactor) element, wiring, problems);
    }

    @Override
    public boolean startsWithSeed() {
        return true;
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 100, 80, ContinuousReactorKind::draw).port("air", 0, 70).port("control", 80, 0);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.fill(Contour.box(0, 0, 100, 80, 6), Ink.PAPER).contents(100, 14, 80, Ink.LIQUOR);
        if (Phases.aerates(look.phase())) {
            shapes.bubbles(22.7, 14, 80);
        } else {
            shapes.stirrer(50, 0, 60);
        }
        shapes.walls(100, 80);
    }
}

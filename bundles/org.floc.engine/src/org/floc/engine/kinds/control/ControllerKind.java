package org.floc.engine.kinds.control;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.ElementKind;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Needs;
import org.floc.model.validation.Problem;

/** A controller. */
public final class ControllerKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.CONTROLLER;
    }

    @Override
    public String group() {
        return CONTROL;
    }

    @Override
    public String caption(Element element) {
        Controller controller = (Controller) element;
        return controller.isEnabled() ? Objects.requireNonNullElse(controller.getType(), "") : "off";
    }

    @Override
    public Optional<String> movable(Element element) {
        return Optional.of("setPoint");
    }

    @Override
    public Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        Controller controller = (Controller) owner;
        return NoEffect.unless(needs.readsSetPoint().test(controller),
                "the law " + controller.getType() + " reads no set point", "choose another law");
    }

    @Override
    public Optional<NoEffect> unused(Element element, Link link, Signals signals) {
        boolean moved = link.getTarget() == element && Signals.CONTROL.equals(link.getTargetPort())
                && !signals.behind(link).isEmpty();
        return NoEffect.unless(!moved || ((Controller) element).isEnabled(), Labels.place(element) + " is switched off",
                "switch it on");
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        if (((Controller) element).isEnabled()) {
            new ControllerCheck((Controller) element, new Signals(wiring), problems).check();
        }
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 40, 40, ControllerKind::draw).port("in", 0, 20).port("out", 20, 40)
                .port("control", 40, 20);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.edged(Contour.box(0, 0, 40, 40, 3), Ink.PAPER, Ink.SIGNAL, Shapes.EDGE)
                .edged(Contour.circle(20, 20, 19), Ink.SIGNAL.tint(), Ink.SIGNAL, Shapes.EDGE).letters("C", 20, 20);
    }
}

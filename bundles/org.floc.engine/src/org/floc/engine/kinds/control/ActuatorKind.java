package org.floc.engine.kinds.control;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.data.Numbers;
import org.floc.model.Actuator;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.ElementKind;
import org.floc.model.meta.NoEffect;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Needs;
import org.floc.model.validation.Problem;

/** An actuator. */
public final class ActuatorKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.ACTUATOR;
    }

    @Override
    public String group() {
        return CONTROL;
    }

    @Override
    public String caption(Element element) {
        Double most = ((Actuator) element).getMaximum();
        return most == null ? "" : "≤ " + Numbers.format(most);
    }

    @Override
    public Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        return NoEffect.unless(needs.signals().wiring().at((Element) owner, "out").stream()
                .noneMatch(link -> Signals.END.equals(link.getTargetPort())), "a phase ends at once", "");
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        Actuator actuator = (Actuator) element;
        if (actuator.getMaximum() != null && actuator.getMaximum() < actuator.getMinimum()) {
            problems.add(Problem.error(actuator, "maximum", "its maximum is not above its minimum. Correct one."));
        }
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 40, 40, ActuatorKind::draw).port("in", 20, 0).port("out", 20, 40);
    }

    /** The diaphragm of a control valve, on its stem. */
    private static void draw(Shapes shapes, Look look) {
        shapes.stroke(Contour.through(20, 18, 20, 40).then(12, 31, 28, 31), Ink.SIGNAL, 2.25).edged(
                Contour.through(1, 18).turn(1, 1, 20, 1).turn(39, 1, 39, 18).close(), Ink.SIGNAL.tint(), Ink.SIGNAL,
                Shapes.EDGE);
    }
}

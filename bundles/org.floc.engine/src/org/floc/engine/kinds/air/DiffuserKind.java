package org.floc.engine.kinds.air;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.Diffuser;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.NoEffect;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Needs;
import org.floc.model.validation.Problem;

/** A grid of diffusers. */
public final class DiffuserKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.DIFFUSER;
    }

    @Override
    public String group() {
        return AERATION;
    }

    @Override
    public Optional<String> movable(Element element) {
        return Optional.of("opening");
    }

    @Override
    public Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        Diffuser diffuser = (Diffuser) owner;
        return "header".equals(need) ? NoEffect.unless(needs.signals().header(diffuser).isPresent(),
                "only a diffuser on a header has a valve", "put a header before it")
                : NoEffect.unless(needs.signals().aerated(diffuser).stream()
                        .noneMatch(reactor -> Kinds.flows(reactor).passesOn()), "its tank is always full", "");
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        new HeaderCheck(new Signals(wiring), problems).check((Diffuser) element);
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 60, 40, DiffuserKind::draw).port("in", 0, 30).port("out", 60, 30)
                .port("control", 40, 0);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.edged(Contour.box(0, 27, 60, 6, 2), Ink.PAPER, Ink.WALL, 1.5);
        for (int x = 12; x < 60; x += 18) {
            shapes.fill(Contour.through(x - 7, 21, x + 7, 21, x + 2, 27, x - 2, 27).close(), Ink.WALL)
                    .edged(Contour.circle(x - 2, 15, 2), Ink.AIR.tint(), Ink.AIR, 1.25)
                    .edged(Contour.circle(x + 2, 6, 3), Ink.AIR.tint(), Ink.AIR, 1.25);
        }
    }
}

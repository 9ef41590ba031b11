package org.floc.engine.kinds.air;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Header;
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
import org.floc.model.validation.Slip;

/** A blower. */
public final class BlowerKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.BLOWER;
    }

    @Override
    public String group() {
        return AERATION;
    }

    @Override
    public String caption(Element element) {
        Blower blower = (Blower) element;
        return (blower.getMode() == BlowerMode.MODULATING ? "≤ " : "") + Labels.amount(blower.getAirFlow(), "m3/h");
    }

    @Override
    public void adapt(Element element, Link link, Wiring wiring) {
        if (link.getTarget() instanceof Header) {
            ((Blower) element).setMode(BlowerMode.MODULATING);
        }
    }

    @Override
    public Optional<String> movable(Element element) {
        return Optional.of("airFlow");
    }

    @Override
    public Optional<Slip> slip(EObject owner, String attribute) {
        return "efficiency".equals(attribute) ? Optional.of(Slip.SHARE) : Optional.empty();
    }

    @Override
    public Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        Blower blower = (Blower) owner;
        Signals signals = needs.signals();
        if ("noMap".equals(need)) {
            return NoEffect.unless(blower.getMap().isEmpty(), "its map takes its place", "remove the map");
        }
        boolean pauses = blower.getMode() == BlowerMode.MODULATING || signals.command(blower).isPresent()
                || blower.getAirFlow() < blower.getLeastFlow() || blower.getSurgeSlope() != null
                || blower.getOverheatSlope() != null || blower.getSecondOverheatSlope() != null;
        return NoEffect.unless(signals.header(blower).isEmpty(), "a blower on a header draws nothing while it stands",
                "").or(() -> NoEffect.unless(pauses, "it gives a fixed flow above its least, and so never cycles",
                        "let it modulate"));
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        new BlowerCheck((Blower) element, problems).check();
        new HeaderCheck(new Signals(wiring), problems).checkOnlyLine(element, "out");
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 40, 40, BlowerKind::draw);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.body(Contour.circle(20, 20, 19), Ink.AIR.tint());
        for (int blade = 0; blade < 4; blade++) {
            double cos = Math.cos(blade * Math.PI / 2);
            double sin = Math.sin(blade * Math.PI / 2);
            shapes.fill(Contour.through(20, 20).curve(20 + 9 * cos + 19 * sin, 20 + 9 * sin - 19 * cos,
                    20 + 24 * cos + 2 * sin, 20 + 24 * sin - 2 * cos, 20, 20), Ink.AIR);
        }
        shapes.fill(Contour.circle(20, 20, 2.5), Ink.WALL);
    }
}

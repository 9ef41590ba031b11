package org.floc.engine.kinds.control;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Sensor;
import org.floc.model.SensorKind;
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

/** A sensor. */
public final class SensorElementKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SENSOR;
    }

    @Override
    public String group() {
        return CONTROL;
    }

    @Override
    public String caption(Element element) {
        return Objects.requireNonNullElse(((Sensor) element).getQuantity(), "");
    }

    @Override
    public Look look(Element element, Wiring wiring) {
        // The letters of ISA 5.1 for a flow, a level or an analysis transmitter.
        return Look.of(element, wiring).tagged(switch (caption(element)) {
            case "flow" -> "FT";
            case "level" -> "LT";
            default -> "AT";
        });
    }

    @Override
    public void check(Element element, Wiring wiring, List<Problem> problems) {
        Sensor sensor = (Sensor) element;
        if (sensor.getKind() != SensorKind.IDEAL && sensor.getMaximum() <= sensor.getMinimum()) {
            problems.add(Problem.error(sensor, "maximum", "its maximum is not above its minimum. Correct one."));
        }
    }

    @Override
    public Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        return NoEffect.unless(needs.hasMeasurements(), "no study has measurements", "name their file in a study");
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 40, 40, SensorElementKind::draw).port("in", 20, 40).port("out", 40, 20);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.edged(Contour.circle(20, 20, 19), Ink.SIGNAL.tint(), Ink.SIGNAL, Shapes.EDGE)
                .letters(look.tag(), 20, 20);
    }
}

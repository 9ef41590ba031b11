package org.floc.engine.kinds.converter;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.Converter;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.meta.Labels;
import org.floc.model.symbol.Contour;
import org.floc.model.symbol.Ink;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Shapes;
import org.floc.model.symbol.Symbol;

/** The step from one kinetic model to another. */
public final class ConverterKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.CONVERTER;
    }

    @Override
    public String group() {
        return STREAMS;
    }

    @Override
    public String caption(Element element) {
        String model = ((Converter) element).getModel();
        return Labels.isBlank(model) ? "to the plant's model" : "to " + model.replaceFirst(".*[/\\\\]", "");
    }

    @Override
    public boolean isPassage() {
        return true;
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(type(), 60, 40, ConverterKind::draw).port("probe", 30, 0);
    }

    private static void draw(Shapes shapes, Look look) {
        shapes.fill(Contour.box(0, 0, 60, 40, 0), Ink.PAPER)
                .fill(Contour.through(24, 0, 60, 0, 60, 40, 24, 40, 36, 20).close(), Ink.of(look.medium()).tint())
                .stroke(Contour.through(24, 0, 36, 20, 24, 40), Ink.WALL, 1.25)
                .stroke(Contour.box(0, 0, 60, 40, 0), Ink.WALL, Shapes.EDGE).letters("A", 15, 20).letters("B", 47, 20);
    }

    @Override
    public Unit create(UnitContext context) {
        return new ConverterUnit(context);
    }

    @Override
    public ModelUse modelUse() {
        return ModelUse.OWN_FROM_INLET_ON;
    }
}

package org.floc.engine.kinds.converter;

import java.util.function.Function;

import org.floc.engine.unit.StreamConversion;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Rates;
import org.floc.kinetics.symbolic.Expr;

/** A step from one kinetic model to another, without volume. A converter's terms are those of the feed's model. */
final class ConverterUnit implements Unit {
    private final UnitContext context;
    private final StreamConversion conversion;
    private final Rates rates;

    ConverterUnit(UnitContext context) {
        this.context = context;
        conversion = new StreamConversion(context, "file", context.feedBiology(), context.biology());
        rates = new Rates(context.feedBiology(), context.graph().constant(context.feedBiology().model().temperature()));
    }

    private Function<String, Expr> terms() {
        return rates.terms(context.feed().concentrations(),
                Water.each(context.feedBiology().gases().size(), gas -> context.graph().zero()))::get;
    }

    @Override
    public Expr[] outlet(String port) {
        return conversion.apply(context.feed(), terms()).concentrations();
    }

    @Override
    public void assemble() {
        conversion.assemble(context.feed(), terms());
    }
}

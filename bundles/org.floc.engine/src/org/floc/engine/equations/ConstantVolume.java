package org.floc.engine.equations;

import java.util.List;

import org.floc.engine.unit.MixedVolume;
import org.floc.engine.unit.Water;
import org.floc.kinetics.symbolic.Expr;

/** The {@link Contents} of a unit that is always full. */
final class ConstantVolume implements MixedVolume {
    private final Contents contents;
    private final ElementContext context;
    /** Null if the unit treats its water. */
    private final UntreatedContents raw;
    private boolean isAssembled;

    ConstantVolume(Contents contents, ElementContext context) {
        this.contents = contents;
        this.context = context;
        raw = Pipework.treats(context.element()) ? null
                : new UntreatedContents(context.element(), contents, context.assembly, context.pipes);
    }

    boolean isAssembled() {
        return isAssembled;
    }

    Untreated untreated() {
        return raw == null ? Untreated.of(part -> context.graph().zero()) : raw.shares();
    }

    @Override
    public Expr volume() {
        return contents.volume;
    }

    @Override
    public Expr[] concentrations() {
        return contents.concentrations;
    }

    @Override
    public Expr temperature() {
        return contents.temperature;
    }

    @Override
    public Water water(Expr flow) {
        return contents.water(flow);
    }

    @Override
    public void assemble(Water feed) {
        assemble(feed, Water.each(contents.masses.length, k -> context.graph().zero()));
    }

    @Override
    public void assemble(Water feed, Expr[] formed) {
        isAssembled = true;
        List<Water> leaving = List.of(water(feed.flow()));
        Expr[] exchange = contents.exchange(List.of(feed), leaving);
        contents.assemble(Water.each(exchange.length, k -> exchange[k].plus(formed[k])), List.of(feed), leaving,
                context.untreated());
        if (raw != null) {
            raw.assemble(feed.flow());
        }
    }
}

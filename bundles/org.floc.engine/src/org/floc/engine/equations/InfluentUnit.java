package org.floc.engine.equations;

import java.util.Arrays;
import java.util.Optional;

import org.floc.engine.influent.Feed;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.Water;
import org.floc.kinetics.symbolic.Expr;

/** An influent: a straight line in time, which a run replaces at each row of its feed. */
final class InfluentUnit implements Unit {
    private final ElementContext context;
    private final Assembly assembly;
    private final Expr[] row;

    InfluentUnit(ElementContext context) {
        this.context = context;
        assembly = context.assembly;
        Expr start = assembly.parameter(0);
        Expr[] values = Water.each(Feed.COMPONENTS + context.terms().components(), k -> assembly.parameter(0));
        Expr[] slopes = Water.each(values.length, k -> assembly.parameter(0));
        row = Water.each(values.length, k -> values[k].plus(slopes[k].times(assembly.clock.minus(start))));
        assembly.inlets.add(new Inlet(context.element().getName(), context.assembler.feed(context.element()),
                start.index(), values[0].index(), slopes[0].index()));
        context.untreated(() -> Untreated.of(part -> assembly.graph.one()));
    }

    @Override
    public Expr demand(String port) {
        return row[Feed.FLOW];
    }

    @Override
    public Expr[] outlet(String port) {
        return Arrays.copyOfRange(row, Feed.COMPONENTS, row.length);
    }

    @Override
    public Optional<Expr> temperature(String port) {
        return Optional.of(row[Feed.TEMPERATURE]);
    }

    @Override
    public void assemble() {
        Water water = context.leaving("out", context.flow("out"));
        assembly.carry(Account.Kind.INFLUENT, Account.BALANCED, water);
        assembly.countLoads(Account.Kind.LOAD, water, context.untreated());
        assembly.probe(context.element().getName(), water, context.untreated());
        context.probe("temperature", "degC", row[Feed.TEMPERATURE]);
        context.probeOutlets();
    }
}

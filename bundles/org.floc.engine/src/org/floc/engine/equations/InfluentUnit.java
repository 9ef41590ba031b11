package org.floc.engine.equations;

import java.util.Arrays;

import org.floc.engine.influent.Feed;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Influent;

/** An influent: a straight line in time, which a run replaces at each row of its feed. */
final class InfluentUnit implements Unit {
    final Inlet inlet;
    private final Influent influent;
    private final Assembly assembly;
    private final Pipework pipes;
    private final Expr[] row;

    InfluentUnit(Influent influent, Feed feed, Assembly assembly, Pipework pipes) {
        this.influent = influent;
        this.assembly = assembly;
        this.pipes = pipes;
        Expr start = assembly.parameter(0);
        Expr[] values = Water.each(Feed.COMPONENTS + assembly.components(), k -> assembly.parameter(0));
        Expr[] slopes = Water.each(values.length, k -> assembly.parameter(0));
        row = Water.each(values.length, k -> values[k].plus(slopes[k].times(assembly.clock.minus(start))));
        inlet = new Inlet(influent.getName(), feed, start.index(), values[0].index(), slopes[0].index());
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
    public Untreated untreated() {
        return Untreated.of(part -> assembly.graph.one());
    }

    @Override
    public void assemble() {
        Water water = new Water(pipes.flow(influent, "out"), outlet("out"));
        assembly.ledger.carry(Account.Kind.INFLUENT, Account.BALANCED, water);
        assembly.countLoads(Account.Kind.LOAD, water, untreated());
        assembly.probe(influent.getName(), water, untreated());
        assembly.probe(influent.getName(), "temperature", "degC", row[Feed.TEMPERATURE]);
    }
}

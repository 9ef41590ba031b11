package org.floc.engine.equations;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Reactor;
import org.floc.model.StorageTank;

/**
 * A store. What stands over its brim spills as over a weir, and what is drawn is throttled as the level nears its
 * least. Both follow the level within {@link #RESPONSE}, so flows are continuous and nothing chatters.
 */
final class StoreUnit implements Unit {
    /** One minute, in days. */
    private static final double RESPONSE = 1.0 / 1440;

    private final StorageTank store;
    private final Assembly assembly;
    private final Pipework pipes;
    private final Contents contents;
    private final Expr available;
    private final boolean getsRawWater;
    /** Of each {@link Untreated.Part}, for each m³ of the full store. Null unless raw and treated water meet in it. */
    private final Expr[] untreatedMasses;
    private Expr demand;

    StoreUnit(StorageTank store, double[] influent, Assembly assembly, Pipework pipes) {
        this.store = store;
        this.assembly = assembly;
        this.pipes = pipes;
        contents = new Contents(store, influent, OptionalDouble.of(store.getInitialLevel()), assembly);
        available = above(assembly.parameter(store.getMinimumLevel()));
        Set<Element> origins = pipes.origins(store);
        getsRawWater = origins.stream().anyMatch(Influent.class::isInstance);
        untreatedMasses = getsRawWater && origins.stream().anyMatch(Reactor.class::isInstance)
                ? Arrays.stream(Untreated.Part.values()).map(part -> untreatedMass(part, influent)).toArray(Expr[]::new)
                : null;
    }

    /** What it holds at the start is untreated. */
    private Expr untreatedMass(Untreated.Part part, double[] influent) {
        double start = part.in(assembly.contents(store, influent), assembly.biology) * store.getInitialLevel() / 100;
        return assembly.state(new StateInfo(store.getName(), "untreated." + part, contents.level.index()), start);
    }

    private void followUntreated(Expr outflow) {
        for (Untreated.Part part : Untreated.Part.values()) {
            Expr mass = untreatedMasses[part.ordinal()];
            Expr arriving = assembly.graph.sum(pipes.wiring.pipesInto(store).stream().map(pipe -> pipes.water(pipe)
                    .flow().times(part.in(pipes.water(pipe).concentrations(), assembly))
                    .times(pipes.untreated(pipe).share(part))));
            assembly.slope(mass, arriving.minus(outflow.times(mass.over(contents.fullness))).over(contents.capacity));
        }
    }

    private Expr above(Expr level) {
        return contents.level.minus(level).positive().times(contents.capacity.times(0.01 / RESPONSE));
    }

    int levelIndex() {
        return contents.level.index();
    }

    /** The share of the demand that it can meet. */
    Expr share() {
        if (demand == null) {
            demand = pipes.demand(store);
        }
        return available.min(demand).safelyOver(demand);
    }

    @Override
    public Expr demand(String port) {
        return above(assembly.graph.constant(100));
    }

    @Override
    public Expr[] outlet(String port) {
        return contents.concentrations;
    }

    @Override
    public Untreated untreated() {
        return untreatedMasses == null ? Untreated.of(part -> assembly.graph.constant(getsRawWater ? 1 : 0))
                : Untreated.of(part -> untreatedMasses[part.ordinal()].positive()
                        .safelyOver(part.in(contents.masses, assembly)).min(assembly.graph.one()));
    }

    @Override
    public void assemble() {
        List<Water> arriving = pipes.arriving(store);
        Expr spill = pipes.flow(store, "overflow");
        List<Water> leaving = List.of(new Water(pipes.flow(store, "out").plus(spill), contents.concentrations));
        contents.assemble(contents.exchange(arriving, leaving), arriving, leaving, untreated());
        if (untreatedMasses != null) {
            followUntreated(leaving.getFirst().flow());
        }
        assembly.probe(store.getName(), "overflow.flow", "m3/d", spill);
        // A store that starts empty, such as a storm lagoon, is meant to be.
        if (store.getInitialLevel() > store.getMinimumLevel()) {
            assembly.alarms.put(new Alarm(store.getName(), "it runs empty on day {day}, and gives less than is asked of"
                    + " it. Draw less, or later.", false), share().plus(-0.999).times(demand));
        }
        assembly.alarms.put(new Alarm(store.getName(), "it is full on day {day}, and spills.", false),
                contents.level.negate().plus(100 + 1e-6));
        assembly.alarms.put(new Alarm(store.getName(), "it is drained on day {day} by a flow that nothing can throttle."
                + " Draw from it with a pump.", true), contents.level.plus(-1e-9));
    }
}

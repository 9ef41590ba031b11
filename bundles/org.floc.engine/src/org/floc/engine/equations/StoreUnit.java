package org.floc.engine.equations;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.floc.engine.unit.Unit;
import org.floc.engine.unit.Water;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.StorageTank;

/**
 * A store. What stands over its brim spills as over a weir, and what is drawn is throttled as the level nears its
 * least. Both follow the level within {@link #RESPONSE}, so flows are continuous and nothing chatters.
 */
final class StoreUnit implements Unit {
    /** One minute, in days. */
    static final double RESPONSE = 1.0 / 1440;

    private final ElementContext context;
    private final StorageTank store;
    private final Assembly assembly;
    private final Pipework pipes;
    private final Contents contents;
    private final Expr available;
    private final UntreatedContents raw;

    StoreUnit(ElementContext context) {
        this.context = context;
        store = (StorageTank) context.element();
        assembly = context.assembly;
        pipes = context.pipes;
        contents = new Contents(context, store.getVolume(), context.terms().initial(store, context.sewage()),
                OptionalDouble.of(store.getInitialLevel()), context.givenTemperature());
        available = above(assembly.parameter(store.getMinimumLevel()));
        raw = new UntreatedContents(store, contents, assembly, pipes);
        context.untreated(raw::shares);
    }

    private Expr above(Expr level) {
        return contents.level.minus(level).positive().times(contents.capacity.times(0.01 / RESPONSE));
    }

    int levelIndex() {
        return contents.level.index();
    }

    /** The share of the demand that it can meet. */
    Expr share() {
        Expr demand = pipes.demand(store);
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
    public Optional<Expr> temperature(String port) {
        return Optional.of(contents.temperature);
    }

    @Override
    public void assemble() {
        List<Water> arriving = pipes.arriving(store);
        Expr spill = pipes.flow(store, "overflow");
        List<Water> leaving = List.of(contents.water(pipes.flow(store, "out").plus(spill)));
        contents.assemble(contents.exchange(arriving, leaving), arriving, leaving, raw.shares());
        raw.assemble(leaving.getFirst().flow());
        context.probeOutlets();
        assembly.probe(store.getName(), "overflow.flow", "m3/d", spill);
        // A store that starts empty, such as a storm lagoon, is meant to be.
        if (store.getInitialLevel() > store.getMinimumLevel()) {
            assembly.alarms.put(new Alarm(store.getName(), "it runs empty on day {day}, and gives less than is asked of"
                    + " it. Draw less, or later.", false), share().plus(-0.999)
                    .times(pipes.demand(store)));
        }
        assembly.alarms.put(new Alarm(store.getName(), "it is full on day {day}, and spills.", false),
                contents.level.negate().plus(100 + 1e-6));
        assembly.alarms.put(new Alarm(store.getName(), "it is drained on day {day} by a flow that nothing can throttle."
                + " Draw from it with a pump.", true), contents.level.plus(-1e-9));
    }
}

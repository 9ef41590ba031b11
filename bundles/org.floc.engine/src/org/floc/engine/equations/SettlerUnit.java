package org.floc.engine.equations;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.floc.data.Numbers;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Settler;
import org.floc.model.SolidsModel;

/**
 * The one-dimensional settler of Takács et al. (1991), as BSM1 states it. Layers are counted from the top. Solubles
 * move with the water alone.
 */
final class SettlerUnit implements Unit {
    /** Takács switches at the threshold; here the switch takes this share of it, so that the flux is continuous. */
    private static final double RAMP = 1e-3;
    /**
     * A thinner layer limits the flux into it only once its own is lower by this share. At rest, the layers under the
     * feed are equal, and so would sit on the kink of the minimum, one side of which is unstable. The slack moves them
     * off it, and changes no state at rest in which solids do not thin out downwards.
     */
    private static final double SLACK = 1e-4;
    /** A top layer with more activated sludge than this, in g/m³, is losing it. BSM1's has under 50 in a storm. */
    private static final double THICKEST_TOP = 100;
    /** For how many days on end that must last. */
    private static final double SPILLING = 1.0 / 24;

    private final Settler settler;
    private final Assembly assembly;
    private final Pipework pipes;
    private final boolean tracked;
    private final int count;
    private final int feedLayer;
    /** By layer and component. Solids that are not tracked are zero here. */
    private final Expr[][] layers;
    private final Expr[] solids;
    private final Expr layerVolume;
    private final Expr perHeight;

    SettlerUnit(Settler settler, Assembly assembly, Pipework pipes) {
        this.settler = settler;
        this.assembly = assembly;
        this.pipes = pipes;
        tracked = settler.getSolids() == SolidsModel.TRACKED;
        count = settler.getLayers();
        feedLayer = settler.getFeedLayer() - 1;
        layerVolume = assembly.parameter(settler.getArea() * settler.getHeight() / count);
        perHeight = assembly.parameter(count / settler.getHeight());
        layers = new Expr[count][];
        solids = new Expr[count];
        double[] seed = seed(settler, assembly);
        for (int j = 0; j < count; j++) {
            // Clear water over thin sludge over a thick bottom layer: the shape that a working settler has.
            double thickness = j == count - 1 ? 2 : j >= feedLayer ? 0.1 : 0.005;
            String place = layerName(j);
            layers[j] = Water.each(seed.length, k -> settles(k) && !tracked ? assembly.graph.zero()
                    : assembly.state(new StateInfo(place, assembly.biology.components().get(k).name(), -1),
                            seed[k] * (settles(k) ? thickness : 1)));
            solids[j] = tracked ? assembly.measure("TSS", layers[j])
                    : assembly.state(new StateInfo(place, "TSS", -1),
                            thickness * assembly.biology.measure("TSS", seed));
        }
    }

    /** The model's usual sludge, but for the solids that every reactor starts without. */
    private static double[] seed(Settler settler, Assembly assembly) {
        double[] seed = assembly.seed();
        List<double[]> reactors = ((Plant) settler.eContainer()).getElements().stream()
                .filter(Reactor.class::isInstance).map(each -> assembly.contents((Reactor) each, seed)).toList();
        return IntStream.range(0, seed.length).mapToDouble(k -> assembly.biology.components().get(k).settles()
                && !reactors.isEmpty() && reactors.stream().allMatch(held -> held[k] == 0) ? 0 : seed[k]).toArray();
    }

    private String layerName(int layer) {
        return settler.getName() + ".layer" + (layer + 1);
    }

    private boolean settles(int component) {
        return assembly.biology.components().get(component).settles();
    }

    @Override
    public Expr[] outlet(String port) {
        int layer = "overflow".equals(port) ? 0 : count - 1;
        return tracked ? layers[layer] : Water.each(assembly.components(),
                k -> settles(k) ? proportions()[k].times(solids[layer]) : layers[layer][k]);
    }

    /** How much of each kind of solids there is in one gram of the feed's. */
    private Expr[] proportions() {
        Expr[] feed = pipes.inlet(settler).concentrations();
        Expr perSolids = assembly.graph.one().safelyOver(assembly.measure("TSS", feed));
        return Water.each(feed.length, k -> settles(k) ? feed[k].times(perSolids) : assembly.graph.zero());
    }

    @Override
    public Untreated untreated() {
        return pipes.untreatedInto(settler);
    }

    @Override
    public void assemble() {
        Expr[] feed = pipes.inlet(settler).concentrations();
        Expr fed = assembly.measure("TSS", feed);
        Expr[] fluxes = fluxes(fed);
        for (int k = 0; k < feed.length; k++) {
            int component = k;
            Expr[] column = Water.each(count, j -> layers[j][component]);
            if (!settles(k)) {
                move(column, feed[k], j -> assembly.graph.zero());
            } else if (tracked) {
                move(column, feed[k], j -> fluxes[j].safelyOver(solids[j].positive()).times(column[j].positive()));
            }
        }
        if (!tracked) {
            Expr gain = layerVolume.times(move(solids, fed, j -> fluxes[j]));
            Account.BALANCED.stream().skip(1).forEach(item -> assembly.ledger.add(Account.Kind.SETTLED, item,
                    gain.times(assembly.ledger.content(item, proportions()))));
            assembly.ledger.hold("TSS", layerVolume.times(assembly.graph.sum(Arrays.stream(solids))));
        }
        for (String port : List.of("overflow", "underflow")) {
            assembly.probe(settler.getName() + "." + port, new Water(pipes.flow(settler, port), outlet(port)),
                    untreated());
        }
        assembly.ledger.add(Account.Kind.SLUDGE_HELD, Account.IN_SETTLERS,
                layerVolume.times(assembly.graph.sum(Arrays.stream(solids))).times(untreated().activated()));
        assembly.alarms.put(new Alarm(settler.getName(), "it loses sludge over its weir from day {day}, at over "
                + Numbers.format(THICKEST_TOP) + " g/m³. Waste more sludge, or raise the underflow or the area.", false,
                SPILLING), solids[0].times(untreated().activated()).negate().plus(THICKEST_TOP));
        for (int j = 0; j < count; j++) {
            assembly.ledger.hold(layerVolume, layers[j]);
            assembly.probe(layerName(j), "TSS", "g/m3", solids[j].positive());
        }
    }

    /** What settles from each layer into the next, in g per m³ of layer and day. */
    private Expr[] fluxes(Expr fed) {
        Expr least = fed.times(assembly.parameter(settler.getNonSettleable() / 100));
        Expr hindered = assembly.parameter(-settler.getHindered());
        Expr flocculant = assembly.parameter(-settler.getFlocculant());
        Expr vesilind = assembly.parameter(settler.getVesilindVelocity()).times(perHeight);
        Expr practical = assembly.parameter(settler.getPracticalVelocity()).times(perHeight);
        Expr threshold = assembly.parameter(settler.getThreshold());
        Expr[] free = Water.each(count, j -> {
            Expr settling = solids[j].minus(least).positive();
            Expr velocity = settling.times(hindered).exp().minus(settling.times(flocculant).exp()).times(vesilind);
            return velocity.positive().min(practical).times(solids[j]);
        });
        return Water.each(count - 1, j -> {
            Expr slack = solids[j].minus(solids[j + 1]).positive().times(vesilind).min(free[j].times(SLACK));
            Expr limited = free[j].min(free[j + 1].plus(slack));
            if (j >= feedLayer) {
                return limited;
            }
            Expr thick = solids[j + 1].minus(threshold).safelyOver(threshold.times(RAMP)).positive()
                    .min(assembly.graph.one());
            return free[j].plus(thick.times(limited.minus(free[j])));
        });
    }

    /** States the slopes of one quantity in all layers, and returns their sum. */
    private Expr move(Expr[] column, Expr fed, IntFunction<Expr> settling) {
        Expr up = pipes.flow(settler, "overflow").over(layerVolume);
        Expr down = pipes.flow(settler, "underflow").over(layerVolume);
        Expr sum = assembly.graph.zero();
        for (int j = 0; j < count; j++) {
            Expr slope = j < feedLayer ? up.times(column[j + 1].minus(column[j]))
                    : j > feedLayer ? down.times(column[j - 1].minus(column[j]))
                    : up.plus(down).times(fed.minus(column[j]));
            slope = j > 0 ? slope.plus(settling.apply(j - 1)) : slope;
            slope = j < count - 1 ? slope.minus(settling.apply(j)) : slope;
            assembly.slope(column[j], slope);
            sum = sum.plus(slope);
        }
        return sum;
    }
}

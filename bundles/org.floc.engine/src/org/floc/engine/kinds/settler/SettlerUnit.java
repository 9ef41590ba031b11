package org.floc.engine.kinds.settler;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;

import org.floc.data.Numbers;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Content;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;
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
    private final UnitContext context;
    private final Graph graph;
    private final boolean tracked;
    private final int count;
    private final int feedLayer;
    /** By layer and component. Solids that are not tracked are zero here. */
    private final Expr[][] layers;
    private final Expr[] solids;
    /** Empty unless the plant follows temperatures. */
    private final Expr[] temperatures;
    private final Expr layerVolume;
    private final Expr perHeight;

    SettlerUnit(UnitContext context) {
        this.context = context;
        settler = (Settler) context.element();
        graph = context.graph();
        tracked = settler.getSolids() == SolidsModel.TRACKED;
        count = settler.getLayers();
        feedLayer = settler.getFeedLayer() - 1;
        layerVolume = context.parameter(settler.getArea() * settler.getHeight() / count);
        perHeight = context.parameter(count / settler.getHeight());
        layers = new Expr[count][];
        solids = new Expr[count];
        SettlerStart start = new SettlerStart(settler, context);
        for (int j = 0; j < count; j++) {
            double[] held = start.layer(j);
            String place = layerName(j) + ".";
            layers[j] = Water.each(held.length, k -> settles(k) && !tracked ? graph.zero()
                    : context.state(place + context.biology().components().get(k).name(), held[k],
                            context.biology().scale(k)));
            solids[j] = tracked ? context.measure("TSS", layers[j])
                    : context.state(place + "TSS", context.biology().measure("TSS", held));
        }
        temperatures = Water.each(context.followsTemperature() ? count : 0,
                j -> context.state(layerName(j) + ".temperature", context.startTemperature()));
    }

    static String layerName(int layer) {
        return "layer" + (layer + 1);
    }

    private boolean settles(int component) {
        return context.biology().components().get(component).settles();
    }

    @Override
    public Expr[] outlet(String port) {
        int layer = "overflow".equals(port) ? 0 : count - 1;
        return tracked ? layers[layer] : Water.each(layers[layer].length,
                k -> settles(k) ? proportions()[k].times(solids[layer]) : layers[layer][k]);
    }

    /** How much of each kind of solids there is in one gram of the feed's. */
    private Expr[] proportions() {
        Expr[] feed = context.feed().concentrations();
        Expr perSolids = graph.one().safelyOver(context.measure("TSS", feed));
        return Water.each(feed.length, k -> settles(k) ? feed[k].times(perSolids) : graph.zero());
    }

    @Override
    public Optional<Expr> temperature(String port) {
        return Optional.of(temperatures["overflow".equals(port) ? 0 : count - 1]);
    }

    @Override
    public void assemble() {
        Expr[] feed = context.feed().concentrations();
        Expr fed = context.measure("TSS", feed);
        Expr[] fluxes = fluxes(fed);
        for (int k = 0; k < feed.length; k++) {
            int component = k;
            Expr[] column = Water.each(count, j -> layers[j][component]);
            if (!settles(k)) {
                move(column, feed[k], j -> graph.zero());
            } else if (tracked) {
                move(column, feed[k], j -> fluxes[j].safelyOver(solids[j].positive()).times(column[j].positive()));
            }
        }
        if (!tracked) {
            Expr gain = layerVolume.times(move(solids, fed, j -> fluxes[j]));
            context.putBy(Water.scale(proportions(), gain));
            context.hold(Content.SOLIDS, layerVolume.times(graph.sum(Arrays.stream(solids))));
        }
        if (temperatures.length > 0) {
            move(temperatures, context.feedTemperature(), j -> graph.zero());
        }
        context.holdSludge(layerVolume.times(graph.sum(Arrays.stream(solids))));
        context.warnIfNegative(solids[0].times(context.activatedShare()).negate().plus(THICKEST_TOP), SPILLING,
                "it loses sludge over its weir from day {day}, at over " + Numbers.format(THICKEST_TOP)
                        + " g/m³. Waste more sludge, or raise the underflow or the area.");
        Arrays.stream(layers).forEach(layer -> context.hold(layerVolume, layer));
        context.probeOutlets("overflow", "underflow");
        for (int j = 0; j < count; j++) {
            context.probe(layerName(j) + ".TSS", "g/m3", solids[j].positive());
        }
    }

    /** What settles from each layer into the next, in g per m³ of layer and day. */
    private Expr[] fluxes(Expr fed) {
        Expr least = fed.times(context.parameter(settler.getNonSettleable() / 100));
        Expr hindered = context.parameter(-settler.getHindered());
        Expr flocculant = context.parameter(-settler.getFlocculant());
        Expr vesilind = context.parameter(settler.getVesilindVelocity()).times(perHeight);
        Expr practical = context.parameter(settler.getPracticalVelocity()).times(perHeight);
        Expr threshold = context.parameter(settler.getThreshold());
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
                    .min(graph.one());
            return free[j].plus(thick.times(limited.minus(free[j])));
        });
    }

    /** States the slopes of one quantity in all layers, and returns their sum. */
    private Expr move(Expr[] column, Expr fed, IntFunction<Expr> settling) {
        Expr up = context.flow("overflow").over(layerVolume);
        Expr down = context.flow("underflow").over(layerVolume);
        Expr sum = graph.zero();
        for (int j = 0; j < count; j++) {
            Expr slope = j < feedLayer ? up.times(column[j + 1].minus(column[j]))
                    : j > feedLayer ? down.times(column[j - 1].minus(column[j]))
                    : up.plus(down).times(fed.minus(column[j]));
            slope = j > 0 ? slope.plus(settling.apply(j - 1)) : slope;
            slope = j < count - 1 ? slope.minus(settling.apply(j)) : slope;
            context.slope(column[j], slope);
            sum = sum.plus(slope);
        }
        return sum;
    }
}

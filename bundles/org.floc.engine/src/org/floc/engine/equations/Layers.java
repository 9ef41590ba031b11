package org.floc.engine.equations;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.floc.engine.unit.Water;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.BatchReactor;

/**
 * The three layers of a batch reactor, after Alex et al. (2011) and Ujazdowski (2026): clear water on top, the sludge
 * under its blanket, and a bottom layer of fixed volume.
 *
 * <p>The reactor's {@link Contents} are the sum of all three. This class adds the top and the bottom layer as states,
 * and the middle one is the difference, so nothing that it does can upset a balance. While the reactor is stirred its
 * layers are equal: their states stand still, and are set from the contents before anything acts. Volumes are shares
 * of the full reactor, and masses are per m³ of it.
 */
final class Layers {
    /** The top layer never gets thinner than this. It starts to hand a draw on at twice as much. */
    private static final double LEAST_TOP = 5e-4;
    /** The same for the middle layer. */
    private static final double LEAST_MIDDLE = 0.02;
    /** An inlet passes from the top layer to the middle one while the blanket rises by this much above it. */
    private static final double INLET_DEPTH = 0.02;

    private final BatchReactor reactor;
    private final Contents contents;
    private final BiologyTerms terms;
    private final Assembly assembly;
    /** 1 while the layers part, and 0 while they are stirred. */
    private final Expr settling;
    private final Expr topLevel;
    private final Expr[] topMasses;
    private final Expr[] bottomMasses;
    /** By layer, from the top. */
    private final Expr[] volumes;
    private final Expr[][] concentrations;

    Layers(BatchReactor reactor, Contents contents, Expr settling, Assembly assembly) {
        this.reactor = reactor;
        this.contents = contents;
        this.assembly = assembly;
        this.settling = settling;
        terms = contents.terms;
        int top = assembly.states.size();
        double[] none = new double[contents.masses.length];
        topLevel = assembly.state(new StateInfo(reactor.getName() + ".top", "level", -1), 100 * LEAST_TOP);
        topMasses = assembly.states(reactor.getName() + ".top", terms.biology, none, top);
        bottomMasses = assembly.states(reactor.getName() + ".bottom", terms.biology, none, -1);
        Expr clear = topLevel.times(0.01);
        Expr bottom = assembly.parameter(reactor.getBottomLayer() / 100);
        volumes = new Expr[] {clear, contents.fullness.minus(clear).minus(bottom), bottom};
        Expr[][] masses = {topMasses,
            Water.each(none.length, k -> contents.masses[k].minus(topMasses[k]).minus(bottomMasses[k])), bottomMasses};
        concentrations = IntStream.range(0, masses.length).mapToObj(layer -> Water.each(none.length,
                k -> masses[layer][k].times(settling.over(volumes[layer]))
                        .plus(contents.concentrations[k].times(settling.complement())))).toArray(Expr[][]::new);
    }

    /**
     * Where a run finds the layers.
     *
     * @param top the index of the top layer's level, which its masses and then those of the bottom layer follow
     * @param bottom the slot of the bottom layer's share of the full volume
     */
    record Places(int top, int bottom, int components) {
        /** Gives the middle layer back what a state that was made up has left it short of. */
        void repair(Tank tank, double[] state, IntToDoubleFunction parameters) {
            double room = 100 * (tank.fullness(state) - parameters.applyAsDouble(bottom) - LEAST_MIDDLE);
            state[top] = Math.max(100 * LEAST_TOP, Math.min(state[top], room));
            for (int k = 0; k < components; k++) {
                int upper = top + 1 + k;
                double whole = state[tank.masses() + k];
                double outer = state[upper] + state[upper + components];
                if (outer > whole && whole > 0) {
                    state[upper] *= whole / outer;
                    state[upper + components] *= whole / outer;
                }
            }
        }
    }

    Places places() {
        return new Places(topLevel.index(), volumes[2].index(), topMasses.length);
    }

    /** Water is decanted from the top layer, and from the middle one once that is used up. Waste is from the bottom. */
    Expr[] outlet(boolean decanted) {
        Expr fromTop = hasRoom(volumes[0], LEAST_TOP);
        return !decanted ? concentrations[2] : Water.each(topMasses.length,
                k -> concentrations[0][k].times(fromTop).plus(concentrations[1][k].times(fromTop.complement())));
    }

    /** Water that enters at a level, in per cent. */
    record Inflow(Water water, double level) {
    }

    /** What a layer gains in a day, for each m³ of the full reactor. */
    private record Gain(Expr water, Expr[] masses) {
    }

    /** What the inflows bring to the top or the bottom layer. The rest joins the middle one. */
    private Gain joining(List<Inflow> inflows, boolean top) {
        Expr[] flows = inflows.stream().map(inflow -> {
            boolean low = inflow.level < reactor.getBottomLayer();
            Expr share = low || !top ? assembly.graph.constant(low && !top ? 1 : 0)
                    : smoothStep(assembly.parameter(inflow.level / 100).minus(contents.fullness).plus(volumes[0])
                            .times(1 / INLET_DEPTH).plus(1));
            return inflow.water.flow().over(contents.capacity).times(share);
        }).toArray(Expr[]::new);
        return new Gain(assembly.graph.sum(Arrays.stream(flows)), Water.each(topMasses.length,
                k -> assembly.graph.sum(IntStream.range(0, flows.length)
                        .mapToObj(i -> flows[i].times(inflows.get(i).water.concentrations()[k])))));
    }

    /** States the slopes of the layers, and returns how fast all three together form each component, gases last. */
    Expr[] assemble(Expr decantFlow, Expr wasteFlow, List<Inflow> inflows, Expr reacting) {
        Expr[][] formed = IntStream.range(0, volumes.length).mapToObj(layer -> Water.scale(
                terms.rates(contents.temperature).formation(
                concentrations[layer]), volumes[layer].times(reacting)))
                .toArray(Expr[][]::new);
        Expr[] solids = Water.each(volumes.length, layer -> terms.measure("TSS", concentrations[layer]).positive());
        HinderedSettling law = HinderedSettling.of(reactor.getSettlingLaw(), reactor.getSvi());
        Expr free = assembly.parameter(24 * law.freeMetresPerHour() / reactor.getHeight());
        Expr hindrance = assembly.parameter(-law.hindranceLitresPerGram() / 1000);
        Expr thickest = assembly.parameter(reactor.getThickestSludge());
        IntFunction<Expr> packed = layer -> smoothStep(solids[layer].over(thickest).plus(-0.8).times(5));
        Expr hindered = solids[1].times(hindrance).exp().times(free);
        Expr blanket = hindered.times(packed.apply(1).complement()).times(hasRoom(volumes[1], LEAST_MIDDLE));
        Expr intoBottom = hindered.times(packed.apply(2).complement());
        Expr carryOver = assembly.parameter(reactor.getCarryOver() / 100);
        Expr settleable = solids[0].minus(carryOver.times(terms.measure("TSS", contents.concentrations))).positive();
        Expr outOfTop = solids[0].times(hindrance).exp().times(free).times(settleable.over(solids[0].plus(1e-3)))
                .times(packed.apply(1).complement());
        Expr decanted = decantFlow.over(contents.capacity);
        Expr wasted = wasteFlow.over(contents.capacity);
        Expr topDraw = decanted.times(hasRoom(volumes[0], LEAST_TOP))
                .plus(wasted.times(hasRoom(volumes[1], LEAST_MIDDLE).complement()));
        Gain above = joining(inflows, true);
        Gain below = joining(inflows, false);
        // The bottom layer keeps its volume, so what it gains lifts water out of it, and what it loses draws some in.
        Expr refill = below.water.is(0) ? wasted : wasted.minus(below.water).positive();
        follow(topLevel, blanket.minus(topDraw).plus(above.water).times(100), assembly.graph.constant(100 * LEAST_TOP));
        for (int k = 0; k < topMasses.length; k++) {
            Expr top = formed[0][k].minus(topDraw.times(concentrations[0][k])).plus(above.masses[k]);
            Expr bottom = formed[2][k].plus(refill.times(concentrations[1][k].minus(concentrations[2][k])))
                    .plus(below.masses[k].minus(below.water.times(concentrations[2][k])));
            if (terms.settles(k)) {
                top = top.plus(blanket.times(carryOver).times(contents.concentrations[k]))
                        .minus(outOfTop.times(concentrations[0][k]));
                bottom = bottom.plus(intoBottom.times(concentrations[1][k]));
            } else {
                top = top.plus(blanket.times(concentrations[1][k]));
            }
            follow(topMasses[k], top, contents.concentrations[k].times(LEAST_TOP));
            follow(bottomMasses[k], bottom, contents.concentrations[k].times(volumes[2]));
        }
        report(solids, decanted);
        return Water.each(formed[0].length, k -> formed[0][k].plus(formed[1][k]).plus(formed[2][k]));
    }

    private void follow(Expr state, Expr whileSettling, Expr whileStirred) {
        assembly.slope(state, settling.times(whileSettling));
        assembly.jump(state, settling.complement().times(whileStirred.minus(state)));
    }

    private void report(Expr[] solids, Expr decanted) {
        String name = reactor.getName();
        Expr clear = volumes[0].plus(-LEAST_TOP).times(settling);
        assembly.probe(name, "blanket", "m",
                contents.fullness.minus(clear).times(assembly.parameter(reactor.getHeight())));
        List<String> layers = List.of("top", "middle", "bottom");
        for (int layer = 0; layer < solids.length; layer++) {
            assembly.probe(name, layers.get(layer) + ".TSS", "g/m3", solids[layer]);
        }
        assembly.alarms.put(new Alarm(name, "it decants into the sludge blanket on day {day}, and solids leave with the"
                + " effluent. Settle longer, decant more slowly or to a higher level, or waste more sludge.", false),
                decanted.times(settling).times(hasRoom(volumes[0], LEAST_TOP).plus(-0.99)));
    }

    /** From 0 at the least volume to 1 at twice that. */
    private static Expr hasRoom(Expr volume, double least) {
        return smoothStep(volume.times(1 / least).plus(-1));
    }

    /** The cubic that rises from 0 to 1 as its argument does, with no slope at either end. */
    static Expr smoothStep(Expr x) {
        Expr clamped = x.positive().complement().positive().complement();
        return clamped.times(clamped).times(clamped.times(-2).plus(3));
    }
}

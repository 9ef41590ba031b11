package org.floc.engine.equations;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Vessel;

/**
 * The mixed liquid in a vessel. Its states are masses per m³ of the full vessel, which for a vessel that is always full
 * are its concentrations. A vessel of varying volume has its level, in per cent, as one more state.
 */
final class Contents {
    final Expr capacity;
    /** From 0 to 1. */
    final Expr fullness;
    final Expr volume;
    final Expr[] masses;
    final Expr[] concentrations;
    /** Null if the vessel is always full. */
    final Expr level;
    private final Vessel vessel;
    private final Assembly assembly;

    Contents(Vessel vessel, double[] start, OptionalDouble startLevel, Assembly assembly) {
        this.vessel = vessel;
        this.assembly = assembly;
        capacity = assembly.parameter(vessel.getVolume());
        int index = startLevel.isPresent() ? assembly.states.size() : -1;
        level = index < 0 ? null
                : assembly.state(new StateInfo(vessel.getName(), "level", index), startLevel.getAsDouble());
        fullness = index < 0 ? assembly.graph.one() : level.times(0.01);
        volume = capacity.times(fullness);
        masses = assembly.states(vessel.getName(), Arrays.stream(assembly.contents(vessel, start))
                .map(value -> value * (startLevel.orElse(100) / 100)).toArray(), index);
        concentrations = Water.each(masses.length, k -> masses[k].times(fullness.reciprocal()));
    }

    /** How fast the fullness changes. */
    Expr filling(List<Water> arriving, List<Water> leaving) {
        return level == null ? assembly.graph.zero() : net(arriving, leaving, stream -> assembly.graph.one());
    }

    /** How fast the streams change each mass. */
    Expr[] exchange(List<Water> arriving, List<Water> leaving) {
        if (arriving.size() == 1 && leaving.size() == 1 && arriving.getFirst().flow() == leaving.getFirst().flow()) {
            // A tank in a row needs one product, not two.
            Expr renewal = arriving.getFirst().flow().over(capacity);
            return Water.each(masses.length, k -> renewal
                    .times(arriving.getFirst().concentrations()[k].minus(leaving.getFirst().concentrations()[k])));
        }
        return Water.each(masses.length, k -> net(arriving, leaving, stream -> stream.concentrations()[k]));
    }

    private Expr net(List<Water> arriving, List<Water> leaving, Function<Water, Expr> content) {
        Function<Water, Expr> carried = stream -> stream.flow().over(capacity).times(content.apply(stream));
        return assembly.graph.sum(arriving.stream().map(carried))
                .minus(assembly.graph.sum(leaving.stream().map(carried)));
    }

    /** States the slopes, and reports the contents together with the flow that enters. */
    void assemble(Expr[] slopes, List<Water> arriving, List<Water> leaving, Untreated untreated) {
        for (int k = 0; k < masses.length; k++) {
            assembly.slope(masses[k], slopes[k]);
        }
        assembly.ledger.hold(volume, concentrations);
        assembly.probe(vessel.getName(), new Water(assembly.graph.sum(arriving.stream().map(Water::flow)),
                concentrations), untreated);
        if (level != null) {
            assembly.slope(level, filling(arriving, leaving).times(100));
            assembly.probe(vessel.getName(), "outflow", "m3/d", assembly.graph.sum(leaving.stream().map(Water::flow)));
            assembly.probe(vessel.getName(), "level", "%", level);
            assembly.probe(vessel.getName(), "volume", "m3", volume);
        }
    }
}

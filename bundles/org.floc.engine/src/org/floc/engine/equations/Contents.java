package org.floc.engine.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

import org.floc.engine.unit.Water;
import org.floc.kinetics.symbolic.Expr;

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
    final Expr temperature;
    final BiologyTerms terms;
    final double[] startMasses;
    private final String name;
    private final Assembly assembly;
    private final boolean mixesTemperature;

    /**
     * Claims its states.
     *
     * @param given its temperature; if empty, it has that of the water that it takes in
     */
    Contents(ElementContext context, double full, double[] start, OptionalDouble startLevel, Optional<Expr> given) {
        name = context.element().getName();
        assembly = context.assembly;
        terms = context.terms();
        capacity = assembly.parameter(full);
        int index = startLevel.isPresent() ? assembly.states.size() : -1;
        level = index < 0 ? null : assembly.state(new StateInfo(name, "level", index), startLevel.getAsDouble());
        fullness = index < 0 ? assembly.graph.one() : level.times(0.01);
        volume = capacity.times(fullness);
        startMasses = Arrays.stream(start).map(value -> value * (startLevel.orElse(100) / 100)).toArray();
        masses = assembly.states(name, terms.biology, startMasses, index);
        concentrations = Water.each(masses.length, k -> masses[k].times(fullness.reciprocal()));
        mixesTemperature = given.isEmpty();
        temperature = given.orElseGet(
                () -> assembly.state(new StateInfo(name, "temperature", -1), assembly.temperatures.atStart()));
    }

    /** That of its level among the states, or -1. */
    int levelIndex() {
        return level == null ? -1 : level.index();
    }

    /** What leaves it at a flow. */
    Water water(Expr flow) {
        return new Water(terms.biology, flow, concentrations, temperature);
    }

    /** Where a run finds its temperature. */
    Tank.Temperature temperaturePlace() {
        return new Tank.Temperature(temperature.index(), mixesTemperature);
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

    private double inertia(int component) {
        return terms.biology.components().get(component).inertia();
    }

    /** States the slopes, and reports the contents together with the flow that enters. */
    void assemble(Expr[] slopes, List<Water> arriving, List<Water> leaving, Untreated untreated) {
        for (int k = 0; k < masses.length; k++) {
            assembly.slope(masses[k], slopes[k].times(1 / inertia(k)));
        }
        if (mixesTemperature) {
            assembly.slope(temperature, assembly.graph.sum(arriving.stream()
                    .map(stream -> stream.flow().over(volume).times(stream.temperature().minus(temperature)))));
        }
        assembly.ledger.hold(volume, Water.each(masses.length, k -> concentrations[k].times(inertia(k))), terms);
        assembly.probe(name, water(assembly.graph.sum(arriving.stream().map(Water::flow))), untreated);
        if (level != null) {
            assembly.slope(level, filling(arriving, leaving).times(100));
            assembly.probe(name, "outflow", "m3/d", assembly.graph.sum(leaving.stream().map(Water::flow)));
            assembly.probe(name, "level", "%", level);
            assembly.probe(name, "volume", "m3", volume);
        }
    }
}

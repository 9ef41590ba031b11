package org.floc.engine.equations;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

import org.floc.kinetics.Biology;
import org.floc.kinetics.Rates;

/**
 * Where a run finds the mixed contents of a reactor.
 *
 * @param populations the components that are {@link Rates#populations living things}
 * @param guarded the components that are {@link Rates#guarded kept from going negative}
 * @param masses the index of the first component among the states
 * @param level the index of its level, or -1 if it is always full
 * @param capacity the slot of its full volume
 * @param reacting the slot that is 0 while its biology is switched off, or -1 if it never is
 */
public record Tank(String name, Biology biology, int masses, int level, int capacity, int reacting,
        Temperature temperature, Optional<Layers.Places> layers, List<Integer> populations, List<Integer> guarded) {
    /** The index of a state, or the slot of a parameter. */
    public record Temperature(int place, boolean isState) {
    }

    /** Makes its layers fit into it, after the state has been replaced. */
    public void repair(double[] state, IntToDoubleFunction parameters) {
        layers.ifPresent(places -> places.repair(this, state, parameters));
    }

    /** From 0 to 1. */
    public double fullness(double[] state) {
        return level < 0 ? 1 : state[level] / 100;
    }
}

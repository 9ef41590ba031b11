package org.floc.engine.equations;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Where a run finds the mixed contents of a reactor.
 *
 * @param masses the index of the first component among the states
 * @param level the index of its level, or -1 if it is always full
 * @param capacity the slot of its full volume
 * @param reacting the slot that is 0 while its biology is switched off, or -1 if it never is
 */
public record Tank(String name, int masses, int level, int capacity, int reacting, Optional<Layers.Places> layers) {
    /** Makes its layers fit into it, after the state has been replaced. */
    public void repair(double[] state, IntToDoubleFunction parameters) {
        layers.ifPresent(places -> places.repair(this, state, parameters));
    }

    /** From 0 to 1. */
    public double fullness(double[] state) {
        return level < 0 ? 1 : state[level] / 100;
    }
}

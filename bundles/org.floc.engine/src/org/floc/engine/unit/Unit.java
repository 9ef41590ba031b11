package org.floc.engine.unit;

import java.util.Optional;

import org.floc.kinetics.symbolic.Expr;

/**
 * The equations of one element, as expressions. They are written once, before a run, and Floc compiles and
 * differentiates them. Every method but {@link #assemble} may be called several times, and must claim no state.
 */
@FunctionalInterface
public interface Unit {
    /** The concentrations at an outlet. It may ask for the feed, unless its flow rule says that it holds water. */
    Expr[] outlet(String port);

    /** One of the flows that its flow rule says it decides, in m³/d. It may ask for the feed. */
    default Expr demand(String name) {
        throw new IllegalStateException("It gives no flow for \"" + name + "\", which its flow rule decides");
    }

    /** The temperature at an outlet, in °C. If empty, that of its mixed volume, or else that of its feed. */
    default Optional<Expr> temperature(String port) {
        return Optional.empty();
    }

    /** States its rates of change, its energy, what it holds, adds and releases, its probes and its warnings. */
    default void assemble() {
    }
}

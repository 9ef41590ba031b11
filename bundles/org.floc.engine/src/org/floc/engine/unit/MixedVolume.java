package org.floc.engine.unit;

import org.floc.kinetics.symbolic.Expr;

/** A constant volume of mixed water in a unit. Floc keeps its states, counts what it holds, and reports it. */
public interface MixedVolume {
    /** In m³. */
    Expr volume();

    Expr[] concentrations();

    /** In °C. */
    Expr temperature();

    /** What leaves it at a flow in m³/d. */
    Water water(Expr flow);

    /** States its rates of change: the feed pushes out as much as it brings, and nothing reacts. */
    void assemble(Water feed);

    /** The same with what is formed of each component in one m³ and one day. */
    void assemble(Water feed, Expr[] formed);
}

package org.floc.engine.equations;

import org.floc.kinetics.symbolic.Expr;

/** The equations of one element. Its constructor claims its states and parameters, and asks nothing of other units. */
interface Unit {
    /** The flow that it wants through the port of one of its drivers, in m³/d. */
    default Expr demand(String port) {
        throw new IllegalStateException("No flow is decided at port " + port);
    }

    /** The concentrations at an outlet. It may ask for those at its inlet, unless it holds water in a loop. */
    Expr[] outlet(String port);

    /** How much of what leaves it has passed no reactor. It may ask for the same at its inlet, as for an outlet. */
    Untreated untreated();

    /** States its rates of change, its entries in the ledger and its probes. */
    void assemble();
}

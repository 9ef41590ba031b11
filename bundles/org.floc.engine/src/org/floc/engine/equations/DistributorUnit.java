package org.floc.engine.equations;

import java.util.List;

import org.floc.engine.unit.Unit;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.BatchReactor;
import org.floc.model.Distributor;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.Served;
import org.floc.model.flow.Distribution;
import org.floc.model.validation.Problem;

/**
 * A distributor. The outlets that are open share all that arrives equally. While none is, it goes to the overflow, or
 * without one to all outlets alike.
 */
final class DistributorUnit implements Unit {
    /** A shorter gap between two turns, in days, comes of durations that were rounded. */
    private static final double GRACE = 10.0 / 86_400;
    /** A smaller flow, in m³/d, is rounding. */
    private static final double LEAST_FLOW = 1e-6;

    private final ElementContext context;
    private final Distributor distributor;
    private final List<Link> outlets;
    private final List<Link> overflow;
    private boolean isAsking;

    DistributorUnit(ElementContext context) {
        this.context = context;
        distributor = (Distributor) context.element();
        outlets = context.pipes.wiring.at(distributor, "out");
        overflow = context.pipes.wiring.at(distributor, "overflow");
    }

    /** The flow in one of the pipes that leave it. */
    Expr flow(Link pipe) {
        if (overflow.contains(pipe)) {
            return arriving().times(allShut());
        }
        Expr share = isOpen(pipe).over(opened().max(context.graph().one()));
        return arriving().times(overflow.isEmpty() ? share.plus(allShut().times(1.0 / outlets.size())) : share);
    }

    private Expr arriving() {
        if (isAsking) {
            throw new UnitFailure(Problem.error(distributor, "", "its feed depends on what it deals out. Give the "
                    + "water that returns to it a pump with a fixed flow."), null);
        }
        isAsking = true;
        Expr flow = context.flow("in");
        isAsking = false;
        return flow;
    }

    private Expr isOpen(Link pipe) {
        BatchReactor reactor = new Distribution(context.pipes.wiring).reached(pipe).getFirst();
        return context.pipes.unit(reactor, ReactorUnit.class)
                .demand(distributor.getServes() == Served.FILLING ? "in" : "liquor").plus(-Double.MIN_NORMAL).step();
    }

    private Expr opened() {
        return context.graph().sum(outlets.stream().map(this::isOpen));
    }

    private Expr allShut() {
        return opened().complement().positive();
    }

    @Override
    public Expr[] outlet(String port) {
        return context.feed().concentrations();
    }

    @Override
    public void assemble() {
        if (overflow.isEmpty() || overflow.getFirst().getTarget() instanceof Outfall) {
            context.warnIfNegative(arriving().times(allShut()).negate().plus(LEAST_FLOW), GRACE, "from day {day} none "
                    + "of its reactors " + (distributor.getServes() == Served.FILLING ? "fills" : "draws liquor")
                    + " for a while, so the water " + (overflow.isEmpty() ? "goes to all of them, whatever they do"
                            : "leaves by its overflow")
                    + ". Let their turns meet, or lead its overflow to a storage tank.");
        }
    }
}

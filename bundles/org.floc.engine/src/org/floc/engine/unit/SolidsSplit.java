package org.floc.engine.unit;

import org.floc.kinetics.symbolic.Expr;

/**
 * Parts the solids of a stream between a thick outlet and a thin one, which together take all its water. While either
 * has no flow, all solids take the other. Solubles are the same in both.
 *
 * @param capture the share of the solids that takes the thick outlet, from 0 to 1
 */
public record SolidsSplit(Water feed, Expr capture, Expr thickFlow, Expr thinFlow) {
    /** An outlet counts as shut below about this flow, in m³/d. */
    private static final double TRICKLE = 1e-9;

    /** The split in which the thin outlet has a share of the feed's concentration of solids. */
    public static SolidsSplit leaving(Water feed, Expr share, Expr thickFlow, Expr thinFlow) {
        return new SolidsSplit(feed, share.times(thinFlow.safelyOver(feed.flow())).complement(), thickFlow, thinFlow);
    }

    public Expr[] thick() {
        return outlet(thickened());
    }

    public Expr[] thin() {
        return outlet(escaping());
    }

    private Expr thickened() {
        return capture.over(thickFlow.plus(TRICKLE));
    }

    private Expr escaping() {
        return capture.complement().plus(TRICKLE).over(thinFlow.plus(TRICKLE));
    }

    private Expr[] outlet(Expr weight) {
        return feed.withSolids(
                weight.times(feed.flow()).safelyOver(thickened().times(thickFlow).plus(escaping().times(thinFlow))));
    }

    /** Warns where the thick outlet is too small to carry its solids as a sludge that flows. */
    public void watch(UnitContext context, String port, String wayOut) {
        // In g/m³. No gravity or belt thickener gives more.
        double thickest = 150_000;
        Expr captured = context.measure("TSS", feed.concentrations()).times(capture).times(feed.flow());
        context.warnIfNegative(thickFlow.times(thickest).minus(captured).plus(1), 0, "on day {day} its " + port
                + " is too small for its solids, which would be thicker than any sludge that flows, or else leave "
                + wayOut);
    }
}

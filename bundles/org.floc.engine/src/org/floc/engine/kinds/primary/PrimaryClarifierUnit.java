package org.floc.engine.kinds.primary;

import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.MixedVolume;
import org.floc.engine.unit.SolidsSplit;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.PrimaryClarifier;
import org.floc.model.edit.Entries;

/**
 * The primary clarifier of Otterpohl and Freund (1992), as BSM2 states it: a mixed tank without reactions, whose
 * outflow is parted at once. Its removal grows with the logarithm of the time for which it holds a smoothed flow.
 */
final class PrimaryClarifierUnit implements Unit {
    /** In m³/d. It keeps that time finite. */
    private static final double LEAST_FLOW = 1e-3;

    private final UnitContext context;
    private final MixedVolume tank;
    private final Expr smoothedFlow;
    /** From 0 to 1, of the concentration of solids. */
    private final Expr removal;

    PrimaryClarifierUnit(UnitContext context) {
        this.context = context;
        PrimaryClarifier clarifier = (PrimaryClarifier) context.element();
        tank = context.mixedVolume(clarifier.getVolume(), clarifier.getInitial().isEmpty() ? context.sewage()
                : context.concentrations(Entries.numbers(clarifier.getInitial())));
        // It starts as if it held its water for an hour.
        smoothedFlow = context.state("smoothedFlow", 24 * clarifier.getVolume());
        double particulate = clarifier.getParticulateShare() / 100;
        Expr minutes = tank.volume().times(1440).over(smoothedFlow.positive().plus(LEAST_FLOW));
        removal = minutes.log().times(6.15).plus(1.45)
                .times(context.parameter(clarifier.getCorrection() * (2.88 - 0.118 / particulate) / 100)).positive()
                .min(context.graph().one());
    }

    private SolidsSplit split() {
        return SolidsSplit.leaving(tank.water(context.flow("in")), removal.complement(), context.flow("underflow"),
                context.flow("overflow"));
    }

    @Override
    public Expr[] outlet(String port) {
        return "underflow".equals(port) ? split().thick() : split().thin();
    }

    @Override
    public void assemble() {
        tank.assemble(context.feed());
        context.slope(smoothedFlow,
                context.flow("in").minus(smoothedFlow).times(context.parameter(24 / context.number("smoothing"))));
        context.probe("removal", "%", removal.times(100));
        context.energy(EnergyUse.PUMPING, context.flow("underflow").times(context.parameter("specificEnergy")));
        split().watch(context, "underflow", "over the top. Raise the underflow, or give it a share.");
    }
}

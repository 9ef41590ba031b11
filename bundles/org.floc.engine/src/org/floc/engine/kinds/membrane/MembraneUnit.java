package org.floc.engine.kinds.membrane;

import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.SolidsSplit;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.kinetics.symbolic.Expr;

/**
 * A membrane without volume or fouling. Its permeate needs a pressure in proportion to the flux and to the viscosity
 * of water, which falls by 2.5 % for each degree.
 */
record MembraneUnit(UnitContext context) implements Unit {
    /** For how many days on end it may pass its critical flux without a warning. */
    private static final double GRACE = 1.0 / 24;
    /** It is scoured in full from this flux on, in L/(m² h). */
    private static final double FILTERING = 0.1;

    private SolidsSplit split() {
        return SolidsSplit.leaving(context.feed(), context.parameter("retention").times(0.01).complement(),
                context.flow("retentate"), context.flow("permeate"));
    }

    @Override
    public Expr[] outlet(String port) {
        return "retentate".equals(port) ? split().thick() : split().thin();
    }

    @Override
    public void assemble() {
        Expr permeate = context.flow("permeate");
        Expr flux = permeate.times(1000.0 / 24).over(context.parameter("area"));
        Expr asIfAt20 = flux.times(context.feedTemperature().plus(-20).times(-Math.log(1.025)).exp());
        Expr pressure = asIfAt20.over(context.parameter("permeability"));
        context.probe("flux", "L/m2/h", flux);
        context.probe("pressure", "kPa", pressure);
        // A kPa is a kJ for each m³.
        context.energy(EnergyUse.PUMPING,
                permeate.times(pressure).times(100.0 / 3600).over(context.parameter("pumpEfficiency")));
        context.energy(EnergyUse.AERATION, flux.times(1 / FILTERING).positive().min(context.graph().one())
                .times(context.parameter("scouringPower").times(context.parameter("area")).times(24)));
        context.warnIfNegative(context.parameter("criticalFlux").minus(asIfAt20), GRACE, "from day {day} it is above "
                + "its critical flux for over an hour. A real one would foul, which is not modelled. Give it more "
                + "area, or even out the flow.");
        split().watch(context, "retentate", "with the permeate. Raise the retentate, or lower the recovery.");
    }
}

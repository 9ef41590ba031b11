package org.floc.engine.equations;

import org.floc.engine.unit.Water;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.AlphaModel;
import org.floc.model.Diffuser;

/**
 * A diffuser at the present level and contents of its reactor.
 *
 * @param pressure what it takes to pass air, in kPa above the atmosphere
 * @param yield the standard transfer of each m³/h of air, in g/d
 */
record DiffuserGrid(Expr pressure, Expr yield) {
    /** In air at 20 °C and one atmosphere, in g/m³. */
    private static final double OXYGEN_IN_AIR = 278.6;

    static DiffuserGrid of(Diffuser diffuser, Contents contents, Assembly assembly) {
        Expr elevation = assembly.parameter(diffuser.getElevation());
        Expr depth = assembly.parameter(diffuser.getSubmergence()).plus(elevation).times(contents.fullness)
                .minus(elevation).positive();
        Expr alpha = diffuser.getAlphaModel() == AlphaModel.CONSTANT ? assembly.parameter(diffuser.getAlpha())
                : alpha(contents, assembly);
        return new DiffuserGrid(
                depth.times(assembly.parameter(diffuser.getPressureGradient()))
                        .plus(assembly.parameter(diffuser.getOpeningPressure())),
                depth.times(assembly.parameter(diffuser.getTransferEfficiency() / 100)).min(assembly.graph.one())
                        .times(alpha.times(24 * OXYGEN_IN_AIR)));
    }

    /** Equation 3.37 of Ujazdowski (2026), fed with the COD of the solubles that have a BOD. */
    private static Expr alpha(Contents contents, Assembly assembly) {
        double[] bod = contents.terms.biology.weights("BOD5");
        Expr substrate = contents.terms.measure("COD", Water.each(bod.length,
                k -> bod[k] > 0 && !contents.terms.settles(k) ? contents.concentrations[k]
                        : assembly.graph.zero()));
        return substrate.positive().times(-0.035).exp().times(0.7704).max(assembly.graph.constant(0.25));
    }
}

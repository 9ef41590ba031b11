package org.floc.engine.kinds.digester;

import java.util.List;
import java.util.Map;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.unit.MixedVolume;
import org.floc.engine.unit.PlantTotal;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Component;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.symbolic.Expr;

/** The gas above a digester's liquid. It leaves in proportion to its pressure above the atmosphere, as in BSM2. */
final class HeadSpace {
    /** In bar. */
    private static final double ATMOSPHERE = 1.013;
    /** In bar above the atmosphere. That of BSM2 is about 0.06, and real roofs bear less. */
    private static final double MOST_PRESSURE = 0.3;
    /** The COD of a kg of methane, in g. */
    private static final double METHANE_COD = 4000;
    /** The pressure of a kg of methane in a m³ for each kelvin, in bar. */
    private static final double METHANE_PRESSURE = 0.083145 / 16;

    /** In the units of the model's gases. */
    final Expr[] gases;
    private final UnitContext context;
    private final Biology biology;
    private final int methane;

    HeadSpace(UnitContext context) {
        this.context = context;
        biology = context.biology();
        List<String> names = biology.gases().stream().map(Component::name).toList();
        Map<KineticModel.Role, String> roles = biology.model().roles();
        if (!roles.containsKey(KineticModel.Role.METHANE) || !roles.containsKey(KineticModel.Role.PRESSURE)) {
            throw new InputException(biology.model().name() + " is no model of a digester, as it names no methane "
                    + "and no pressure. Choose adm1, or a file that extends it.");
        }
        methane = names.indexOf(roles.get(KineticModel.Role.METHANE));
        double[] seed = biology.gasSeed();
        gases = Water.each(names.size(), gas -> context.state(names.get(gas), seed[gas], biology.scale(place(gas))));
    }

    private int place(int gas) {
        return biology.components().size() + gas;
    }

    /**
     * States its slopes and reports it.
     *
     * @param formed for each component of the model, gases last, in a m³ of liquid
     * @return the methane that leaves, in kg/d
     */
    Expr assemble(MixedVolume liquid, Expr[] formed, Map<String, Expr> terms) {
        Expr pressure = terms.get(biology.model().roles().get(KineticModel.Role.PRESSURE));
        Expr flow = pressure.plus(-ATMOSPHERE).positive().times(context.parameter("gasConductance").times(100));
        Expr volume = context.parameter("gasVolume");
        for (int gas = 0; gas < gases.length; gas++) {
            context.slope(gases[gas], formed[place(gas)].times(liquid.volume()).minus(flow.times(gases[gas]))
                    .over(volume));
            context.probe(biology.gases().get(gas).name(), biology.gases().get(gas).unit(), gases[gas].positive());
            for (Content content : Content.LOADS) {
                Expr held = gases[gas].times(context.graph().factor(biology.content(content, place(gas))));
                context.hold(content, held.times(volume));
                context.release(content, held.times(flow));
            }
        }
        Expr density = gases[methane].positive()
                .times(context.parameter(biology.content(Content.COD, place(methane)) / METHANE_COD));
        Expr biogas = flow.times(pressure).times(1 / ATMOSPHERE);
        context.probe("pressure", "kPa", pressure.times(100));
        context.probe("biogas", "m3/d", biogas);
        context.probe("methaneShare", "%",
                density.times(liquid.temperature().plus(273.15).times(100 * METHANE_PRESSURE)).safelyOver(pressure));
        context.warnIfNegative(pressure.negate().plus(ATMOSPHERE + MOST_PRESSURE), 0.5, "from day {day} its gas is "
                + "over " + Numbers.format(100 * MOST_PRESSURE) + " kPa above the atmosphere, which keeps carbon "
                + "dioxide in the water and lowers the pH. Raise its gasConductance in proportion to its gas.");
        context.count(PlantTotal.BIOGAS, biogas);
        return density.times(flow);
    }
}

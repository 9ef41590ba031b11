package org.floc.engine.kinds.dosing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

import org.floc.data.InputException;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.Water;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.DosingPoint;
import org.floc.model.Pacing;
import org.floc.model.edit.Entries;

/** A solution that joins a stream, and takes its temperature. */
final class DosingUnit implements Unit {
    /** Grams of CaCO₃ in a mole of alkalinity. */
    private static final double LIME = 50.04;

    private final UnitContext context;
    private final DosingPoint point;
    private final Expr[] solution;

    DosingUnit(UnitContext context) {
        this.context = context;
        point = (DosingPoint) context.element();
        solution = Arrays.stream(context.concentrations(switch (point.getChemical()) {
            case CARBON -> chemical(KineticModel.Role.SUBSTRATE, Content.COD, 1);
            case METAL -> chemical(KineticModel.Role.PRECIPITANT, Content.SOLIDS, 1);
            case ALKALI -> chemical(KineticModel.Role.ALKALINITY, Content.CHARGE, LIME);
            case COMPONENTS -> Entries.numbers(point.getConcentrations());
        })).mapToObj(value -> value == 0 ? context.graph().zero() : context.parameter(value)).toArray(Expr[]::new);
    }

    /** The strength is in grams, of which so many make one of the content by which the component is measured. */
    private Map<String, Double> chemical(KineticModel.Role role, Content content, double grams) {
        Biology biology = context.biology();
        int component = biology.index(role).orElseThrow(() -> new InputException(biology.model().name() + " has no "
                + "component for " + point.getChemical() + ". Dose components by name, or choose a model that has "
                + "one."));
        double held = Math.abs(biology.content(content, component));
        return Map.of(biology.componentNames().get(component), point.getStrength() / grams / (held > 0 ? held : 1));
    }

    @Override
    public Expr demand(String name) {
        return context.parameter("flow");
    }

    private Water dose() {
        return new Water(context.biology(), point.getPacing() == Pacing.CONSTANT ? demand("").positive()
                : context.flow("in").times(context.parameter("ratio").times(1e-3)), solution,
                context.feedTemperature());
    }

    @Override
    public Expr[] outlet(String port) {
        return context.flow("in").is(0) ? solution : Water.mix(List.of(context.feed(), dose())).concentrations();
    }

    @Override
    public void assemble() {
        context.add(dose());
        context.probe("solution.flow", "m3/d", dose().flow());
    }
}

package org.example.myname;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.EnergyUse;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.engine.unit.Water;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.kind.UnitType;
import org.floc.model.meta.Range;

/** A screen, which takes a share of the solids out of the water that passes it. */
public final class MyNameUnit implements UnitKind {
    /** Floc makes the symbol, the form, the help and the checks of ranges from this. */
    private static final EClass TYPE = UnitType.named("My name", "Takes a share of the solids out of the water.")
            .inlet("in").outlet("out").probe()
            .number("capture", "%", Range.between(0, 100), 30, "Share of the solids that it takes out.")
            .number("specificEnergy", "kWh/m3", Range.atLeast(0), 0.002, "Energy for each cubic metre.")
            .build();

    @Override
    public EClass type() {
        return TYPE;
    }

    /** These expressions are written once, before a run. Floc compiles and differentiates them. */
    @Override
    public Unit create(UnitContext context) {
        Expr captured = context.parameter("capture").times(0.01);
        return new Unit() {
            @Override
            public Expr[] outlet(String port) {
                return context.feed().withSolids(captured.complement());
            }

            @Override
            public void assemble() {
                Water feed = context.feed();
                Expr[] leaving = outlet("out");
                // The balances close only if the unit tells where the rest stays.
                context.putBy(Water.each(leaving.length, k -> feed.load(k).minus(leaving[k].times(feed.flow()))));
                context.energy(EnergyUse.OTHER, feed.flow().times(context.parameter("specificEnergy")));
            }
        };
    }
}

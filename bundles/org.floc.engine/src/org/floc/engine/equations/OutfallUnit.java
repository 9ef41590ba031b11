package org.floc.engine.equations;

import org.floc.engine.unit.Unit;
import org.floc.engine.unit.Water;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;

/** An outfall, which counts what leaves. */
record OutfallUnit(ElementContext context) implements Unit {
    @Override
    public Expr[] outlet(String port) {
        throw new IllegalStateException("An outfall has no outlet");
    }

    @Override
    public void assemble() {
        Pipework pipes = context.pipes;
        context.assembly.probePassing(context.element().getName(), context.feed(), context.untreated());
        for (Link pipe : pipes.wiring.pipesInto(context.element())) {
            pipes.countSludgeLeaving(pipe);
            count(pipes.water(pipe), pipes.untreated(pipe));
        }
    }

    private void count(Water water, Untreated untreated) {
        Assembly assembly = context.assembly;
        Ledger ledger = assembly.ledger;
        OutfallKind kind = ((Outfall) context.element()).getKind();
        if (kind == OutfallKind.EFFLUENT) {
            ledger.add(Account.Kind.EFFLUENT, "water", water.flow());
            for (int k = 0; k < water.concentrations().length; k++) {
                ledger.add(Account.Kind.EFFLUENT, Account.component(k), water.load(k));
            }
            ledger.add(Account.Kind.EFFLUENT, Account.RAW_BOD,
                    water.flow().times(untreated.extraBod(water.concentrations(), context.terms())));
        } else if (kind == OutfallKind.SLUDGE) {
            assembly.carry(Account.Kind.SLUDGE, Ledger.HELD, water);
        } else {
            assembly.carry(Account.Kind.OVERFLOW, Account.BALANCED, water);
            assembly.countLoads(Account.Kind.SPILT, water, untreated);
        }
    }
}

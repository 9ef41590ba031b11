package org.floc.engine.equations;

import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;

/** An outfall, which counts what leaves. */
record OutfallUnit(Outfall outfall, Assembly assembly, Pipework pipes) implements Unit {
    @Override
    public Expr[] outlet(String port) {
        throw new IllegalStateException("An outfall has no outlet");
    }

    @Override
    public Untreated untreated() {
        return pipes.untreatedInto(outfall);
    }

    @Override
    public void assemble() {
        assembly.probePassing(outfall.getName(), pipes.inlet(outfall), untreated());
        pipes.wiring.pipesInto(outfall).forEach(pipe -> count(pipes.water(pipe), pipes.untreated(pipe)));
    }

    private void count(Water water, Untreated untreated) {
        Ledger ledger = assembly.ledger;
        ledger.add(Account.Kind.SLUDGE_LEAVING, "",
                water.flow().times(assembly.measure("TSS", water.concentrations())).times(untreated.activated()));
        if (outfall.getKind() == OutfallKind.EFFLUENT) {
            ledger.add(Account.Kind.EFFLUENT, "water", water.flow());
            for (int k = 0; k < assembly.components(); k++) {
                ledger.add(Account.Kind.EFFLUENT, Account.component(k), water.load(k));
            }
            ledger.add(Account.Kind.EFFLUENT, Account.RAW_BOD,
                    water.flow().times(untreated.extraBod(water.concentrations(), assembly)));
        } else if (outfall.getKind() == OutfallKind.SLUDGE) {
            ledger.carry(Account.Kind.SLUDGE, Ledger.HELD, water);
        } else {
            ledger.carry(Account.Kind.OVERFLOW, Account.BALANCED, water);
            assembly.countLoads(Account.Kind.SPILT, water, untreated);
        }
    }
}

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
    public void assemble() {
        assembly.probe(outfall.getName(), pipes.inlet(outfall));
        for (Water water : pipes.arriving(outfall)) {
            if (outfall.getKind() == OutfallKind.EFFLUENT) {
                assembly.ledger.add(Account.Kind.EFFLUENT, "water", water.flow());
                for (int k = 0; k < assembly.components(); k++) {
                    assembly.ledger.add(Account.Kind.EFFLUENT, Account.component(k), water.load(k));
                }
            } else if (outfall.getKind() == OutfallKind.SLUDGE) {
                assembly.ledger.carry(Account.Kind.SLUDGE, Ledger.HELD, water);
            } else {
                assembly.ledger.carry(Account.Kind.OVERFLOW, Account.BALANCED, water);
            }
        }
    }
}

package org.floc.engine.kinds.settler;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.FlocPackage;

/** A secondary settler. */
public final class SettlerKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SETTLER;
    }

    @Override
    public Unit create(UnitContext context) {
        return new SettlerUnit(context);
    }
}

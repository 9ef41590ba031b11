package org.floc.engine.kinds.separator;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.FlocPackage;

/** An ideal clarifier. */
public final class SeparatorKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SEPARATOR;
    }

    @Override
    public Unit create(UnitContext context) {
        return new SeparatorUnit(context);
    }
}

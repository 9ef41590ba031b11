package org.floc.engine.kinds.passage;

import org.eclipse.emf.ecore.EClass;
import org.floc.engine.unit.Unit;
import org.floc.engine.unit.UnitContext;
import org.floc.engine.unit.UnitKind;
import org.floc.model.FlocPackage;

/** Joins streams. */
public final class MixerKind implements UnitKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.MIXER;
    }

    @Override
    public Unit create(UnitContext context) {
        return port -> context.feed().concentrations();
    }
}

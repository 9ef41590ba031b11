package org.floc.engine.kinds.settler;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** A secondary settler. */
public final class SettlerKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SETTLER;
    }
}

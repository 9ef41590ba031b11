package org.floc.engine.kinds.air;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** A grid of diffusers. */
public final class DiffuserKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.DIFFUSER;
    }
}

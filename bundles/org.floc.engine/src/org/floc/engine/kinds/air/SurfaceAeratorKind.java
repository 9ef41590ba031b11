package org.floc.engine.kinds.air;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** A surface aerator. */
public final class SurfaceAeratorKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SURFACE_AERATOR;
    }
}

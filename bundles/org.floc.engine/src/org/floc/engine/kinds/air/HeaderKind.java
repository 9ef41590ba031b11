package org.floc.engine.kinds.air;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** An air main that blowers share. */
public final class HeaderKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.HEADER;
    }
}

package org.floc.engine.kinds.separator;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** An ideal clarifier. */
public final class SeparatorKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SEPARATOR;
    }
}

package org.floc.engine.kinds.converter;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** The step from one kinetic model to another. */
public final class ConverterKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.CONVERTER;
    }
}

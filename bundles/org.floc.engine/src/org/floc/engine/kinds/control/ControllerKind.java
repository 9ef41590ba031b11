package org.floc.engine.kinds.control;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** A controller. */
public final class ControllerKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.CONTROLLER;
    }
}

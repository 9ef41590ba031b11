package org.floc.engine.kinds.control;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** An actuator. */
public final class ActuatorKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.ACTUATOR;
    }
}

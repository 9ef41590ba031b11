package org.floc.engine.kinds.control;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** A sensor. */
public final class SensorKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.SENSOR;
    }
}

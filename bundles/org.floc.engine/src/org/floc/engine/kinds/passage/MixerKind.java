package org.floc.engine.kinds.passage;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;

/** Joins streams. */
public final class MixerKind implements ElementKind {
    @Override
    public EClass type() {
        return FlocPackage.Literals.MIXER;
    }
}

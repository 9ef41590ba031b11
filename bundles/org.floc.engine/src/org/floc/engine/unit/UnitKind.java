package org.floc.engine.unit;

import org.floc.data.InputException;
import org.floc.model.kind.ElementKind;

/** A kind of element that water passes, as the extension point {@code org.floc.api.units} takes it. */
public interface UnitKind extends ElementKind {
    /** Which kinetic model an element works with. Its own is that of its attribute {@code model}, or the plant's. */
    enum ModelUse {
        /** That of its feed, whichever it is. */
        OF_FEED,
        /** Its own. Its feed must have the same components. */
        OWN,
        /** Its own, to which it converts its feed. */
        OWN_FROM_INLET_ON,
        /** Its own, to which it converts its feed, and from which it converts back at its outlets. */
        OWN_INSIDE
    }

    /**
     * The equations of one valid element. The unit claims its states here, and does not yet ask for its feed.
     *
     * @throws InputException with the cause and the way out, if the element cannot work with its kinetic model
     */
    Unit create(UnitContext context);

    default ModelUse modelUse() {
        return ModelUse.OF_FEED;
    }
}

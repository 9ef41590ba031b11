package org.floc.model.kind;

import java.util.List;

import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;
import org.floc.model.flow.Wiring;
import org.floc.model.validation.Problem;

/** All that is known of one kind of element without its equations. It holds no state, and threads share it. */
public interface ElementKind {
    /** Its class in the metamodel, which has its attributes and its ports. */
    EClass type();

    /** The rule for the flows of one element of this kind. */
    default FlowRule flows(Element element) {
        return FlowRule.PASSES_ON;
    }

    /** Adds what is wrong with an element beyond the ranges of its attributes and its open ports. */
    default void check(Element element, Wiring wiring, List<Problem> problems) {
    }
}

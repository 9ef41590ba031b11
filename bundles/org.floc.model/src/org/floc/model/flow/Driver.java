package org.floc.model.flow;

import java.util.List;

import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.kind.FlowRule;
import org.floc.model.kind.Kinds;

/**
 * A flow that one element decides for itself: the one through the given port.
 *
 * @param pipe the one pipe there that it is about; null if it is about all together
 */
public record Driver(Element element, String port, Link pipe) {
    public Driver(Element element, String port) {
        this(element, port, null);
    }

    /** The flows that an element decides. All other flows follow from these and from the water balance. */
    public static List<Driver> of(Element element) {
        return Kinds.flows(element).decided().keySet().stream().map(port -> new Driver(element, port)).toList();
    }

    public FlowRule.Decision decision() {
        return Kinds.flows(element).decided().get(port);
    }
}

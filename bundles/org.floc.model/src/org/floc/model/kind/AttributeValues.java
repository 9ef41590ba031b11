package org.floc.model.kind;

import org.floc.model.Element;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;

/**
 * Reads the attributes of an element by their names, as a plug-in's kind must. A name that the element lacks throws an
 * {@link IllegalArgumentException}.
 */
public record AttributeValues(Element element) {
    /** A number or a count, in its declared unit; NaN if it is optional and empty. */
    public double number(String name) {
        Object value = element.eGet(attribute(name).feature());
        return value == null ? Double.NaN : ((Number) value).doubleValue();
    }

    public boolean flag(String name) {
        return (Boolean) element.eGet(attribute(name).feature());
    }

    /** A choice, a text or a path; empty if there is none. */
    public String text(String name) {
        return attribute(name).text(element);
    }

    private Attribute attribute(String name) {
        return Attribute.find(element.eClass(), name).orElseThrow(() -> new IllegalArgumentException(
                Labels.of(element.eClass()) + " has no attribute \"" + name + "\""));
    }
}

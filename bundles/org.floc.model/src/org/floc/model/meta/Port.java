package org.floc.model.meta;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;

/**
 * A place on an element where links start or end.
 *
 * @param many whether it takes more than one link
 * @param optional whether it may stay open
 */
public record Port(String name, Medium medium, boolean inlet, boolean many, boolean optional) {
    /** The ports of a kind of element, as the metamodel declares them. */
    public static List<Port> of(EClass type) {
        EAnnotation declared = type.getEAnnotation("urn:floc:ports");
        return declared == null ? List.of()
                : declared.getDetails().stream().map(entry -> parse(entry.getKey(), entry.getValue())).toList();
    }

    public static Optional<Port> find(Element element, String name) {
        return of(element.eClass()).stream().filter(port -> port.name.equals(name)).findFirst();
    }

    private static Port parse(String name, String declaration) {
        List<String> words = List.of(declaration.split(" "));
        return new Port(name, Medium.valueOf(words.get(0).toUpperCase(Locale.ROOT)), words.contains("in"),
                words.contains("many"), words.contains("optional"));
    }
}

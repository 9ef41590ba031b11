package org.floc.model.meta;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.Plant;

/**
 * A place on an element where links start or end.
 *
 * @param many whether it takes more than one link
 * @param optional whether it may stay open
 */
public record Port(String name, Medium medium, boolean inlet, boolean many, boolean optional) {
    /** The source of the annotation that declares the ports of a class. */
    public static final String SOURCE = "urn:floc:ports";
    /** Every check and every assembly asks for them many times. */
    private static final Map<EClass, List<Port>> BUILT_IN = new ConcurrentHashMap<>();

    /** The ports of a kind of element, as the metamodel declares them. */
    public static List<Port> of(EClass type) {
        return type.getEPackage() == FlocPackage.eINSTANCE ? BUILT_IN.computeIfAbsent(type, Port::read) : read(type);
    }

    private static List<Port> read(EClass type) {
        EAnnotation declared = type.getEAnnotation(SOURCE);
        return declared == null ? List.of()
                : declared.getDetails().stream().map(entry -> parse(entry.getKey(), entry.getValue())).toList();
    }

    /** The ports of its kind. A plug-in's unit whose kind is not installed has those that its links name. */
    public static List<Port> of(Element element) {
        if (element.eClass() != FlocPackage.Literals.PLUGIN_UNIT || !(element.eContainer() instanceof Plant plant)) {
            return of(element.eClass());
        }
        Map<String, Port> ports = new LinkedHashMap<>();
        for (Link link : plant.getLinks()) {
            if (link.getTarget() == element && link.getTargetPort() != null) {
                ports.putIfAbsent(link.getTargetPort(),
                        new Port(link.getTargetPort(), at(link.getSource(), link.getSourcePort()), true, true, true));
            } else if (link.getSource() == element && link.getSourcePort() != null) {
                ports.putIfAbsent(link.getSourcePort(),
                        new Port(link.getSourcePort(), at(link.getTarget(), link.getTargetPort()), false, true, true));
            }
        }
        return List.copyOf(ports.values());
    }

    /** What the other end of a link declares that it carries, or else water. */
    private static Medium at(Element other, String name) {
        return Stream.ofNullable(other).flatMap(each -> of(each.eClass()).stream())
                .filter(port -> port.name.equals(name)).map(Port::medium).findFirst().orElse(Medium.WATER);
    }

    public static Optional<Port> find(Element element, String name) {
        return of(element).stream().filter(port -> port.name.equals(name)).findFirst();
    }

    private static Port parse(String name, String declaration) {
        List<String> words = List.of(declaration.split(" "));
        return new Port(name, Medium.valueOf(words.get(0).toUpperCase(Locale.ROOT)), words.contains("in"),
                words.contains("many"), words.contains("optional"));
    }
}

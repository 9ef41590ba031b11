package org.floc.model.edit;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.Plant;

/** Makes plants and their parts so that what the rest of Floc relies on holds: unique ids, and no missing section. */
public final class Plants {
    /** The first words of paths that lead to no element, which no element may be called. */
    public static final List<String> RESERVED = List.of("kinetics", "study", "permit", "tariff");

    private static final FlocFactory FACTORY = FlocFactory.eINSTANCE;

    private Plants() {
    }

    /** A plant without elements. */
    public static Plant create(String name) {
        Plant plant = FACTORY.createPlant();
        plant.setName(name);
        complete(plant, name);
        return plant;
    }

    /**
     * Adds the sections and ids that a file written by hand may leave out.
     *
     * @throws InputException if an id stands twice, or could not be referred to
     */
    public static void complete(Plant plant, String source) {
        for (EReference section : plant.eClass().getEAllContainments()) {
            if (!section.isMany() && plant.eGet(section) == null) {
                plant.eSet(section, FACTORY.create(section.getEReferenceType()));
            }
        }
        Set<String> ids = new HashSet<>();
        for (String id : identified(plant).map(EcoreUtil::getID).filter(Objects::nonNull).toList()) {
            if (!id.matches("[\\p{L}\\p{N}_.-]+")) {
                throw new InputException(source + ": the id \"" + id + "\" may hold only letters, digits, _, . and -.");
            }
            if (!ids.add(id)) {
                throw new InputException(source + ": the id \"" + id + "\" stands twice. Change one of the two.");
            }
        }
        Map<Boolean, Iterator<String>> free = Map.of(true, free("l", ids).iterator(), false, free("e", ids).iterator());
        identified(plant).filter(part -> EcoreUtil.getID(part) == null)
                .forEach(part -> EcoreUtil.setID(part, free.get(part instanceof Link).next()));
    }

    /** The classes of the kinds of element that are built in. */
    public static List<EClass> kinds() {
        return FlocPackage.eINSTANCE.getEClassifiers().stream().filter(EClass.class::isInstance).map(EClass.class::cast)
                .filter(type -> !type.isAbstract() && FlocPackage.Literals.ELEMENT.isSuperTypeOf(type))
                .filter(type -> type != FlocPackage.Literals.PLUGIN_UNIT).toList();
    }

    /** An id that nothing in the plant has: the stem followed by a number. */
    public static String freeId(Plant plant, String stem) {
        return unused(stem, identified(plant).map(EcoreUtil::getID).collect(Collectors.toSet()));
    }

    /** The stem followed by the lowest number from 1 that gives a text not yet taken. */
    public static String unused(String stem, Set<String> taken) {
        return free(stem, taken).findFirst().orElseThrow();
    }

    private static Stream<String> free(String stem, Set<String> taken) {
        return IntStream.iterate(1, number -> number + 1).mapToObj(number -> stem + number)
                .filter(text -> !taken.contains(text));
    }

    public static Optional<Element> element(Plant plant, String name) {
        return plant.getElements().stream().filter(element -> name.equals(element.getName())).findFirst();
    }

    /** The elements of one kind, in the plant's order. */
    public static <T extends Element> List<T> all(Plant plant, Class<T> kind) {
        return plant.getElements().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Adds a link between two ports, whether they fit or not. */
    public static Link link(Plant plant, Element source, String sourcePort, Element target, String targetPort) {
        Link link = FACTORY.createLink();
        link.setId(freeId(plant, "l"));
        link.setSource(source);
        link.setSourcePort(sourcePort);
        link.setTarget(target);
        link.setTargetPort(targetPort);
        plant.getLinks().add(link);
        return link;
    }

    /** Puts an element in the place of another, with its id, name, description, links and placement. */
    public static void replace(Plant plant, Element old, Element other) {
        other.setId(old.getId());
        other.setName(old.getName());
        other.setDescription(old.getDescription());
        plant.getElements().set(plant.getElements().indexOf(old), other);
        for (Link link : plant.getLinks()) {
            link.setSource(link.getSource() == old ? other : link.getSource());
            link.setTarget(link.getTarget() == old ? other : link.getTarget());
        }
        Stream.ofNullable(plant.getDiagram()).flatMap(diagram -> diagram.getPlacements().stream())
                .filter(placement -> placement.getElement() == old).forEach(placement -> placement.setElement(other));
    }

    private static Stream<EObject> identified(Plant plant) {
        return Stream.concat(plant.getElements().stream(), plant.getLinks().stream());
    }
}

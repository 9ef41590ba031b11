package org.floc.model.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.model.FlocPackage;
import org.xml.sax.Attributes;

/**
 * Follows the tags of a plant file through the metamodel. It refuses what EMF would drop or overwrite without a word,
 * or report without a line: a section that stands twice, a value written as a tag, a reference that is no fitting id.
 */
final class Outline {
    private static final int MOST_TAGS = 100_000;
    private static final int LONGEST_VALUE = 100_000;

    private record Tag(EClass type, Set<EStructuralFeature> filled) {}

    private record Mention(EReference reference, String id, int line) {}

    private final String source;
    private final Deque<Tag> open = new ArrayDeque<>();
    private final Map<String, EClass> ids = new HashMap<>();
    private final List<Mention> mentions = new ArrayList<>();
    private int tags;

    Outline(String source) {
        this.source = source;
    }

    void enter(String name, Attributes attributes, int line) {
        if (++tags > MOST_TAGS) {
            throw refusal(line, "the file is over the limit of " + MOST_TAGS + " tags. Check that it is the right file,"
                    + " or divide the plant.");
        }
        EClass type = open.isEmpty() ? FlocPackage.Literals.PLANT : typeOf(part(name, line), attributes, line);
        for (int i = 0; i < attributes.getLength(); i++) {
            String value = attributes.getValue(i);
            if (value.length() > LONGEST_VALUE) {
                throw refusal(line, attributes.getQName(i) + " is over the limit of " + LONGEST_VALUE
                        + " characters. Shorten it, or look for a missing quotation mark.");
            }
            EStructuralFeature feature = type.getEStructuralFeature(attributes.getLocalName(i));
            if (feature != null && feature == type.getEIDAttribute() && ids.put(value, type) != null
                    && !value.isEmpty()) {
                throw refusal(line, "the id \"" + value + "\" stands twice. Change one of the two.");
            } else if (feature instanceof EReference reference && reference.isContainment()) {
                throw refusal(line, feature.getName() + " is no value. Write it as a tag of its own.");
            } else if (feature instanceof EReference reference && !value.isEmpty()) {
                mentions.add(new Mention(reference, value, line));
            }
        }
        open.push(new Tag(type, new HashSet<>()));
    }

    void leave() {
        open.pop();
    }

    /** Checks the references, once all ids are known. */
    void finish() {
        String faults = mentions.stream().flatMap(mention -> objection(mention).stream()
                .map(reason -> refusal(mention.line, reason).getMessage())).limit(PlantResource.MAX_ERRORS)
                .collect(Collectors.joining("\n"));
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    private Optional<String> objection(Mention mention) {
        EClass wanted = mention.reference.getEReferenceType();
        if (ids.containsKey(mention.id) && wanted.isSuperTypeOf(ids.get(mention.id))) {
            return Optional.empty();
        }
        return Optional.of("no " + wanted.getName().toLowerCase(Locale.ROOT) + " has the id \"" + mention.id + "\". "
                + Suggestions.nearest(mention.id, ids.keySet().stream().filter(id -> wanted.isSuperTypeOf(ids.get(id)))
                        .sorted().toList()).map(id -> "Did you mean \"" + id + "\"?")
                        .orElse("Correct the id, or remove the line."));
    }

    private EReference part(String name, int line) {
        Tag parent = open.peek();
        EStructuralFeature feature = parent.type.getEStructuralFeature(name);
        if (feature == null) {
            throw refusal(line, parent.type.getName() + " has no <" + name + ">. "
                    + (parent.type.getEAllContainments().isEmpty() ? "Close its tag with />." : Suggestions.hint(name,
                            parent.type.getEAllContainments().stream().map(EReference::getName).toList())));
        }
        if (!(feature instanceof EReference part && part.isContainment())) {
            throw refusal(line, name + " is no tag. Write " + name + "=\"...\" in the tag that it belongs to.");
        }
        if (!parent.filled.add(part) && !part.isMany()) {
            throw refusal(line, "<" + name + "> stands twice. Join the two, or remove one.");
        }
        return part;
    }

    private EClass typeOf(EReference part, Attributes attributes, int line) {
        EClass declared = part.getEReferenceType();
        String stated = attributes.getValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
        if (stated == null && declared.isAbstract()) {
            throw refusal(line, "<" + part.getName() + "> states no kind. Add one, such as xsi:type=\"floc:Pump\".");
        }
        String name = stated == null ? declared.getName() : stated.substring(stated.indexOf(':') + 1);
        List<EClass> kinds = FlocPackage.eINSTANCE.getEClassifiers().stream().filter(EClass.class::isInstance)
                .map(EClass.class::cast).filter(kind -> !kind.isAbstract() && declared.isSuperTypeOf(kind)).toList();
        return kinds.stream().filter(kind -> kind.getName().equals(name)).findFirst()
                .orElseThrow(() -> refusal(line, "\"" + name + "\" is no kind of " + part.getName() + ". "
                        + Suggestions.hint(name, kinds.stream().map(EClass::getName).toList())));
    }

    InputException refusal(int line, String reason) {
        return new InputException(source + ", line " + line + ": " + reason);
    }
}

package org.floc.model.meta;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.Numbers;
import org.floc.model.Assignment;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.LibraryJob;
import org.floc.model.NamedValue;

/**
 * One thing that a user can put into a plant: a value, an entry of a list, an optional part, or a whole object.
 *
 * @param name that of the feature or of the entry; empty for the whole subject, which the feature then contains
 */
public record Input(EObject subject, EStructuralFeature feature, String name) {
    public static Input of(EObject subject, EStructuralFeature feature) {
        return new Input(subject, feature, feature.getName());
    }

    public static Input whole(EObject subject) {
        return new Input(subject, subject.eContainingFeature(), "");
    }

    /**
     * What an object and its parts hold, each part before what is in it. A saved file states every default, so a value
     * that equals its default is no input.
     */
    public static Stream<Input> in(EObject object) {
        Stream<Input> values = Attribute.of(object.eClass()).stream().map(each -> of(object, each.feature()))
                .filter(each -> !each.isEmpty() && !object.eGet(each.feature).equals(each.feature.getDefaultValue()));
        return Stream.concat(values, object.eClass().getEAllContainments().stream()
                .filter(list -> list != Literals.PLANT__DIAGRAM).flatMap(list -> of(object, list).withParts()));
    }

    private Stream<Input> withParts() {
        if (isEntry()) {
            return parts().map(entry -> new Input(subject, feature, nameOf(entry)));
        }
        return isEmpty() ? Stream.empty() : Stream.concat(Stream.of(this),
                parts().flatMap(part -> Stream.concat(Stream.of(whole(part)), in(part))));
    }

    public boolean isWhole() {
        return name.isEmpty() && !isEntry();
    }

    public boolean isEntry() {
        return feature.getEType() == Literals.NAMED_VALUE || feature.getEType() == Literals.ASSIGNMENT;
    }

    /** Whether nothing stands here. */
    public boolean isEmpty() {
        return !isWhole() && text().isBlank() && (isEntry() || parts().findAny().isEmpty());
    }

    /** The value as it would be typed; empty for a part. */
    public String text() {
        if (feature instanceof EAttribute attribute) {
            return new Attribute(attribute).text(subject);
        }
        return entry().map(entry -> entry instanceof NamedValue number ? Numbers.exact(number.getValue())
                : ((Assignment) entry).getValue()).orElse("");
    }

    /** The part that it lies in, if any. */
    public Optional<Input> container() {
        return Optional.ofNullable(subject.eContainer())
                .map(holder -> isWhole() ? of(holder, feature) : whole(subject));
    }

    /** What a message calls it, after the {@link Labels#place} of its subject. */
    public String label() {
        if (isWhole()) {
            return subject instanceof LibraryJob job ? "\"" + job.getName() + "\"" : "it";
        }
        if (feature instanceof EReference && !isEntry()) {
            return (name.endsWith("s") ? "the list of " : "its ") + name;
        }
        return feature == Literals.INFLUENT__FRACTIONS ? "the fraction of " + name : name;
    }

    /** The same in a copy of the plant. */
    public Input about(EObject twin) {
        return new Input(twin, feature, name);
    }

    /** Takes it out, so that the default holds if there is one. */
    public void clear() {
        if (isWhole()) {
            EcoreUtil.remove(subject);
        } else if (isEntry()) {
            entry().ifPresent(EcoreUtil::remove);
        } else {
            subject.eUnset(feature);
        }
    }

    private Optional<EObject> entry() {
        return !isEntry() ? Optional.empty() : parts().filter(each -> name.equals(nameOf(each))).findFirst();
    }

    private Stream<EObject> parts() {
        Object held = subject.eGet(feature);
        return (held instanceof List<?> list ? list.stream() : Stream.of(held)).filter(EObject.class::isInstance)
                .map(EObject.class::cast);
    }

    private static String nameOf(EObject entry) {
        return Objects.toString(entry.eGet(entry.eClass().getEStructuralFeature("name")), "");
    }
}

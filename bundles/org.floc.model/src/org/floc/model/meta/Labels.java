package org.floc.model.meta;

import java.util.Locale;
import java.util.Objects;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.Study;

/** Words for the things of the metamodel and of a plant. */
public final class Labels {
    private Labels() {
    }

    /** "Batch reactor" for the class BatchReactor, "Fill flow" for the attribute fillFlow. */
    public static String of(ENamedElement element) {
        String declared =
                element instanceof EClass ? EcoreUtil.getAnnotation(element, Attribute.SOURCE, "label") : null;
        return declared == null ? words(element.getName()) : declared;
    }

    /** A number with its unit, as in "1000 m³". */
    public static String amount(double value, String unit) {
        return (Numbers.format(value) + " " + Units.display(unit)).strip();
    }

    /** "Aerated fill" for aeratedFill. */
    public static String words(String camelCase) {
        String spaced = camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return spaced.isEmpty() ? spaced : Character.toUpperCase(spaced.charAt(0)) + spaced.substring(1);
    }

    public static String help(EModelElement element) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(element), "");
    }

    /** Where something is in a plant, for the start of a message: {@code sbr: phase "Fill"}. */
    public static String place(EObject object) {
        return switch (object) {
            case Element element -> isBlank(element.getName())
                    ? of(element.eClass()) + " " + element.getId() : element.getName();
            case Phase phase -> place(phase.eContainer()) + ": phase \"" + name(phase) + "\"";
            case Study study -> "Study \"" + Objects.requireNonNullElse(study.getName(), "") + "\"";
            case Link link -> link.getSource() == null || link.getTarget() == null ? "Link " + link.getId()
                    : "Link from " + place(link.getSource()) + " to " + place(link.getTarget());
            default -> object.eContainer() == null || object.eContainer() instanceof Plant
                    ? of(object.eClass()) : place(object.eContainer());
        };
    }

    /** The name of a phase, or else its kind. */
    public static String name(Phase phase) {
        return isBlank(phase.getName()) ? words(phase.getKind().getLiteral()) : phase.getName();
    }

    public static boolean isBlank(String text) {
        return text == null || text.isBlank();
    }
}

package org.floc.model.validation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.floc.data.InputException;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;

/**
 * Something wrong with a plant.
 *
 * @param subject the element, phase, link, study or other part that has it
 * @param field the attribute, port, setting or component concerned; empty if it is the whole subject
 * @param text names the place, the cause and the way out
 * @param removable the input that has no effect, if that is the problem and clearing it is a way out
 */
public record Problem(Severity severity, EObject subject, String field, String text, Optional<Input> removable) {
    /** An error keeps the plant from running; a warning does not. */
    public enum Severity { ERROR, WARNING }

    public Problem(Severity severity, EObject subject, String field, String text) {
        this(severity, subject, field, text, Optional.empty());
    }

    /** An error whose text is the place of the subject, followed by the message. */
    public static Problem error(EObject subject, String field, String message) {
        return new Problem(Severity.ERROR, subject, field, Labels.place(subject) + ": " + message);
    }

    public static Problem warning(EObject subject, String field, String message) {
        return new Problem(Severity.WARNING, subject, field, Labels.place(subject) + ": " + message);
    }

    /** The warning that an input has no effect. Taking a link out would leave a port open, and so is not offered. */
    public static Problem ignored(Input input, NoEffect reason) {
        return new Problem(Severity.WARNING, input.subject(), input.name(),
                Labels.place(input.subject()) + ": " + reason.about(input.label()),
                Optional.of(input).filter(each -> !(each.subject() instanceof Link)));
    }

    /** Throws an {@link InputException} with every error, one a line. If there is none, passes the warnings on. */
    public static void raise(List<Problem> problems, Consumer<String> warnings) {
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new InputException(problems.stream().filter(Problem::isError).map(Problem::text)
                    .collect(Collectors.joining("\n")));
        }
        problems.stream().map(Problem::text).forEach(warnings);
    }

    /** The same problem in a copy of the plant. */
    public Problem about(EObject twin) {
        return new Problem(severity, twin, field, text, removable.map(input -> input.about(twin)));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The element that is or holds the subject. */
    public Optional<Element> element() {
        return Stream.iterate(subject, Objects::nonNull, EObject::eContainer).filter(Element.class::isInstance)
                .map(Element.class::cast).findFirst();
    }
}

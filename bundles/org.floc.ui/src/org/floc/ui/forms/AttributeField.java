package org.floc.ui.forms;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.osgi.util.NLS;
import org.floc.data.InputException;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Input;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Problem;
import org.floc.ui.internal.Messages;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;

/** An attribute of the metamodel as a field. Clearing a number that has a default brings the default back. */
public record AttributeField(PlantSession session, EObject owner, Attribute attribute, FieldSpec spec)
        implements Field {
    public AttributeField(PlantSession session, EObject owner, EAttribute feature) {
        this(session, owner, new Attribute(feature), describe(new Attribute(feature)));
    }

    public static FieldSpec describe(Attribute attribute) {
        String fallback = Objects.requireNonNullElse(attribute.feature().getDefaultValueLiteral(), "");
        return new FieldSpec(attribute.name(), attribute.label(), kind(attribute), attribute.unit(), fallback,
                attribute.help(), attribute.choices().stream().map(FieldSpec.Choice::of).toList());
    }

    private static FieldSpec.Kind kind(Attribute attribute) {
        if (attribute.isNumber()) {
            return FieldSpec.Kind.NUMBER;
        }
        if (attribute.isSwitch()) {
            return FieldSpec.Kind.SWITCH;
        }
        if (attribute.isFile()) {
            return FieldSpec.Kind.FILE;
        }
        if (attribute.isMultiline()) {
            return FieldSpec.Kind.MULTILINE;
        }
        return attribute.choices().isEmpty() ? FieldSpec.Kind.TEXT : FieldSpec.Kind.CHOICE;
    }

    /** The same field with something to choose from. */
    public AttributeField offering(FieldSpec.Kind widget, List<FieldSpec.Choice> choices) {
        return new AttributeField(session, owner, attribute, spec.offering(widget, choices));
    }

    /** The same field, with another way to store what is typed. */
    public Field entering(Consumer<String> store) {
        AttributeField plain = this;
        return new Field() {
            @Override
            public FieldSpec spec() {
                return plain.spec;
            }

            @Override
            public String text() {
                return plain.text();
            }

            @Override
            public void enter(String text) {
                store.accept(text);
            }

            @Override
            public Optional<Problem> problem() {
                return plain.problem();
            }

            @Override
            public Optional<NoEffect> idle() {
                return plain.idle();
            }
        };
    }

    @Override
    public String text() {
        return attribute.text(owner);
    }

    @Override
    public void enter(String text) {
        Object value = value(attribute, text);
        if (!Objects.equals(value, owner.eGet(attribute.feature()))) {
            session.execute(Edit.set(NLS.bind(Messages.change, spec.label()), owner, attribute.feature(), value));
        }
    }

    /** The value that typed text stands for. */
    public static Object value(Attribute attribute, String text) {
        String typed = attribute.isMultiline() ? text.replace("\r\n", "\n") : text.strip();
        return typed.isEmpty() ? attribute.feature().getDefaultValue() : attribute.parse(storable(typed));
    }

    /**
     * The text, if a plant file can hold it. Text pasted from a PDF or a terminal may bring what XML cannot.
     *
     * @throws InputException if it cannot
     */
    public static String storable(String text) {
        text.codePoints().filter(code -> code < ' ' && "\t\n\r".indexOf(code) < 0 || code == 0xfffe || code == 0xffff
                || Character.getType(code) == Character.SURROGATE).findFirst().ifPresent(code -> {
                    throw new InputException(NLS.bind(Messages.unstorable, "U+%04X".formatted(code)));
                });
        return text;
    }

    @Override
    public Optional<Problem> problem() {
        return session.problem(owner, attribute.name());
    }

    @Override
    public boolean matters() {
        return attribute.ignoredBecause(owner).isEmpty();
    }

    @Override
    public Optional<NoEffect> idle() {
        return session.usage().declared(Input.of(owner, attribute.feature()));
    }
}

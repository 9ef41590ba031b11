package org.floc.model.meta;

import java.util.List;
import java.util.Optional;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Units;

/** An attribute of the metamodel as users meet it: with a label, a unit, a range and help, and typed as text. */
public record Attribute(EAttribute feature) {
    /** The source of the annotation that holds its unit, its range and the rest. */
    public static final String SOURCE = "urn:floc:attribute";

    /** The attributes that users see, inherited ones first. */
    public static List<Attribute> of(EClass type) {
        return type.getEAllAttributes().stream().map(Attribute::new).filter(each -> !each.flag("hidden")).toList();
    }

    public static Optional<Attribute> find(EClass type, String name) {
        return of(type).stream().filter(each -> each.name().equals(name)).findFirst();
    }

    public String name() {
        return feature.getName();
    }

    public String label() {
        return detail("label").orElseGet(() -> Labels.of(feature));
    }

    public String help() {
        return Labels.help(feature);
    }

    /** Empty for a pure number and for what is no number. */
    public String unit() {
        return detail("unit").orElse("");
    }

    /** The heading that it stands under in a form; empty for the main attributes. */
    public String group() {
        return detail("group").orElse("");
    }

    public Range range() {
        double low = detail("min").or(() -> detail("above")).map(Double::valueOf).orElse(Double.NEGATIVE_INFINITY);
        double high = detail("max").or(() -> detail("below")).map(Double::valueOf).orElse(Double.POSITIVE_INFINITY);
        return new Range(low, detail("above").isEmpty(), high, detail("below").isEmpty());
    }

    public boolean isNumber() {
        return type() == double.class || type() == Double.class || type() == int.class;
    }

    public boolean isSwitch() {
        return type() == boolean.class;
    }

    /** Whether it holds the path of a file, relative to the plant file. */
    public boolean isFile() {
        return flag("file");
    }

    public boolean isMultiline() {
        return flag("multiline");
    }

    /** The words that it may hold; empty unless it is a choice. */
    public List<String> choices() {
        return feature.getEAttributeType() instanceof EEnum choice
                ? choice.getELiterals().stream().map(EEnumLiteral::getLiteral).toList() : List.of();
    }

    /** The other attribute's value that switches this one off, as "aeration is ideal"; empty if this one matters. */
    public Optional<String> ignoredBecause(EObject owner) {
        return Dependencies.switchedOff(owner, feature).map(NoEffect::because);
    }

    /** The value as a user would type it, without its unit; empty where there is none. */
    public String text(EObject owner) {
        return switch (owner.eGet(feature)) {
            case null -> "";
            case Double number -> Numbers.exact(number);
            case Object other -> other.toString();
        };
    }

    /**
     * The value for {@link EObject#eSet} that the text stands for, or null where empty text leaves it out. The range is
     * not checked: a plant may hold a wrong value, and validation reports it.
     *
     * @throws InputException if the text is no value of this kind
     */
    public Object parse(String text) {
        if (type() == String.class) {
            return text.isEmpty() ? null : text;
        }
        if (type() == Double.class && text.isBlank()) {
            return null;
        }
        if (type() == int.class) {
            return TypedText.wholeNumber(text);
        }
        if (isNumber()) {
            return Units.parse(text, unit());
        }
        if (isSwitch()) {
            return TypedText.yesOrNo(text);
        }
        return EcoreUtil.createFromString(feature.getEAttributeType(), TypedText.choice(text, choices()));
    }

    private Class<?> type() {
        return feature.getEAttributeType().getInstanceClass();
    }

    private boolean flag(String key) {
        return detail(key).isPresent();
    }

    private Optional<String> detail(String key) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(feature, SOURCE, key));
    }
}

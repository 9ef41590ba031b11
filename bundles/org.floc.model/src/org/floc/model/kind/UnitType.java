package org.floc.model.kind;

import java.util.List;
import java.util.Set;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.EPackageImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.Numbers;
import org.floc.model.FlocPackage;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Condition;
import org.floc.model.meta.Dependencies;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Port;
import org.floc.model.meta.Range;

/**
 * Declares the ports and attributes of a plug-in's kind of unit, and builds its {@link ElementKind#type type}. That is
 * a class like those of the metamodel, so forms, undo, {@code --set}, studies and reports need no further code.
 * A mistake in a declaration throws an {@link IllegalArgumentException}.
 *
 * <pre>
 * UnitType.named("Sand filter", "Strains solids out.").inlet("in").outlet("out").sludgeOutlet("backwash")
 *         .number("area", "m2", Range.above(0), 50, "Area of the bed.").build()
 * </pre>
 */
public final class UnitType {
    private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;

    private final EPackage home = ECORE.createEPackage();
    private final EClass type = ECORE.createEClass();
    /** The attribute that was declared last; null before the first. */
    private EAttribute last;

    private UnitType() {
    }

    /** A kind with the label that users see, and one sentence on what it does. */
    public static UnitType named(String label, String help) {
        require(!Labels.isBlank(label), "it has no label");
        UnitType declared = new UnitType();
        declared.home.getEClassifiers().add(declared.type);
        declared.type.setName(label);
        declared.type.getESuperTypes().add(FlocPackage.Literals.PLUGIN_UNIT);
        EcoreUtil.setAnnotation(declared.type, Attribute.SOURCE, "label", label);
        EcoreUtil.setDocumentation(declared.type, help);
        return declared;
    }

    /** An inlet for water or sludge, which takes one pipe or several. */
    public UnitType inlet(String name) {
        return port(name, "water in many");
    }

    /** An inlet that may stay open. */
    public UnitType optionalInlet(String name) {
        return port(name, "water in many optional");
    }

    public UnitType outlet(String name) {
        return port(name, "water out");
    }

    /** An outlet whose pipe is drawn as sludge. */
    public UnitType sludgeOutlet(String name) {
        return port(name, "sludge out");
    }

    /** The port {@code probe}, at which sensors measure it. */
    public UnitType probe() {
        return port("probe", "signal out many optional");
    }

    /** The port {@code control}, at which a controller moves its {@link ElementKind#movable movable} number. */
    public UnitType control() {
        return port(Signals.CONTROL, "signal in many optional");
    }

    /** A number in a unit such as {@code m3/d}, which is empty for a pure number. Users may type it in another. */
    public UnitType number(String name, String unit, Range range, double byDefault, String help) {
        require(range.contains(byDefault), "the default of " + name + " is outside its range");
        return attribute(name, EcorePackage.Literals.EDOUBLE, Numbers.exact(byDefault), help).measured(unit, range);
    }

    /** A number that may be left empty, as it is at first. */
    public UnitType optionalNumber(String name, String unit, Range range, String help) {
        return attribute(name, EcorePackage.Literals.EDOUBLE_OBJECT, null, help).measured(unit, range);
    }

    /** A whole number. */
    public UnitType count(String name, Range range, int byDefault, String help) {
        require(range.contains(byDefault), "the default of " + name + " is outside its range");
        return attribute(name, EcorePackage.Literals.EINT, Integer.toString(byDefault), help).measured("", range);
    }

    /** A switch. */
    public UnitType flag(String name, boolean byDefault, String help) {
        return attribute(name, EcorePackage.Literals.EBOOLEAN, Boolean.toString(byDefault), help);
    }

    /** One of some words. The first is the default. */
    public UnitType choice(String name, List<String> words, String help) {
        require(!words.isEmpty() && Set.copyOf(words).size() == words.size(), name + " needs words that all differ");
        EEnum choice = ECORE.createEEnum();
        choice.setName(name);
        for (String word : words) {
            EEnumLiteral literal = ECORE.createEEnumLiteral();
            literal.setName(word);
            literal.setValue(choice.getELiterals().size());
            choice.getELiterals().add(literal);
        }
        home.getEClassifiers().add(choice);
        return attribute(name, choice, words.getFirst(), help);
    }

    /** A line of text, which is empty at first. */
    public UnitType text(String name, String help) {
        return attribute(name, EcorePackage.Literals.ESTRING, null, help);
    }

    /** The path of a file, relative to the plant file. Floc checks that it is there, and adjusts it on Save As. */
    public UnitType file(String name, String help) {
        return text(name, help).detail("file", "true");
    }

    /** What a form calls the last attribute, if that is not its name in words. */
    public UnitType labelled(String label) {
        return detail("label", label);
    }

    /** Puts the last attribute under a heading among the details of the form. */
    public UnitType under(String heading) {
        return detail("group", heading);
    }

    /** Lets the last attribute act only under a {@link Condition} on the others, such as {@code mode=timed}. */
    public UnitType when(String condition) {
        return detail("when", new Condition(condition).text());
    }

    /** The finished type. Build it once, and keep it in a constant. */
    public EClass build() {
        require(Port.of(type).stream().anyMatch(port -> port.medium().isLiquid()), "it has no inlet and no outlet");
        for (EAttribute attribute : type.getEAttributes()) {
            Dependencies.condition(attribute).names().forEach(name -> require(Attribute.find(type, name).isPresent(),
                    attribute.getName() + " depends on \"" + name + "\", which is no attribute"));
        }
        // EMF fills the tables of a class when they are first asked for, which threads must not do at once.
        ((EPackageImpl) home).freeze();
        EObject sample = EcoreUtil.copy(EcoreUtil.create(type));
        type.getEAllStructuralFeatures().forEach(sample::eGet);
        return type;
    }

    private UnitType port(String name, String declaration) {
        requireName(name);
        require(EcoreUtil.getAnnotation(type, Port.SOURCE, name) == null, "it has the port " + name + " twice");
        EcoreUtil.setAnnotation(type, Port.SOURCE, name, declaration);
        return this;
    }

    private UnitType attribute(String name, EDataType holding, String byDefault, String help) {
        requireName(name);
        require(type.getEStructuralFeature(name) == null, "the name " + name + " is taken by another attribute");
        last = ECORE.createEAttribute();
        last.setName(name);
        last.setEType(holding);
        last.setDefaultValueLiteral(byDefault);
        EcoreUtil.setDocumentation(last, help);
        type.getEStructuralFeatures().add(last);
        return this;
    }

    private UnitType measured(String unit, Range range) {
        if (Double.isFinite(range.low())) {
            detail(range.lowIncluded() ? "min" : "above", Double.toString(range.low()));
        }
        if (Double.isFinite(range.high())) {
            detail(range.highIncluded() ? "max" : "below", Double.toString(range.high()));
        }
        return detail("unit", unit);
    }

    private UnitType detail(String key, String value) {
        require(last != null, "\"" + value + "\" follows no attribute");
        EcoreUtil.setAnnotation(last, Attribute.SOURCE, key, value);
        return this;
    }

    private static void requireName(String name) {
        require(name.matches("[a-zA-Z]\\w*"), "\"" + name + "\" is no name: use letters, digits and _");
    }

    private static void require(boolean fine, String otherwise) {
        if (!fine) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}

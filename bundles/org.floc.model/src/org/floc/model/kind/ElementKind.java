package org.floc.model.kind;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Medium;
import org.floc.model.meta.NoEffect;
import org.floc.model.meta.Port;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Symbol;
import org.floc.model.validation.Needs;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/**
 * All that is known of one kind of element without its equations. It holds no state, and threads share it. Only
 * {@link #type} must be given. Every method makes do with a plant that has errors.
 */
public interface ElementKind {
    /** The headings of the palette. */
    String STREAMS = "Streams";
    String TANKS = "Tanks";
    String SLUDGE = "Sludge";
    String AERATION = "Aeration";
    String CONTROL = "Control";
    String PLUG_INS = "Plug-ins";

    /** Its class in the metamodel, which has its help, attributes and ports. A plug-in makes it by {@link UnitType}. */
    EClass type();

    /** What engineers call it. */
    default String label() {
        return Labels.of(type());
    }

    /** The heading that it stands under in the palette. */
    default String group() {
        return PLUG_INS;
    }

    /** What the names of new elements start with. By default, the last word of its label. */
    default String stem() {
        return label().replaceFirst(".* ", "").toLowerCase(Locale.ROOT);
    }

    /** By default, a box with the initials of its label. */
    default Symbol symbol() {
        return Symbol.box(Port.of(type()), label().replaceAll("(\\S)\\S*\\s*", "$1").toUpperCase(Locale.ROOT));
    }

    /** What its symbol shows of one element. */
    default Look look(Element element, Wiring wiring) {
        return Look.of(element, wiring);
    }

    /** The one figure that an engineer would write on a flowsheet, or nothing. By default, its first number. */
    default String caption(Element element) {
        return Attribute.of(element.eClass()).stream().filter(Attribute::isNumber).findFirst()
                .filter(first -> first.ignoredBecause(element).isEmpty())
                .map(first -> element.eGet(first.feature()) instanceof Number number
                        ? Labels.amount(number.doubleValue(), first.unit()) : "").orElse("");
    }

    /** Gives an element that has just been drawn the values with which it runs, where they are not the defaults. */
    default void prepare(Element element) {
    }

    /** Sets what a link that has just been drawn to or from an element leaves no doubt about. */
    default void adapt(Element element, Link link, Wiring wiring) {
    }

    /** The rule for the flows of one element of this kind. */
    default FlowRule flows(Element element) {
        return FlowRule.PASSES_ON;
    }

    /** The flow in m³/d that its rule decides, if that is the same at all times. */
    default OptionalDouble constantFlow(Element element, Wiring wiring) {
        return OptionalDouble.empty();
    }

    /** What to do if nothing decides the flow through an outlet, as a sentence. */
    default String howToDecideFlow() {
        return "Put a pump with a fixed flow on one of these pipes.";
    }

    /** Whether it gives sludge when it takes nothing else, as a pump does, although its outlets are for water. */
    default boolean isPassage() {
        return false;
    }

    /** Whether next to no solids leave it but through its outlets for sludge. They must then be wasted somewhere. */
    default boolean holdsSolidsBack(Element element) {
        return false;
    }

    /** Whether sludge can leave it through an outlet. */
    default boolean carriesSludge(Element element, Port outlet, Wiring wiring) {
        return outlet.medium() == Medium.SLUDGE || !holdsSolidsBack(element);
    }

    /** What to do if the solids that it holds back are wasted nowhere, as a sentence. */
    default String howToWasteSludge() {
        return "Lead a part of its " + Port.of(type()).stream().filter(port -> port.medium() == Medium.SLUDGE)
                .map(Port::name).findFirst().orElse("sludge") + " to an outfall.";
    }

    /** Whether it starts with the seed sludge of its kinetic model while its list {@code initial} has no component. */
    default boolean startsWithSeed() {
        return false;
    }

    /** The names that its list {@code initial} takes beside the components, each with its unit. */
    default Map<String, String> furtherContents(Element element) {
        return Map.of();
    }

    /** The name of the number that a controller moves at its port {@code control}; empty without that port. */
    default Optional<String> movable(Element element) {
        return Optional.empty();
    }

    /** The unit in which an attribute of an element, or of a part of it, is often typed by mistake. */
    default Optional<Slip> slip(EObject owner, String attribute) {
        return Optional.empty();
    }

    /** Why the rest of the plant does not meet what an attribute of an element, or of a part of it, names as a need. */
    default Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        throw new IllegalArgumentException("There is no need called " + need);
    }

    /** Why a link that starts or ends at an element has no effect; empty if it can have one. */
    default Optional<NoEffect> unused(Element element, Link link, Signals signals) {
        return Optional.empty();
    }

    /** Adds what is wrong with an element beyond the ranges of its attributes and its open ports. */
    default void check(Element element, Wiring wiring, List<Problem> problems) {
    }
}

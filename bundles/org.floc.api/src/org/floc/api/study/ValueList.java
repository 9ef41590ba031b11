package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.kinetics.Component;
import org.floc.kinetics.KineticModel;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Influent;
import org.floc.model.NamedValue;
import org.floc.model.Plant;
import org.floc.model.edit.Entries;
import org.floc.model.kind.ElementKind;
import org.floc.model.kind.Kinds;

/**
 * One list of named numbers of an element, with the names that its kinetic model offers for it. Forms, paths and
 * reports all take their names and units from here.
 *
 * @param slots by name, in the model's order
 * @param seed what it holds while it has no component of its own. One changed component must not take that away
 */
public record ValueList(Element owner, EReference feature, Map<String, Slot> slots, Map<String, Double> seed) {
    /** The names of the lists. */
    public static final String CONCENTRATIONS = "concentrations";
    public static final String FRACTIONS = "fractions";
    public static final String INITIAL = "initial";
    public static final String PARAMETERS = "parameters";

    /**
     * What a name stands for.
     *
     * @param byDefault what holds while it is not in the list; null where that follows from other values
     */
    public record Slot(String unit, Double byDefault, String help, boolean isComponent) {
    }

    /** All of an element that is in a plant. Throws an {@link InputException} if its kinetic model cannot be had. */
    public static List<ValueList> of(Element element, Path folder) {
        List<EReference> features = element.eClass().getEAllContainments().stream()
                .filter(list -> list.getEType() == FlocPackage.Literals.NAMED_VALUE).toList();
        if (features.isEmpty()) {
            return List.of();
        }
        KineticModel model = PlantCheck.kineticModel(element, folder);
        List<Component> components = model.withMinerals().with(Map.of()).components();
        return features.stream().map(feature -> of(element, feature, model, components)).toList();
    }

    private static ValueList of(Element element, EReference feature, KineticModel model, List<Component> components) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        String list = feature.getName();
        if (PARAMETERS.equals(list)) {
            Map<String, Double> inherited = !NamedFiles.ownModel(element).isEmpty() ? Map.of()
                    : Entries.numbers(((Plant) element.eContainer()).getKinetics().getParameters());
            model.parameters().forEach(each -> slots.put(each.name(),
                    new Slot(each.unit(), inherited.getOrDefault(each.name(), each.value()), each.help(), false)));
            return new ValueList(element, feature, slots, Map.of());
        }
        ElementKind kind = Kinds.of(element);
        boolean seeded = INITIAL.equals(list) && kind.startsWithSeed();
        for (Component each : components) {
            Double byDefault = seeded ? model.seed().getOrDefault(each.name(), 0.0) : null;
            if (element instanceof Influent) {
                byDefault = (FRACTIONS.equals(list) ? model.fractions() : model.influent()).get(each.name());
            }
            slots.put(each.name(), new Slot(FRACTIONS.equals(list) ? "" : each.unit(), byDefault, each.help(), true));
        }
        Map<String, Double> seed = new LinkedHashMap<>(seeded ? model.seed() : Map.of());
        seed.keySet().retainAll(slots.keySet());
        if (INITIAL.equals(list)) {
            kind.furtherContents(element).forEach((name, unit) -> slots.put(name, new Slot(unit, null, "", false)));
        }
        return new ValueList(element, feature, slots, seed);
    }

    public String name() {
        return feature.getName();
    }

    /** What stands in the list. */
    public Map<String, Double> values() {
        return Entries.numbers(entries().toList());
    }

    /** Whether it holds its seed, for want of any component. */
    public boolean isSeeded() {
        return !seed.isEmpty() && values().keySet().stream()
                .allMatch(name -> slots.containsKey(name) && !slots.get(name).isComponent);
    }

    public void put(String name, double value) {
        if (isSeeded() && slots.containsKey(name) && slots.get(name).isComponent) {
            seed.forEach(this::store);
        }
        store(name, value);
    }

    public void remove(String name) {
        entries().filter(entry -> name.equals(Objects.requireNonNullElse(entry.getName(), ""))).toList()
                .forEach(EcoreUtil::remove);
    }

    private void store(String name, double value) {
        List<NamedValue> all = new ArrayList<>(entries().toList());
        Entries.put(all, name, value);
        if (all.getLast().eContainer() == null) {
            owner.eSet(feature, all);
        }
    }

    private Stream<NamedValue> entries() {
        return ((List<?>) owner.eGet(feature)).stream().map(NamedValue.class::cast);
    }
}

package org.floc.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.engine.equations.Cycle;
import org.floc.engine.equations.Equations;
import org.floc.engine.run.NamedStates;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocPackage;
import org.floc.model.Plant;
import org.floc.model.Sensor;

/**
 * The names that a plant is made of, without any of its numbers. A {@link Snapshot} fits a plant whose states and
 * phases have the same names. What holds no water, such as a pump or a controller, may come and go.
 *
 * @param kinds by element, what it is
 * @param states by element or layer, the names of its states
 * @param phases by batch reactor
 */
record PlantOutline(Map<String, String> kinds, Map<String, List<String>> states, Map<String, List<String>> phases) {
    private static final int MOST_NAMED = 12;
    /** Whether a vessel has this state follows from numbers, such as the temperature at which another is held. */
    private static final String TEMPERATURE = "temperature";

    /** A controller that is switched off is not there. */
    static Map<String, String> kinds(Plant plant) {
        Map<String, String> kinds = new LinkedHashMap<>();
        for (Element element : plant.getElements()) {
            kinds.put(element.getName(), switch (element) {
                case Controller controller -> controller.isEnabled() ? "Controller " + controller.getType() : "";
                case Sensor sensor -> "Sensor of " + sensor.getQuantity();
                default -> element.eClass().getName();
            });
        }
        kinds.values().removeIf(String::isEmpty);
        return kinds;
    }

    static PlantOutline of(Map<String, String> kinds, Equations equations, NamedStates states) {
        Map<String, List<String>> phases = new LinkedHashMap<>();
        for (Cycle cycle : equations.cycles()) {
            phases.put(cycle.reactor(), cycle.steps().stream()
                    .map(step -> "\"" + step.name() + "\" (" + step.kind().getLiteral() + ")").toList());
        }
        return new PlantOutline(kinds, states.names(), phases);
    }

    /** The names of the states are saved with their values. */
    void save(Memory memory) {
        kinds.forEach(memory.part("elements")::text);
        phases.forEach(memory.part("phases")::texts);
    }

    static PlantOutline saved(Memory memory) {
        PlantOutline saved = new PlantOutline(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        Memory elements = memory.part("elements");
        elements.names().forEach(name -> saved.kinds.put(name, elements.text(name, "")));
        Memory states = memory.part(NamedStates.PART);
        states.names().forEach(name -> saved.states.put(name, states.part(name).names()));
        Memory phases = memory.part("phases");
        phases.names().forEach(name -> saved.phases.put(name, phases.texts(name, List.of())));
        return saved;
    }

    /** Whether an element is the same kind of thing in both. */
    boolean shares(String element, PlantOutline other) {
        return kinds.containsKey(element) && kinds.get(element).equals(other.kinds.get(element));
    }

    /**
     * Returns warnings that name the elements that have come or gone, and those whose temperature was not saved.
     *
     * @throws InputException with every difference that keeps the saved state from fitting this plant
     */
    List<String> admit(PlantOutline saved) {
        if (equals(saved)) {
            return List.of();
        }
        List<String> faults = new ArrayList<>();
        add(faults, "The plant lacks ", saved.placesBeyond(this));
        add(faults, "The saved state lacks ", placesBeyond(saved));
        add(faults, "The plant lacks the quantities ", saved.quantitiesBeyond(this));
        add(faults, "The saved state lacks the quantities ", quantitiesBeyond(saved));
        phases.forEach((reactor, now) -> {
            List<String> then = saved.phases.getOrDefault(reactor, now);
            add(faults, reactor + " lacks the saved phases ", beyond(then, now));
            add(faults, reactor + " has the new phases ", beyond(now, then));
            if (!now.equals(then) && Set.copyOf(now).equals(Set.copyOf(then))) {
                add(faults, reactor + " had its phases in the order ", then);
            }
        });
        if (!faults.isEmpty()) {
            throw new InputException("The saved state does not fit this plant. " + String.join(" ", faults)
                    + " Resume it on the plant that it was saved from, in which any number may change, or save a run "
                    + "of this one.");
        }
        add(faults, "It goes on without ", beyond(saved.kinds.keySet(), kinds.keySet()));
        add(faults, "It starts afresh with ", kinds.keySet().stream().filter(name -> !shares(name, saved)).toList());
        List<String> warnings = new ArrayList<>();
        if (!faults.isEmpty()) {
            warnings.add("The plant has other elements than when its state was saved, none of which holds water. "
                    + String.join(" ", faults));
        }
        add(warnings, "Where the saved state has no temperature, the water starts at that of the influent on day 0. "
                + "That is so in ", vessels().filter(place -> states.get(place).contains(TEMPERATURE)
                        && !saved.states.get(place).contains(TEMPERATURE)).map(this::element).distinct().toList());
        return warnings;
    }

    /** The element that is a place, or has it as a layer. */
    private String element(String place) {
        return kinds.containsKey(place) ? place
                : kinds.keySet().stream().filter(name -> place.startsWith(name + ".")).findFirst().orElse(place);
    }

    /** The layers of an element that the other lacks altogether are not named. */
    private List<String> placesBeyond(PlantOutline other) {
        return vessels().filter(place -> !other.states.containsKey(place)).map(place -> kinds.keySet().stream()
                .filter(name -> place.startsWith(name + ".") && !other.kinds.containsKey(name)).findFirst()
                .orElse(place)).distinct().toList();
    }

    /** Each with the first place that it is missing in. */
    private List<String> quantitiesBeyond(PlantOutline other) {
        Map<String, List<String>> byPlace = new LinkedHashMap<>();
        List<String> named = new ArrayList<>(List.of(TEMPERATURE));
        vessels().filter(other.states::containsKey).forEach(place -> {
            byPlace.put(place, beyond(beyond(states.get(place), other.states.get(place)), named));
            named.addAll(byPlace.get(place));
        });
        return byPlace.keySet().stream().filter(place -> !byPlace.get(place).isEmpty())
                .map(place -> String.join(", ", byPlace.get(place)) + " in " + place).toList();
    }

    /** All that have states, but for actuators. */
    private Stream<String> vessels() {
        return states.keySet().stream()
                .filter(place -> !FlocPackage.Literals.ACTUATOR.getName().equals(kinds.get(place)));
    }

    private static List<String> beyond(Collection<String> these, Collection<String> those) {
        return these.stream().filter(Predicate.not(those::contains)).distinct().toList();
    }

    private static void add(List<String> sentences, String opening, List<String> names) {
        if (!names.isEmpty()) {
            sentences.add(names.stream().limit(MOST_NAMED).collect(Collectors.joining(", ", opening,
                    names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more." : ".")));
        }
    }
}

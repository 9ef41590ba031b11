package org.floc.api.study;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.data.InputException;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;

/** Changes a plant by path. Whether a new value is in range is left to validation. */
public final class Overrides {
    private final Plant plant;
    private final Targets targets;
    private final Map<Input, String> inputs = new LinkedHashMap<>();
    private final Consumer<String> warnings;

    private Overrides(Targets targets, Consumer<String> warnings) {
        this.plant = targets.plant();
        this.targets = targets;
        this.warnings = warnings;
    }

    /**
     * Changes the plant itself. Files are named relative to its folder.
     *
     * @throws InputException if a path or a value is wrong; the changes before it have then been made
     */
    public static void apply(Plant plant, Path folder, Map<String, String> overrides) {
        apply(new Targets(plant, folder), overrides, warning -> { });
    }

    /** Returns what it has set, each with what a message calls it. */
    static Map<Input, String> apply(Targets targets, Map<String, String> overrides, Consumer<String> warnings) {
        return new Overrides(targets, warnings).setAll(overrides);
    }

    private Map<Input, String> setAll(Map<String, String> overrides) {
        // The models, a whole cycle, a number of layers and a control law decide which other names exist.
        List<String> models = overrides.keySet().stream().filter(path -> path.endsWith(".model")).toList();
        models.forEach(path -> attempt(path, () -> set(path, overrides.get(path))));
        if (!models.isEmpty()) {
            attempt(models.getLast(), this::dropForeignContents);
        }
        overrides.keySet().stream().filter(path -> !models.contains(path))
                .sorted(Comparator.comparing(path -> !path.matches(".*\\.(phases|type|layers)")))
                .forEach(path -> attempt(path, () -> set(path, overrides.get(path))));
        return inputs;
    }

    private static void attempt(String path, Runnable change) {
        try {
            change.run();
        } catch (InputException e) {
            throw new InputException("Cannot set " + path + ": " + e.getMessage(), e);
        }
    }

    private void set(String path, String text) {
        Target target = targets.find(path);
        Element owner = Plants.element(plant, targets.owner(path)).orElse(null);
        target.setter().accept(text);
        target.inputs().get().forEach(input -> inputs.put(input,
                path.endsWith(".phases") && input.subject() instanceof Phase phase
                        ? path + ": the " + input.name() + " of \"" + Labels.name(phase) + "\"" : path));
        if (owner instanceof Controller controller && path.equals(controller.getName() + ".type")) {
            dropForeignSettings(controller);
        }
    }

    /** Lets a plant be tried on another model, although its tanks start with components that this lacks. */
    private void dropForeignContents() {
        // A model that cannot be had is refused here, also in a plant without tanks.
        targets.biology();
        Set<String> foreign = new LinkedHashSet<>();
        plant.getElements().stream().flatMap(element -> ValueList.of(element, targets.folder()).stream())
                .filter(list -> ValueList.INITIAL.equals(list.name())).forEach(list -> list.values().keySet().stream()
                        .filter(name -> !list.slots().containsKey(name)).forEach(name -> {
                            foreign.add(name);
                            list.remove(name);
                        }));
        if (!foreign.isEmpty()) {
            warnings.accept("The tanks start without " + String.join(", ", foreign)
                    + ", which this kinetic model does not have.");
        }
    }

    /** Lets a controller be tried with another law, although it holds settings that this lacks. */
    private void dropForeignSettings(Controller controller) {
        List<String> known = Catalog.CONTROLLERS.get(controller.getType()).create().settings().stream()
                .map(Setting::name).toList();
        List<String> foreign = controller.getSettings().stream().map(entry -> String.valueOf(entry.getName()))
                .filter(name -> !known.contains(name)).toList();
        if (controller.getSettings().removeIf(entry -> foreign.contains(entry.getName()))) {
            warnings.accept(controller.getName() + " goes without " + String.join(", ", foreign)
                    + ", which the law " + controller.getType() + " does not have.");
        }
    }
}

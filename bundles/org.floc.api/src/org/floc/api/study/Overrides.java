package org.floc.api.study;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.Catalog;
import org.floc.api.Category;
import org.floc.api.Setting;
import org.floc.data.InputException;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.NamedValue;
import org.floc.model.Plant;
import org.floc.model.Vessel;
import org.floc.model.edit.Plants;

/** Changes a plant by path. Whether a new value is in range is left to validation. */
public final class Overrides {
    private final Plant plant;
    private final Targets targets;
    /** Why each path has no effect, to be asked once all are set. */
    private final Map<String, Supplier<Optional<String>>> ignored = new LinkedHashMap<>();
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

    static void apply(Targets targets, Map<String, String> overrides, Consumer<String> warnings) {
        new Overrides(targets, warnings).setAll(overrides);
    }

    private void setAll(Map<String, String> overrides) {
        // The model, a whole cycle and a control law decide which other names exist.
        List<String> paths = overrides.keySet().stream()
                .sorted(Comparator.comparing(path -> !path.matches("kinetics\\.model|.*\\.(phases|type)"))).toList();
        for (String path : paths) {
            try {
                set(path, overrides.get(path));
            } catch (InputException e) {
                throw new InputException("Cannot set " + path + ": " + e.getMessage(), e);
            }
        }
        ignored.forEach((path, reason) -> reason.get().ifPresent(
                because -> warnings.accept(path + " has no effect, because " + because + ".")));
    }

    private void set(String path, String text) {
        Target target = targets.find(path);
        Element owner = Plants.element(plant, targets.owner(path)).orElse(null);
        target.setter().accept(text);
        ignored.put(path, target.ignoredBecause());
        if ("kinetics.model".equals(path)) {
            dropForeignContents();
        } else if (owner instanceof Controller controller) {
            afterSetting(controller, path);
        }
    }

    /** Lets a plant be tried on another model, although its tanks start with components that this lacks. */
    private void dropForeignContents() {
        List<String> known = targets.biology().componentNames();
        List<NamedValue> foreign = plant.getElements().stream()
                .flatMap(element -> element instanceof Vessel vessel ? vessel.getInitial().stream() : Stream.empty())
                .filter(entry -> !known.contains(String.valueOf(entry.getName()))).toList();
        foreign.forEach(EcoreUtil::remove);
        if (!foreign.isEmpty()) {
            warnings.accept("The tanks start without " + foreign.stream().map(NamedValue::getName).distinct()
                    .collect(Collectors.joining(", ")) + ", which this kinetic model does not have.");
        }
    }

    /** Lets a controller be tried with another law, although it holds settings that this lacks. */
    private void afterSetting(Controller controller, String path) {
        if (path.equals(controller.getName() + ".type")) {
            List<String> known = Catalog.CONTROLLERS.get(controller.getType()).create().settings().stream()
                    .map(Setting::name).toList();
            List<String> foreign = controller.getSettings().stream().map(entry -> String.valueOf(entry.getName()))
                    .filter(name -> !known.contains(name)).toList();
            if (controller.getSettings().removeIf(entry -> foreign.contains(entry.getName()))) {
                warnings.accept(controller.getName() + " goes without " + String.join(", ", foreign)
                        + ", which the law " + controller.getType() + " does not have.");
            }
        }
        // Other solvers may switch it on themselves, or run a study that does.
        if (targets.study().filter(study -> Catalog.SOLVERS.get(study.getSolver()).category() == Category.SIMULATION)
                .isPresent() && !path.equals(controller.getName() + ".enabled")) {
            ignored.put(path, () -> controller.isEnabled() ? Optional.empty()
                    : Optional.of(controller.getName() + " is switched off. Set " + controller.getName()
                            + ".enabled=true"));
        }
    }
}

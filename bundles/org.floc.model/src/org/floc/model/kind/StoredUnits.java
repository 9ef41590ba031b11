package org.floc.model.kind;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.model.Assignment;
import org.floc.model.FlocFactory;
import org.floc.model.Plant;
import org.floc.model.PluginUnit;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Attribute;
import org.floc.model.validation.Problem;

/**
 * Turns the units of plug-ins from what a file holds into elements of their own types, and back. In a file each is a
 * {@link PluginUnit} with the id of its kind and its values as text. A setting that the installed kind does not know,
 * or cannot read, stays among the element's {@link PluginUnit#getSettings settings}, and so is written again.
 */
public final class StoredUnits {
    private StoredUnits() {
    }

    /**
     * Gives each unit whose kind is installed its own type.
     *
     * @param handOver is told of each part that goes, and of the part that takes its place
     */
    public static void read(Plant plant, BiConsumer<EObject, EObject> handOver) {
        for (PluginUnit stored : Plants.all(plant, PluginUnit.class)) {
            Kinds.find(String.valueOf(stored.getKind())).map(Kinds::create).filter(PluginUnit.class::isInstance)
                    .map(PluginUnit.class::cast).ifPresent(unit -> {
                        handOver.accept(stored, unit);
                        List<String> names = stored.getSettings().stream().map(Assignment::getName).toList();
                        for (Assignment setting : List.copyOf(stored.getSettings())) {
                            if (Collections.frequency(names, setting.getName()) == 1 && take(unit, setting).isEmpty()) {
                                handOver.accept(setting, unit);
                            } else {
                                unit.getSettings().add(setting);
                            }
                        }
                        Plants.replace(plant, stored, unit);
                    });
        }
    }

    /** Turns each unit with a type of its own into what a file holds. Every value is stated, also a default. */
    public static void write(Plant plant, BiConsumer<EObject, EObject> handOver) {
        for (PluginUnit unit : Plants.all(plant, PluginUnit.class)) {
            if (!Kinds.isMissing(unit)) {
                PluginUnit stored = FlocFactory.eINSTANCE.createPluginUnit();
                stored.setKind(Kinds.id(unit.eClass()));
                List<Assignment> unread = unread(unit);
                Set<String> names = unread.stream().map(Assignment::getName).collect(Collectors.toSet());
                own(unit).filter(each -> !names.contains(each.name()) && !each.text(unit).isEmpty())
                        .forEach(each -> Entries.put(stored.getSettings(), each.name(), each.text(unit)));
                stored.getSettings().addAll(unread);
                handOver.accept(unit, stored);
                Plants.replace(plant, unit, stored);
            }
        }
    }

    /** An error for each setting that the installed kind of a unit has not taken. */
    public static Stream<Problem> objections(PluginUnit unit) {
        return Kinds.isMissing(unit) ? Stream.empty() : unread(unit).stream().flatMap(
                setting -> take(EcoreUtil.copy(unit), setting).stream()
                        .map(reason -> Problem.error(unit, String.valueOf(setting.getName()), reason)));
    }

    /** A value that could not be read is outdated once the attribute has been given another. */
    private static List<Assignment> unread(PluginUnit unit) {
        return unit.getSettings().stream().filter(setting -> own(unit)
                .noneMatch(each -> each.name().equals(setting.getName()) && unit.eIsSet(each.feature()))).toList();
    }

    /** Sets the attribute, or returns why it cannot. */
    private static Optional<String> take(PluginUnit unit, Assignment setting) {
        String name = String.valueOf(setting.getName());
        Optional<Attribute> attribute = own(unit).filter(each -> each.name().equals(name)).findFirst();
        if (attribute.isEmpty()) {
            return Optional.of("the installed version of its kind, \"" + unit.getKind() + "\", has no setting \""
                    + name + "\". " + Suggestions.nearest(name, own(unit).map(Attribute::name).toList())
                            .map(near -> "Did you mean \"" + near + "\"? ").orElse("")
                    + "Clear it, or install the version that has it.");
        }
        try {
            unit.eSet(attribute.get().feature(),
                    attribute.get().parse(Objects.requireNonNullElse(setting.getValue(), "")));
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(name + ": " + e.getMessage() + " Give it another value.");
        }
    }

    private static Stream<Attribute> own(PluginUnit unit) {
        return unit.eClass().getEAttributes().stream().map(Attribute::new);
    }
}

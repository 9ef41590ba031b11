package org.floc.api.study;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.data.Units;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Parameter;
import org.floc.model.Assignment;
import org.floc.model.BatchReactor;
import org.floc.model.Blower;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.model.Kinetics;
import org.floc.model.Limit;
import org.floc.model.Logbook;
import org.floc.model.NamedValue;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.PluginUnit;
import org.floc.model.Study;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.CycleText;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Logs;
import org.floc.model.edit.Plants;
import org.floc.model.io.DataPaths;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.meta.LimitForm;
import org.floc.model.meta.Range;
import org.floc.model.meta.TypedText;

/**
 * Finds what a path means in a plant as it is now.
 *
 * @param typedIn the folder that files in the values are named from
 * @param study what paths that start with {@code study.} reach
 */
record Targets(Plant plant, Path folder, Path typedIn, Optional<Study> study) {
    Targets(Plant plant, Path folder) {
        this(plant, folder, folder, Optional.empty());
    }

    /** The element's name or the reserved word that a path starts with. */
    String owner(String path) {
        List<String> owners = Stream.concat(plant.getElements().stream().map(Element::getName).filter(Objects::nonNull),
                Stream.concat(Plants.RESERVED.stream(), Stream.of(Calendars.PATH, Logs.PATH))).toList();
        // Names can hold dots, so the longest that fits is the one that is meant.
        return owners.stream().filter(name -> path.startsWith(name + "."))
                .max(Comparator.comparingInt(String::length)).orElseThrow(() -> noOwner(path, owners));
    }

    /** Throws an {@link InputException} that suggests the nearest path if this one leads nowhere. */
    Target find(String path) {
        String owner = owner(path);
        String rest = path.substring(owner.length() + 1);
        Map<String, Target> targets = switch (owner) {
            case "kinetics" -> kinetics(rest);
            case "study" -> ownStudy();
            case "permit" -> permit(rest);
            case "tariff" -> tariff();
            default -> Plants.element(plant, owner).map(element -> element(element, rest))
                    .orElseGet(() -> Logs.PATH.equals(owner) ? log() : calendar());
        };
        if (!targets.containsKey(rest)) {
            throw new InputException(owner + " has no \"" + rest + "\". "
                    + hint(owner + ".", rest, "", targets.keySet()));
        }
        return targets.get(rest);
    }

    Biology biology() {
        return PlantCheck.kineticModel(plant, folder).withMinerals().with(Map.of());
    }

    private static InputException noOwner(String path, List<String> owners) {
        int dot = path.indexOf('.');
        return new InputException(dot < 0 ? "a path is ELEMENT.ATTRIBUTE, kinetics.PARAMETER or study.SETTING."
                : "the plant has no element \"" + path.substring(0, dot) + "\". "
                        + hint("", path.substring(0, dot), path.substring(dot), owners));
    }

    private static String hint(String before, String typed, String after, Collection<String> known) {
        return Suggestions.nearest(typed, known).map(name -> "Did you mean \"" + before + name + after + "\"?")
                .orElseGet(() -> Suggestions.hint(typed, known));
    }

    /** A model that cannot be read can still be replaced. */
    private Map<String, Target> kinetics(String wanted) {
        Kinetics kinetics = plant.getKinetics();
        if ("model".equals(wanted)) {
            return Map.of(wanted, Target.of(
                    text -> kinetics.setModel(KineticModel.isFile(text) ? file(text) : text)));
        }
        Map<String, Target> targets = new LinkedHashMap<>();
        for (Parameter parameter : PlantCheck.kineticModel(plant, folder).parameters()) {
            targets.put(parameter.name(),
                    entry(kinetics.getParameters(), parameter)
                            .setting(new Input(kinetics, Literals.KINETICS__PARAMETERS, parameter.name())));
        }
        return targets;
    }

    private Map<String, Target> calendar() {
        Map<String, Target> targets = attributes("", plant);
        targets.keySet().removeIf(name -> !Calendars.paths(plant).containsKey(Calendars.PATH + "." + name));
        return targets;
    }

    /** It comes into being when one of its attributes is set. */
    private Map<String, Target> log() {
        Logbook log = Objects.requireNonNullElseGet(plant.getLog(), FlocFactory.eINSTANCE::createLogbook);
        Map<String, Target> targets = attributes("", log);
        addPart(targets, log, Literals.LOGBOOK__MAPPING);
        targets.replaceAll((name, target) -> target.then(() -> plant.setLog(log)));
        return targets;
    }

    private Map<String, Target> tariff() {
        Map<String, Target> targets = attributes("", plant.getTariff());
        addPart(targets, plant.getTariff(), Literals.TARIFF__MAPPING);
        return targets;
    }

    private Map<String, Target> ownStudy() {
        Study own = study.orElseThrow(() -> new InputException(
                "a study's own settings are not among its overrides. Move it to its settings."));
        Map<String, Target> targets = settings(Catalog.SOLVERS.get(own.getSolver()).create().settings(),
                own.getSettings(), Input.of(own, Literals.STUDY__SETTINGS));
        if (targets.containsKey(MeasuredFile.SETTING) && !targets.containsKey(Literals.STUDY__MAPPING.getName())) {
            addPart(targets, own, Literals.STUDY__MAPPING);
        }
        return targets;
    }

    private Map<String, Target> settings(List<Setting> declared, List<Assignment> stored, Input list) {
        Map<String, Target> targets = new LinkedHashMap<>();
        for (Setting setting : declared) {
            Target target = Target.of(text -> {
                setting.parse(text, typedIn);
                Entries.put(stored, setting.name(), setting.type() == Setting.Type.FILE ? file(text) : text);
            }).setting(new Input(list.subject(), list.feature(), setting.name()));
            targets.put(setting.name(), setting.type() != Setting.Type.NUMBER ? target : target.holding(
                    () -> setting.parse(Entries.texts(stored).getOrDefault(setting.name(), ""), folder).orElse(null),
                    setting.unit(), setting.range()));
        }
        return targets;
    }

    /** A path stands for the limits of one form on a quantity, in all seasons. */
    private Map<String, Target> permit(String wanted) {
        Map<String, Target> targets = new LinkedHashMap<>();
        for (String quantity : biology().quantities()) {
            Stream.of("", ".daily", ".monthly", ".p95", ".load", ".removal",
                    wanted.startsWith(quantity + ".") ? wanted.substring(quantity.length()) : "")
                    .forEach(suffix -> LimitForm.parse(suffix)
                            .ifPresent(form -> targets.put(quantity + suffix, limit(quantity, form))));
        }
        return targets;
    }

    private Target limit(String quantity, LimitForm form) {
        List<Limit> limits = plant.getPermit().getLimits();
        Predicate<Limit> isOwn = limit -> quantity.equals(limit.getQuantity()) && form.equals(LimitForm.of(limit));
        Attribute bound = form.bound();
        return Target.of(text -> {
            limits.removeIf(isOwn);
            if (!text.isBlank()) {
                limits.add(form.create(quantity, Units.parse(text, bound.unit())));
            }
        }).holding(() -> limits.stream().filter(isOwn).findFirst().map(limit -> limit.eGet(bound.feature()))
                .orElse(null), bound.unit(), bound.range());
    }

    /** The element's own attributes come first, and need neither its kinetic model nor its control law. */
    private Map<String, Target> element(Element element, String wanted) {
        Map<String, Target> targets = attributes("", element);
        if (element instanceof Blower blower) {
            for (int point = 0; point < blower.getMap().size(); point++) {
                targets.putAll(attributes("map" + (point + 1) + ".", blower.getMap().get(point)));
            }
        } else if (element instanceof BatchReactor reactor) {
            targets.put("phases", new Target(text -> ECollections.setEList(reactor.getPhases(), CycleText.parse(text)),
                    Optional::empty, () -> reactor.getPhases().stream().flatMap(Input::in).toList()));
            for (Phase phase : reactor.getPhases()) {
                targets.putAll(attributes(Labels.name(phase) + ".", phase));
                for (int end = 0; end < phase.getEnds().size(); end++) {
                    targets.putAll(attributes(Labels.name(phase) + ".end" + (end + 1) + ".", phase.getEnds().get(end)));
                }
            }
        }
        element.eClass().getEAllContainments().stream().filter(part -> !part.isMany())
                .forEach(part -> addPart(targets, element, part));
        if (element instanceof PluginUnit unit) {
            addUnread(targets, unit, wanted);
        }
        if (targets.containsKey(wanted)) {
            return targets;
        }
        if (element instanceof Controller controller) {
            targets.putAll(settings(Catalog.CONTROLLERS.get(controller.getType()).create().settings(),
                    controller.getSettings(), Input.of(controller, Literals.CONTROLLER__SETTINGS)));
        }
        ValueList.of(element, folder).forEach(list -> addEntries(targets, list, wanted));
        return targets;
    }

    /** A setting that the installed kind has not taken can be replaced or cleared. Without the kind, any can be set. */
    private static void addUnread(Map<String, Target> targets, PluginUnit unit, String wanted) {
        Runnable clear = () -> unit.getSettings().removeIf(setting -> wanted.equals(setting.getName()));
        if (targets.containsKey(wanted)) {
            targets.put(wanted, targets.get(wanted).then(clear));
        } else if (Kinds.isMissing(unit) || Entries.texts(unit.getSettings()).containsKey(wanted)) {
            targets.put(wanted, Target.of(text -> {
                clear.run();
                if (!text.isBlank()) {
                    Entries.put(unit.getSettings(), wanted, text);
                }
            }));
        }
    }

    /** An optional part is switched by yes or no, and comes into being when one of its attributes is set. */
    private void addPart(Map<String, Target> targets, EObject owner, EReference feature) {
        EObject part = owner.eGet(feature) instanceof EObject present ? present
                : EcoreUtil.create(feature.getEReferenceType());
        targets.put(feature.getName(), Target.of(text -> owner.eSet(feature, TypedText.yesOrNo(text) ? part : null))
                .setting(Input.of(owner, feature)));
        attributes(feature.getName() + ".", part).forEach((name, target) -> targets.put(name,
                target.then(() -> owner.eSet(feature, part))));
    }

    /** A concentration needs no name of its list before it, and {@code kinetics} is another word for parameters. */
    private static void addEntries(Map<String, Target> targets, ValueList list, String wanted) {
        String prefix = switch (list.name()) {
            case ValueList.CONCENTRATIONS -> wanted.startsWith(list.name() + ".") ? list.name() + "." : "";
            case ValueList.PARAMETERS -> wanted.startsWith("kinetics.") ? "kinetics." : list.name() + ".";
            default -> list.name() + ".";
        };
        list.slots().forEach((name, slot) -> targets.put(prefix + name, Target.of(text -> {
            if (text.isBlank() && !slot.isComponent()) {
                list.remove(name);
            } else {
                list.put(name, Units.parse(text, slot.unit()));
            }
        }).holding(() -> list.values().getOrDefault(name, unlisted(list, slot)), slot.unit(),
                ValueList.FRACTIONS.equals(list.name()) ? Range.between(0, 1) : Range.ANY)
                .setting(new Input(list.owner(), list.feature(), name))));
    }

    /** What an influent leaves out follows from its totals. */
    private static Double unlisted(ValueList list, ValueList.Slot slot) {
        if (list.owner() instanceof Influent) {
            return null;
        }
        return slot.isComponent() && !list.isSeeded() ? Double.valueOf(0) : slot.byDefault();
    }

    private static Target entry(List<NamedValue> entries, Parameter parameter) {
        return Target.of(text -> Entries.put(entries, parameter.name(), Units.parse(text, parameter.unit()))).holding(
                () -> Entries.numbers(entries).getOrDefault(parameter.name(), parameter.value()), parameter.unit(),
                Range.ANY);
    }

    private Map<String, Target> attributes(String prefix, EObject owner) {
        Map<String, Target> targets = new LinkedHashMap<>();
        for (Attribute attribute : Attribute.of(owner.eClass())) {
            Target target = Target.of(text -> owner.eSet(attribute.feature(),
                    attribute.parse(NamedFiles.namesFile(attribute, text) ? file(text) : text)))
                    .setting(Input.of(owner, attribute.feature()));
            boolean real = attribute.isNumber() && attribute.feature().getEType().getInstanceClass() != int.class;
            targets.put(prefix + attribute.name(), real
                    ? target.holding(() -> owner.eGet(attribute.feature()), attribute.unit(), attribute.range())
                    : target);
        }
        return targets;
    }

    private String file(String typed) {
        return typed.isBlank() ? "" : DataPaths.resolve(typedIn, typed).toAbsolutePath().toString();
    }
}

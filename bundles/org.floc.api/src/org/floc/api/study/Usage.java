package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.floc.api.Catalog;
import org.floc.api.Category;
import org.floc.api.ControllerType.LawInput;
import org.floc.api.Setting;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Formula;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.KineticModel.Role;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.Controller;
import org.floc.model.Converter;
import org.floc.model.Digester;
import org.floc.model.Element;
import org.floc.model.FlocPackage.Literals;
import org.floc.model.Influent;
import org.floc.model.Kinetics;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.Plant;
import org.floc.model.PluginUnit;
import org.floc.model.Reactor;
import org.floc.model.Sensor;
import org.floc.model.Study;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Input;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Needs;

/** Tells whether an input acts in one plant as it is now. It makes do with a plant that has errors. */
public final class Usage {
    private static final Set<EStructuralFeature> OF_OXYGEN = Set.of(Literals.REACTOR__KLA,
            Literals.REACTOR__OXYGEN_SET_POINT, Literals.PHASE__OXYGEN_SET_POINT);

    private final Plant plant;
    private final Path folder;
    private final Signals signals;
    private final Needs needs;
    private final Map<EObject, Optional<Declared>> declarations = new HashMap<>();
    private final Map<Controller, Set<LawInput>> readings = new HashMap<>();
    /** Null until the kinetic model has been read. */
    private Optional<Biology> biology;
    private InfluentUsage influents;

    /** The settings of a study or a controller, and their values. */
    private record Declared(List<Setting> settings, Map<String, String> values) {
        Optional<Setting> find(String name) {
            return settings.stream().filter(setting -> setting.name().equals(name)).findFirst();
        }
    }

    public Usage(Plant plant, Path folder) {
        this.plant = plant;
        this.folder = folder;
        signals = new Signals(new Wiring(plant));
        needs = new Needs(plant, signals, controller -> reads(controller, LawInput.SET_POINT));
    }

    /** Why the metamodel, a solver or a law says that it has no effect. This reads no file, so forms can ask. */
    public Optional<NoEffect> declared(Input input) {
        if (input.feature() == Literals.STUDY__SETTINGS || input.feature() == Literals.CONTROLLER__SETTINGS) {
            return declaration(input.subject()).flatMap(
                    all -> all.find(input.name()).flatMap(setting -> setting.ignoredBecause(all.values)));
        }
        return needs.unmet(input).or(() -> unread(input));
    }

    /** What an influent holds in vain beside its data file. This reads the file. */
    public List<Input> replacedByFile(Influent influent) {
        return Input.in(influent).filter(input -> input.subject() == influent && own(input).isPresent()).toList();
    }

    /** Why it has no effect for a reason of its own, whatever it lies in. */
    Optional<NoEffect> own(Input input) {
        return declared(input).or(() -> ofBiology(input));
    }

    /** Why it, or a part that it lies in, has no effect. */
    Optional<NoEffect> ignored(Input input) {
        return input.container().flatMap(this::ignored).or(() -> own(input));
    }

    /** Whether it only states what holds anyway: the default of a setting, or the mean of a data file. */
    boolean restates(Input input) {
        if (input.subject() instanceof Influent influent && !Labels.isBlank(influent.getSeries())) {
            return InfluentUsage.covers(input) && input.feature() != Literals.INFLUENT__FRACTIONS
                    && biology().isPresent() && influents.restatesFile(input);
        }
        return input.isEntry() && declaration(input.subject()).filter(all -> all.find(input.name())
                .filter(setting -> setting.defaultText().equals(all.values.getOrDefault(input.name(), "")))
                .isPresent()).isPresent();
    }

    /** Why a value has no effect although it is rightly in the file: a controller is off, or takes over from it. */
    Optional<NoEffect> parked(Input input) {
        if (input.subject() instanceof Controller controller && !controller.isEnabled()
                && input.feature() != Literals.CONTROLLER__ENABLED) {
            return Optional.of(new NoEffect(controller.getName() + " is switched off",
                    "set " + controller.getName() + ".enabled=true"));
        }
        return Optional.empty();
    }

    /** Why a value lasts only until a controller first moves it. A blower's air flow is its rating too. */
    Optional<NoEffect> movedOn(Input input) {
        if (input.subject() instanceof Element logged && master(logged).isEmpty()
                && OperationFile.replaces(plant, folder, logged, input.feature())) {
            return Optional.of(new NoEffect("the log replaces it wherever it has a value",
                    "leave that column out of the log's mapping"));
        }
        if (!(input.subject() instanceof Element element) || element instanceof Blower blower
                && (blower.getMode() == BlowerMode.MODULATING || signals.header(blower).isPresent())) {
            return Optional.empty();
        }
        return master(element).filter(master -> Signals.findMovable(element).map(Attribute::feature)
                .equals(Optional.of(input.feature())))
                .map(master -> new NoEffect(master.getName() + " replaces it from its first move on",
                        "switch " + master.getName() + " off"));
    }

    /** Why an influent's value has no effect while this data file stands in for it. */
    Optional<NoEffect> replaced(Input input, Path file) {
        return biology().flatMap(found -> influents.besideFile(input, file));
    }

    private Optional<NoEffect> unread(Input input) {
        if (input.isWhole() && input.subject() instanceof Link link && link.getSource() instanceof Sensor
                && link.getTarget() instanceof Controller controller && !reads(controller, LawInput.SENSORS)) {
            return Optional.of(new NoEffect("the law " + controller.getType() + " reads no sensor",
                    "choose another law"));
        }
        if (input.feature() == Literals.CONTROLLER__SET_POINT) {
            return master((Controller) input.subject()).filter(master -> !reads(master, LawInput.LAST_OUTPUTS))
                    .flatMap(master -> movedOn(input));
        }
        if (input.feature() == Literals.PLANT__JOBS && !input.isWhole() && plant.getStudies().stream()
                .noneMatch(study -> Variants.category(study).orElse(Category.SCHEDULING) == Category.SCHEDULING)) {
            return Optional.of(new NoEffect("no study makes a schedule", "add such a study"));
        }
        return Optional.empty();
    }

    private Optional<NoEffect> ofBiology(Input input) {
        if (input.subject() instanceof Influent && InfluentUsage.covers(input)) {
            return biology().flatMap(found -> influents.ignored(input));
        }
        if (OF_OXYGEN.contains(input.feature())) {
            return model(input.subject()).filter(model -> !model.roles().containsKey(Role.OXYGEN))
                    .map(model -> new NoEffect(model.name() + " has no oxygen", "choose another model"));
        }
        // What a converter reads of the parameters of a digester is not in its model.
        if (!ValueList.PARAMETERS.equals(input.feature().getName())
                || !(input.subject() instanceof Kinetics || input.subject() instanceof Reactor)) {
            return Optional.empty();
        }
        return model(input.subject()).filter(model -> model.parameter(input.name()).isPresent())
                .flatMap(model -> NoEffect.unless(reads(model, input.name(), formulas(model)),
                        "no rate, coefficient or content of " + model.name() + " uses it", "")
                        .or(() -> overruled(input, model)));
    }

    /** A parameter of the plant reaches the water through the contents of components, and else only the reactors. */
    private Optional<NoEffect> overruled(Input input, KineticModel model) {
        List<Element> reacting = plant.getElements().stream().filter(each -> each instanceof Reactor
                || each instanceof PluginUnit || each instanceof Converter || each instanceof Digester).toList();
        return NoEffect.unless(!(input.subject() instanceof Kinetics) || reacting.isEmpty()
                || reads(model, input.name(), contents(model).toList())
                || !reacting.stream().allMatch(each -> each instanceof Reactor && (!NamedFiles.ownModel(each).isEmpty()
                        || !new Input(each, each.eClass().getEStructuralFeature(ValueList.PARAMETERS), input.name())
                                .isEmpty())), "each reactor has its own value or its own model", "set it there");
    }

    /** That of the element which is or holds a part, or else the plant's. */
    private Optional<KineticModel> model(EObject part) {
        EObject owner = part instanceof Phase ? part.eContainer() : part;
        return owner instanceof Element element && !NamedFiles.ownModel(element).isEmpty()
                ? PlantCheck.attempt(element, "model", new ArrayList<>(),
                        () -> PlantCheck.kineticModel(element, folder))
                : biology().map(Biology::model);
    }

    private static Stream<Formula> contents(KineticModel model) {
        return model.components().stream().flatMap(each -> each.contents().values().stream());
    }

    private static List<Formula> formulas(KineticModel model) {
        return Stream.of(contents(model), model.unknowns().stream().flatMap(
                each -> Stream.of(each.equation(), each.low(), each.high())),
                model.reported().stream().map(each -> model.terms().get(each.name())).filter(Objects::nonNull),
                model.reactions().stream().flatMap(
                        each -> Stream.concat(Stream.of(each.rate()), each.given().values().stream())))
                .flatMap(each -> each).toList();
    }

    private static boolean reads(KineticModel model, String name, List<Formula> formulas) {
        return formulas.stream().anyMatch(formula -> formula.names().contains(name)) || model.terms().entrySet()
                .stream().anyMatch(term -> term.getValue().names().contains(name)
                        && reads(model, term.getKey(), formulas));
    }

    private Optional<Controller> master(Element element) {
        return signals.command(element).map(link -> signals.behind(link).getFirst());
    }

    private boolean reads(Controller controller, LawInput what) {
        return readings.computeIfAbsent(controller, key -> Loops.ask(controller, folder, (law, settings) -> law.reads())
                .orElse(EnumSet.allOf(LawInput.class))).contains(what);
    }

    private Optional<Biology> biology() {
        if (biology == null) {
            biology = PlantCheck.biology(plant, folder, new ArrayList<>());
            influents = biology.map(found -> new InfluentUsage(found, folder)).orElse(null);
        }
        return biology;
    }

    private Optional<Declared> declaration(EObject owner) {
        return declarations.computeIfAbsent(owner, key -> switch (owner) {
            case Controller controller ->
                    Loops.ask(controller, folder, (law, settings) -> new Declared(law.settings(), settings.texts()));
            case Study study -> PlantCheck.attempt(study, "solver", new ArrayList<>(), () -> declaration(study));
            default -> Optional.empty();
        });
    }

    private Declared declaration(Study study) {
        List<Setting> settings = Catalog.SOLVERS.get(study.getSolver()).create().settings();
        Map<String, String> values = PlantCheck.settings(study, settings, study.getSettings(), folder,
                new ArrayList<>()).texts();
        plant.getJobs().forEach(
                job -> values.merge(job.isBaseline() ? "baselineJobs" : "jobs", "job;", String::concat));
        return new Declared(settings, values);
    }
}

package org.floc.engine.equations;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.engine.PlantBiology;
import org.floc.engine.unit.UnitKind;
import org.floc.engine.unit.UnitKind.ModelUse;
import org.floc.kinetics.Biology;
import org.floc.kinetics.KineticModel;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.NamedValue;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Plant;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Wiring;
import org.floc.model.io.DataPaths;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;

/** Which biology each element works with and each pipe carries. It makes do with a plant whose links are incomplete. */
public final class StreamModels {
    private final Plant plant;
    private final Path folder;
    private final PlantBiology source;
    private final Wiring wiring;
    private final Map<Element, Biology> own = new HashMap<>();
    private final Map<Element, Biology> leaving = new HashMap<>();
    private final Map<List<Object>, Biology> made = new HashMap<>();

    /** Adds to the problems each model that cannot be had, and each place at which unlike streams meet. */
    public StreamModels(Plant plant, Path folder, PlantBiology source, List<Problem> problems) {
        this.plant = plant;
        this.folder = folder;
        this.source = source;
        wiring = new Wiring(plant);
        int before = problems.size();
        plant.getElements().stream().filter(element -> use(element) != ModelUse.OF_FEED)
                .forEach(element -> own.put(element, read(element, problems)));
        if (!made.isEmpty()) {
            spread();
            if (problems.size() == before) {
                plant.getElements().forEach(element -> checkFeeds(element, problems));
                checkEffluents(problems);
            }
        }
    }

    public PlantBiology source() {
        return source;
    }

    /** The biology that an element works with. */
    public Biology of(Element element) {
        return own.getOrDefault(element, arriving(element));
    }

    /** That of the plant's effluent. */
    public Biology effluent() {
        return effluents().map(this::arriving).filter(found -> !found.isLike(source.biology())).findFirst()
                .orElse(source.biology());
    }

    Biology arriving(Element element) {
        return fromUpstream(element).orElseGet(() -> leaving(element));
    }

    Biology leaving(Element element) {
        return leaving.getOrDefault(element, source.biology());
    }

    private static ModelUse use(Element element) {
        return Kinds.of(element) instanceof UnitKind kind ? kind.modelUse() : ModelUse.OF_FEED;
    }

    /** The values that an element gives to kinetic parameters. */
    static List<NamedValue> parameters(Element element) {
        return element.eContents().stream().filter(part -> "parameters".equals(part.eContainingFeature().getName()))
                .map(NamedValue.class::cast).toList();
    }

    private Biology read(Element element, List<Problem> problems) {
        String name = Attribute.find(element.eClass(), "model").map(model -> model.text(element).strip()).orElse("");
        Map<String, Double> values = Entries.numbers(parameters(element));
        if (name.isEmpty() && values.isEmpty()) {
            return source.biology();
        }
        String field = "model";
        try {
            KineticModel model = name.isEmpty() ? source.biology().model() : KineticModel.isFile(name)
                    ? KineticModel.read(DataPaths.resolve(folder, name)) : source.installed().apply(name);
            field = "parameters";
            Map<String, Double> all = new HashMap<>();
            if (name.isEmpty()) {
                model.parameters().forEach(each -> all.put(each.name(), source.biology().value(each.name())));
            }
            all.putAll(values);
            return made.computeIfAbsent(List.of(name, all), key -> (source.biology()
                    .index(KineticModel.Role.MINERALS).isPresent() ? model.withMinerals() : model).with(all));
        } catch (InputException e) {
            problems.add(Problem.error(element, field, e.getMessage()));
            return source.biology();
        }
    }

    /** Hands the biologies downstream, and then upstream to sources that have none, such as a dosing point. */
    private void spread() {
        own.forEach((element, biology) -> {
            if (use(element) != ModelUse.OWN_INSIDE) {
                leaving.put(element, biology);
            }
        });
        spread(this::fromUpstream);
        spread(element -> wiring.pipesOutOf(element).stream().map(Link::getTarget).flatMap(
                target -> use(target) == ModelUse.OWN ? Stream.of(own.get(target))
                        : fromUpstream(target).or(() -> Optional.ofNullable(leaving.get(target))).stream())
                .findFirst());
    }

    private void spread(Function<Element, Optional<Biology>> neighbour) {
        for (int known = -1; known < leaving.size();) {
            known = leaving.size();
            plant.getElements().stream().filter(element -> !leaving.containsKey(element))
                    .forEach(element -> neighbour.apply(element).ifPresent(found -> leaving.put(element, found)));
        }
    }

    private Optional<Biology> fromUpstream(Element element) {
        return wiring.pipesInto(element).stream().map(pipe -> leaving.get(pipe.getSource())).filter(Objects::nonNull)
                .findFirst();
    }

    private void checkFeeds(Element element, List<Problem> problems) {
        Biology wanted = use(element) == ModelUse.OWN ? own.get(element) : arriving(element);
        for (Link pipe : wiring.pipesInto(element)) {
            wanted.difference(leaving(pipe.getSource())).ifPresent(difference -> problems.add(Problem.error(element,
                    pipe.getTargetPort(), "the water from " + Labels.place(pipe.getSource()) + " is unlike "
                            + (use(element) == ModelUse.OWN ? "its own" : "the rest of its feed") + ": "
                            + sentence(difference) + " Put a converter between them, or give both the same "
                            + "kinetic model and the same contents.")));
        }
    }

    private void checkEffluents(List<Problem> problems) {
        effluents().forEach(outfall -> effluent().difference(arriving(outfall)).ifPresent(difference -> problems.add(
                Problem.error(outfall, "in", "its water is unlike the rest of the effluent: " + sentence(difference)
                        + " Put a converter before it."))));
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    private Stream<Outfall> effluents() {
        return Plants.all(plant, Outfall.class).stream().filter(outfall -> outfall.getKind() == OutfallKind.EFFLUENT);
    }
}

package org.floc.api.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;
import org.floc.kinetics.Parameter;
import org.floc.model.Actuator;
import org.floc.model.BatchReactor;
import org.floc.model.ContinuousReactor;
import org.floc.model.Controller;
import org.floc.model.Converter;
import org.floc.model.Element;
import org.floc.model.FlocFactory;
import org.floc.model.Influent;
import org.floc.model.NamedValue;
import org.floc.model.Outfall;
import org.floc.model.OutfallKind;
import org.floc.model.Plant;
import org.floc.model.PluginUnit;
import org.floc.model.Sensor;
import org.floc.model.Separator;
import org.floc.model.Settler;
import org.floc.model.StorageTank;
import org.floc.model.Vessel;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Attribute;
import org.floc.model.meta.Port;

/**
 * A drawn plant made simple, after Protoulis (2023, chapter 3): the same tanks and pipes with a smaller
 * kinetic model, under the mean influent, and starting from the drawn plant's steady state. Each settler becomes a
 * separator with the capture that it has in that state, whose underflow is thickened by the compaction ratio.
 *
 * @param steady the drawn plant at rest
 */
public record ReducedPlant(Plant plant, Path folder, Biology biology, Result steady) {

    /** An installed model takes the values of the plant's parameters of the same names; a file keeps its own. */
    public static ReducedPlant of(PlantCase drawn, String model) {
        Plant plant = drawn.plant();
        Plants.all(plant, BatchReactor.class).stream().findFirst().ifPresent(batch -> {
            throw new InputException(batch.getName() + " is a batch reactor. A reduced model needs continuous tanks.");
        });
        plant.getElements().forEach(ReducedPlant::requireReducible);
        Biology full = PlantCheck.kineticModel(plant, drawn.folder())
                .with(Entries.numbers(plant.getKinetics().getParameters()));
        plant.getKinetics().setModel(model);
        plant.getKinetics().getParameters().clear();
        KineticModel kinetics = PlantCheck.kineticModel(plant, drawn.folder());
        if (Catalog.KINETIC_MODELS.ids().contains(model)) {
            kinetics.parameters().stream().map(Parameter::name).filter(name -> full.model().parameter(name).isPresent())
                    .forEach(name -> Entries.put(plant.getKinetics().getParameters(), name, full.value(name)));
        }
        Biology biology = kinetics.with(Entries.numbers(plant.getKinetics().getParameters()));
        List<String> lacking = biology.componentNames().stream().filter(name -> !full.componentNames().contains(name))
                .toList();
        if (!lacking.isEmpty()) {
            throw new InputException("its model " + kinetics.name() + " has the components "
                    + String.join(", ", lacking) + ", which the plant's " + full.model().name() + " lacks. Set its "
                    + "model to the plant's own, or to a reduction of that.");
        }
        ReducedPlant reduced = new ReducedPlant(plant, drawn.folder(), biology,
                StudyRunner.run(Request.of(drawn.withStudy("steady", Map.of()), ""), Monitor.NONE));
        reduced.reduce(full);
        return reduced;
    }

    private static void requireReducible(Element element) {
        if (!NamedFiles.ownModel(element).isEmpty()) {
            throw new InputException(element.getName() + " has a kinetic model of its own, but a reduced model has one "
                    + "for the whole plant. Take it out of the plant for this study.");
        }
        boolean treats = Port.of(element).stream().anyMatch(port -> port.medium().isLiquid() && !port.inlet());
        if (treats && ReactorFeed.isForeign(element) && (element instanceof Converter
                || element instanceof PluginUnit || !Kinds.of(element).isPassage())) {
            throw new InputException(element.getName() + " is of the kind \"" + Kinds.of(element).label() + "\", of "
                    + "which there is no reduced model. Take it out of the plant for this study.");
        }
    }

    /** A probe of the drawn plant at rest. */
    public double atRest(String probe) {
        return steady.metric("final." + probe).orElse(Double.NaN);
    }

    public List<String> influents() {
        return Plants.all(plant, Influent.class).stream().map(Element::getName).toList();
    }

    public List<String> effluents() {
        return Plants.all(plant, Outfall.class).stream().filter(outfall -> outfall.getKind() == OutfallKind.EFFLUENT)
                .map(Element::getName).toList();
    }

    private void reduce(Biology full) {
        Signals signals = new Signals(new Wiring(plant));
        Plants.all(plant, Controller.class).stream().filter(Controller::isEnabled).forEach(other -> signals.moves(other)
                .forEach(link -> freeze(other, link.getTarget())));
        plant.getElements().removeIf(
                element -> element instanceof Sensor || element instanceof Controller || element instanceof Actuator);
        plant.getLinks().removeIf(
                link -> link.getSource().eContainer() == null || link.getTarget().eContainer() == null);
        plant.getPermit().getLimits().clear();
        plant.getStudies().clear();
        Calendars.clear(plant);
        plant.setDiagram(FlocFactory.eINSTANCE.createDiagram());
        Plants.all(plant, Influent.class)
                .forEach(influent -> Plants.replace(plant, influent, constant(influent.getName(), full)));
        Plants.all(plant, Settler.class)
                .forEach(settler -> Plants.replace(plant, settler, separator(settler.getName())));
        for (Vessel vessel : Plants.all(plant, Vessel.class)) {
            vessel.getInitial().clear();
            water(vessel.getName(), vessel.getInitial());
            if (vessel instanceof StorageTank store) {
                store.setInitialLevel(Math.clamp(atRest(store.getName() + ".level"), 0, 100));
            }
            Attribute.find(vessel.eClass(), "temperatureSeries").filter(log -> !log.text(vessel).isBlank())
                    .ifPresent(log -> {
                        vessel.eUnset(log.feature());
                        vessel.eSet(vessel.eClass().getEStructuralFeature("temperature"),
                                atRest(vessel.getName() + ".temperature"));
                    });
        }
        Plants.all(plant, ContinuousReactor.class).forEach(tank -> tank.getParameters()
                .removeIf(own -> biology.model().parameter(String.valueOf(own.getName())).isEmpty()));
    }

    /** What another controller moves stays where that brings it to rest. */
    private void freeze(Controller other, Element moved) {
        Attribute attribute = Signals.movable(moved);
        moved.eSet(attribute.feature(), atRest(other.getName() + "." + moved.getName() + "." + attribute.name()));
    }

    /** Degradable organic nitrogen, which is in components without COD, counts as ammonium if the model lacks them. */
    private Influent constant(String name, Biology full) {
        Influent influent = FlocFactory.eINSTANCE.createInfluent();
        influent.setSupply(((Influent) Plants.element(plant, name).orElseThrow()).getSupply());
        influent.setFlow(atRest(name + ".flow"));
        influent.setTemperature(atRest(name + ".temperature"));
        water(name, influent.getConcentrations());
        List<String> components = full.componentNames();
        double organic = IntStream.range(0, components.size())
                .filter(k -> full.content(Content.COD, k) == 0 && !biology.componentNames().contains(components.get(k)))
                .mapToDouble(k -> full.content(Content.NITROGEN, k) * atRest(name + "." + components.get(k))).sum();
        biology.index(KineticModel.Role.AMMONIUM).stream().mapToObj(biology.componentNames()::get).forEach(ammonium
                -> Entries.put(influent.getConcentrations(), ammonium, atRest(name + "." + ammonium) + organic));
        return influent;
    }

    private Separator separator(String name) {
        double down = atRest(name + ".underflow.flow") * atRest(name + ".underflow.TSS");
        double up = atRest(name + ".overflow.flow") * atRest(name + ".overflow.TSS");
        Separator separator = FlocFactory.eINSTANCE.createSeparator();
        separator.setCapture(up > 0 ? 100 * down / (down + up) : 100);
        return separator;
    }

    private void water(String element, List<NamedValue> concentrations) {
        biology.componentNames()
                .forEach(name -> Entries.put(concentrations, name, Math.max(0, atRest(element + "." + name))));
    }
}

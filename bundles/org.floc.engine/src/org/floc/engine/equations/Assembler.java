package org.floc.engine.equations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import org.floc.data.InputException;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.influent.Feed;
import org.floc.engine.influent.InfluentRecipe;
import org.floc.engine.influent.Influents;
import org.floc.kinetics.Biology;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Mixer;
import org.floc.model.Outfall;
import org.floc.model.Plant;
import org.floc.model.Pump;
import org.floc.model.Reactor;
import org.floc.model.Sensor;
import org.floc.model.Separator;
import org.floc.model.Settler;
import org.floc.model.Splitter;
import org.floc.model.StorageTank;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;

/** Gives each element of a valid plant its unit, and has them all write their equations. */
public final class Assembler {
    private final Assembly assembly;
    private final List<Inlet> inlets = new ArrayList<>();
    private final List<Cycle> cycles = new ArrayList<>();
    private final ControlRoom controls;
    private final Pipework pipes;
    private final List<Problem> problems;
    private final Influents influents;

    /** Adds to the problems what only the kinetic model or the data files can show. */
    public Assembler(Plant plant, Path folder, Biology biology, List<Problem> problems) {
        this.problems = problems;
        Signals signals = new Signals(new Wiring(plant));
        assembly = new Assembly(biology, signals, plant.getPermit());
        pipes = new Pipework(plant, assembly);
        controls = new ControlRoom(assembly, pipes, signals, problems);
        influents = addInfluents(plant, folder);
        if (problems.stream().anyMatch(Problem::isError)) {
            return;
        }
        new OxygenCheck(assembly, inlets, problems).check(plant);
        AssemblyOrder order = new AssemblyOrder(assembly, pipes);
        AirSupply air = new AirSupply(plant, assembly, pipes, order);
        double[] stored = inlets.isEmpty() ? new double[assembly.components()] : inlets.getFirst().feed().first();
        for (Element element : plant.getElements()) {
            Unit unit = switch (element) {
                case Reactor reactor -> new ReactorUnit(reactor, assembly, pipes, air);
                case StorageTank store -> new StoreUnit(store, stored, assembly, pipes);
                case Settler settler -> new SettlerUnit(settler, assembly, pipes);
                case Separator separator -> new SeparatorUnit(separator, assembly, pipes);
                case Outfall outfall -> new OutfallUnit(outfall, assembly, pipes);
                default -> element instanceof Pump || element instanceof Mixer || element instanceof Splitter
                        ? new PassageUnit(element, assembly, pipes) : null;
            };
            if (unit != null) {
                pipes.units.put(element, unit);
            }
        }
        order.assembleAll();
        pipes.watchDirections();
        air.assemble();
        Plants.all(plant, BatchReactor.class)
                .forEach(batch -> cycles.add(((ReactorUnit) pipes.units.get(batch)).cycle(batch, problems)));
        Plants.all(plant, Reactor.class).forEach(reactor -> Dosing.check(reactor, biology, problems));
        Plants.all(plant, Sensor.class).forEach(controls::add);
        signals.mastersFirst(plant).forEach(controller -> controls.add(controller, air));
    }

    public Influents influents() {
        return influents;
    }

    /** That of the plant's own feeds. */
    public PlantCalendar calendar() {
        return influents.calendar(inlets.stream().map(Inlet::feed).toList());
    }

    /** Compiles the equations. There must be no error among the problems. */
    public Equations compile() {
        return Equations.compile(assembly, inlets, cycles, controls.compile());
    }

    /** Compiles the equations of a continuous plant with these inputs and outputs. */
    public OpenLoop openLoop(Plant plant, Path folder, List<String> inputs, List<String> outputs) {
        return OpenLoop.compile(plant, assembly, inlets, inputs, outputs, folder);
    }

    /** Every parameter of the equations, then the first concentrations of the influents. */
    double[][] numbers() {
        return new double[][] {assembly.graph.parameterValues(),
            inlets.stream().flatMapToDouble(inlet -> Arrays.stream(inlet.feed().first())).toArray()};
    }

    private Influents addInfluents(Plant plant, Path folder) {
        List<Influent> elements = new ArrayList<>();
        List<Influents.Member> members = new ArrayList<>();
        for (Influent influent : Plants.all(plant, Influent.class)) {
            try {
                InfluentRecipe recipe = new InfluentRecipe(influent, assembly.biology, folder);
                members.add(new Influents.Member(influent.getName(), recipe, recipe.own(text -> warn(influent, text))));
                elements.add(influent);
            } catch (InputException e) {
                problems.add(Problem.error(influent, field(influent), e.getMessage()));
            }
        }
        Influents all = new Influents(Calendars.of(plant), members);
        List<Feed> feeds = all.feeds((place, text) -> warn(elements.get(place), text));
        for (int i = 0; i < feeds.size(); i++) {
            InfluentUnit unit = new InfluentUnit(elements.get(i), feeds.get(i), assembly, pipes);
            pipes.units.put(elements.get(i), unit);
            inlets.add(unit.inlet);
        }
        return all;
    }

    private void warn(Influent influent, String text) {
        problems.add(Problem.warning(influent, field(influent), text));
    }

    private static String field(Influent influent) {
        return Labels.isBlank(influent.getSeries()) ? "" : "series";
    }
}

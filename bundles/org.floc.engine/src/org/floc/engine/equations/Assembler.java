package org.floc.engine.equations;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.data.InputException;
import org.floc.data.calendar.PlantCalendar;
import org.floc.engine.influent.Feed;
import org.floc.engine.influent.InfluentRecipe;
import org.floc.engine.influent.Influents;
import org.floc.engine.unit.UnitKind;
import org.floc.model.BatchReactor;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Sensor;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;

/** Has the kind of each element of a valid plant create its unit, and has them all write their equations. */
public final class Assembler {
    final Path folder;
    /** Null until the influents have their units. */
    AirSupply air;
    private final Assembly assembly;
    private final Map<Element, Feed> feeds = new LinkedHashMap<>();
    private final List<Cycle> cycles = new ArrayList<>();
    private final ControlWiring controls;
    private final Pipework pipes;
    private final List<Problem> problems;
    private final Influents influents;

    /** Adds to the problems what only the kinetic models, the data files or the units can show. */
    public Assembler(Plant plant, Path folder, StreamModels models, List<Problem> problems) {
        this.folder = folder;
        this.problems = problems;
        Signals signals = new Signals(new Wiring(plant));
        assembly = new Assembly(plant, folder, models, signals);
        pipes = new Pipework(plant, assembly);
        controls = new ControlWiring(assembly, pipes, signals, problems);
        influents = readInfluents(plant);
        if (problems.stream().anyMatch(Problem::isError)) {
            return;
        }
        feeds.keySet().forEach(this::create);
        new OxygenCheck(assembly, problems).check(plant);
        AssemblyOrder order = new AssemblyOrder(assembly, pipes);
        air = new AirSupply(plant, assembly, pipes, order);
        plant.getElements().stream().filter(element -> !feeds.containsKey(element)).forEach(this::create);
        if (problems.stream().anyMatch(Problem::isError)) {
            return;
        }
        try {
            pipes.solveFlows();
            order.assembleAll();
        } catch (UnitFailure failure) {
            problems.add(failure.problem);
            return;
        }
        pipes.watchDirections();
        air.assemble();
        Plants.all(plant, Reactor.class).forEach(reactor -> Dosing.check(reactor, models.of(reactor), problems));
        Plants.all(plant, Sensor.class).forEach(controls::add);
        Plants.all(plant, BatchReactor.class).forEach(batch -> cycles.add(
                pipes.unit(batch, ReactorUnit.class).cycle(batch, controls.readBy(batch), problems)));
        signals.mastersFirst(plant).forEach(controller -> controls.add(controller, air));
    }

    private void create(Element element) {
        if (Kinds.of(element) instanceof UnitKind kind) {
            ElementContext context = new ElementContext(element, this, assembly, pipes);
            pipes.contexts.put(element, context);
            try {
                context.create(kind);
            } catch (UnitFailure failure) {
                problems.add(failure.problem);
            }
        } else if (!pipes.wiring.pipesInto(element).isEmpty() || !pipes.wiring.pipesOutOf(element).isEmpty()) {
            problems.add(Problem.error(element, "", "water passes it, but its kind has no equations. Update the "
                    + "plug-in that brings it, or remove the element."));
        }
    }

    Feed feed(Element influent) {
        return feeds.get(influent);
    }

    public Influents influents() {
        return influents;
    }

    /** That of the plant's own feeds. */
    public PlantCalendar calendar() {
        return influents.calendar(List.copyOf(feeds.values()));
    }

    /** Compiles the equations. There must be no error among the problems. */
    public Equations compile() {
        return Equations.compile(assembly, cycles, controls.compile());
    }

    /** Compiles the equations of a continuous plant with these inputs and outputs. */
    public OpenLoop openLoop(Plant plant, List<String> inputs, List<String> outputs) {
        return OpenLoop.compile(plant, assembly, inputs, outputs, folder);
    }

    /** Every parameter of the equations, then the first concentrations of the influents. */
    double[][] numbers() {
        return new double[][] {assembly.graph.parameterValues(),
            feeds.values().stream().flatMapToDouble(feed -> Arrays.stream(feed.first())).toArray()};
    }

    private Influents readInfluents(Plant plant) {
        List<Influent> elements = new ArrayList<>();
        List<Influents.Member> members = new ArrayList<>();
        for (Influent influent : Plants.all(plant, Influent.class)) {
            try {
                InfluentRecipe recipe = new InfluentRecipe(influent, assembly.biology(), folder);
                members.add(new Influents.Member(influent.getName(), recipe,
                        recipe.own(text -> warn(influent, field(influent), text))));
                elements.add(influent);
            } catch (InputException e) {
                problems.add(Problem.error(influent, field(influent), e.getMessage()));
            }
        }
        Influents all = new Influents(Calendars.of(plant), members);
        List<Feed> placed = all.feeds((place, text) -> warn(elements.get(place), field(elements.get(place)), text));
        IntStream.range(0, placed.size()).forEach(i -> feeds.put(elements.get(i), placed.get(i)));
        return all;
    }

    void warn(Element element, String field, String text) {
        problems.add(Problem.warning(element, field, text));
    }

    private static String field(Influent influent) {
        return Labels.isBlank(influent.getSeries()) ? "" : "series";
    }
}

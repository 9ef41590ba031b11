package org.floc.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.engine.LogInput.Kind;
import org.floc.engine.equations.Cycle;
import org.floc.engine.equations.Equations;
import org.floc.engine.equations.Tank;
import org.floc.model.BatchReactor;
import org.floc.model.Intake;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;

/** Lists all that a log can drive in a plant. */
final class LogInputs {
    private final Map<String, Reactor> reactors;

    /** What is needed of a batch reactor beside its equations. */
    private record Reactor(List<LogInput.Whole> wholes, boolean drawsFeed, boolean canWaste) {
    }

    LogInputs(Plant plant) {
        reactors = Plants.all(plant, BatchReactor.class).stream().collect(Collectors.toMap(BatchReactor::getName,
                each -> new Reactor(List.of(new LogInput.Whole(each.getHeight(), "m"),
                        new LogInput.Whole(each.getVolume(), "m3")), each.getIntake() == Intake.DRAWN,
                        plant.getLinks().stream()
                                .anyMatch(link -> link.getSource() == each && "waste".equals(link.getSourcePort())))));
    }

    /** By path. What a controller moves is not among them. */
    Map<String, LogInput> in(Equations equations) {
        Map<String, LogInput> inputs = new LinkedHashMap<>();
        equations.levers().forEach((lever, slot) -> add(inputs, value(lever, slot)));
        for (Tank tank : equations.tanks()) {
            if (!tank.temperature().isState()) {
                add(inputs, value(new Column(tank.name() + ".temperature", "degC"), tank.temperature().place()));
            }
        }
        equations.cycles().forEach(cycle -> addCycle(inputs, cycle));
        Set<String> controlled = equations.controls().loops().stream()
                .flatMap(loop -> loop.outline().outputs().stream()).map(ControlLoop.Signal::path)
                .collect(Collectors.toSet());
        inputs.keySet().removeAll(controlled);
        return inputs;
    }

    private void addCycle(Map<String, LogInput> inputs, Cycle cycle) {
        Reactor reactor = reactors.get(cycle.reactor());
        List<Cycle.Step> steps = cycle.steps();
        add(inputs, of(cycle, "phase", "", Kind.PHASE_NUMBER, IntStream.range(0, steps.size())));
        for (int first = 0; first < steps.size(); first++) {
            for (int last = first; last < steps.size(); last++) {
                add(inputs, of(cycle, "phase." + steps.get(first).name()
                        + (last == first ? "" : ".." + steps.get(last).name()), "", Kind.PHASE_FLAG,
                        IntStream.rangeClosed(first, last)));
            }
        }
        add(inputs, of(cycle, "aerated", "", Kind.AIR, IntStream.empty()));
        cycle.feedFlow().filter(flow -> reactor.drawsFeed).ifPresent(flow -> add(inputs, new LogInput(
                new Column(cycle.reactor() + ".filling", ""), Kind.FEED, cycle.reactor(), List.of(),
                List.of(new LogInput.Whole(flow, "m3/d")))));
        add(inputs, of(cycle, "targetLevel", "%", Kind.LEVEL, IntStream.empty()));
        for (Kind flow : List.of(Kind.FILL, Kind.DECANT, Kind.LIQUOR, Kind.WASTE)) {
            if (flow == Kind.WASTE ? reactor.canWaste : (flow != Kind.FILL || reactor.drawsFeed)
                    && steps.stream().anyMatch(step -> step.flows().containsKey(flow.port()))) {
                add(inputs, of(cycle, (flow == Kind.FILL ? "fill" : flow.port()) + "Flow", "m3/d", flow,
                        IntStream.empty()));
            }
        }
    }

    private static LogInput value(Column column, int slot) {
        return new LogInput(column, Kind.VALUE, "", List.of(slot), List.of());
    }

    private LogInput of(Cycle cycle, String name, String unit, Kind kind, IntStream places) {
        return new LogInput(new Column(cycle.reactor() + "." + name, unit), kind, cycle.reactor(),
                places.boxed().toList(), kind == Kind.LEVEL ? reactors.get(cycle.reactor()).wholes : List.of());
    }

    private static void add(Map<String, LogInput> inputs, LogInput input) {
        inputs.putIfAbsent(input.column().name(), input);
    }
}

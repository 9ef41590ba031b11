package org.floc.solver.control.blowers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.BlowerCurve;
import org.floc.engine.ControlLoop;
import org.floc.model.Blower;
import org.floc.model.Element;
import org.floc.model.Header;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Range;

/** Blowers on a header, with their curves at the header's set pressure. */
record Station(List<String> names, List<BlowerCurve> blowers, List<LoadCurve> curves) {
    static final Setting MOST_RUNNING = Setting.integer("mostRunning", Range.atLeast(1), 1,
            "How many blowers may run at once. If empty, all.").optional();

    static Station of(Header header, List<Blower> members) {
        double pressure = header.getPressure();
        List<BlowerCurve> blowers = members.stream().map(BlowerCurve::new).toList();
        List<LoadCurve> curves = blowers.stream().map(blower -> new LoadCurve(blower.least(pressure),
                blower.most(pressure), flow -> blower.power(pressure, flow))).toList();
        if (curves.stream().allMatch(curve -> curve.last() == 0)) {
            throw new InputException(header.getName() + ": none of its blowers can run at " + Numbers.format(pressure)
                    + " kPa. Check their air flows and their limits.");
        }
        return new Station(members.stream().map(Blower::getName).toList(), blowers, curves);
    }

    /** The station that a controller without an {@link #objection} moves, in the order of its links. */
    static Station of(ControlLoop loop, PlantCase drawn) {
        Plant plant = drawn.plant();
        String name = loop.sensors().getFirst().element();
        Header header = (Header) Plants.element(plant, name).orElseThrow();
        List<Element> moved = loop.outputs().stream()
                .map(output -> Plants.element(plant, output.element()).orElseThrow()).toList();
        List<Blower> members = new Signals(new Wiring(plant)).blowers(header);
        if (!Set.copyOf(moved).equals(Set.copyOf(members))) {
            throw new InputException(loop.controller() + ": it must move all blowers of " + name + ", and nothing "
                    + "else. Link it to " + members.stream().map(Blower::getName).collect(Collectors.joining(", "))
                    + ".");
        }
        return of(header, moved.stream().map(Blower.class::cast).toList());
    }

    static Optional<String> objection(ControlLoop loop) {
        return loop.sensors().size() == 1 && "demand".equals(loop.sensors().getFirst().quantity()) ? Optional.empty()
                : Optional.of("it needs one sensor, of the quantity \"demand\" at the header of its blowers. Link such "
                        + "a sensor to it, and no other.");
    }

    int size() {
        return curves.size();
    }

    /** One for the flow of each blower. */
    List<Column> columns() {
        return names.stream().map(name -> new Column(name, "m3/h")).toList();
    }

    int mostRunning(Settings settings) {
        return settings.has(MOST_RUNNING.name()) ? Math.min(size(), settings.integer(MOST_RUNNING.name())) : size();
    }
}

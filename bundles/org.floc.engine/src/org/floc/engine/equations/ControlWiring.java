package org.floc.engine.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.data.Column;
import org.floc.data.Suggestions;
import org.floc.engine.ControlLoop;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Controller;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Outfall;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.Sensor;
import org.floc.model.SensorKind;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.Signals;
import org.floc.model.validation.Problem;

/** Connects sensors and controllers to the equations of a plant, once its units have written them. */
final class ControlWiring {
    private final Assembly assembly;
    private final Pipework pipes;
    private final Signals signals;
    private final List<Problem> problems;
    private final Map<Sensor, Integer> places = new HashMap<>();
    private final Map<Sensor, String> units = new HashMap<>();
    private final List<Gauge> gauges = new ArrayList<>();
    private final List<Loop> loops = new ArrayList<>();

    ControlWiring(Assembly assembly, Pipework pipes, Signals signals, List<Problem> problems) {
        this.assembly = assembly;
        this.pipes = pipes;
        this.signals = signals;
        this.problems = problems;
    }

    void add(Sensor sensor) {
        String watched = signals.watched(sensor).orElseThrow().getName();
        Map<String, Column> offered = new LinkedHashMap<>();
        Stream.concat(assembly.probes.keySet().stream(), assembly.onRequest.keySet().stream())
                .filter(column -> column.name().startsWith(watched + "."))
                .forEach(column -> offered.put(column.name().substring(watched.length() + 1), column));
        Column column = offered.get(sensor.getQuantity());
        if (column == null) {
            problems.add(Problem.error(sensor, "quantity", watched + " has no quantity \"" + sensor.getQuantity()
                    + "\". " + Suggestions.hint(String.valueOf(sensor.getQuantity()), offered.keySet())));
            return;
        }
        if (assembly.onRequest.containsKey(column) && servesNobody(sensor)) {
            return;
        }
        Expr value = assembly.onRequest.getOrDefault(column, assembly.probes.get(column));
        if (sensor.getKind() != SensorKind.IDEAL) {
            gauges.stream().filter(other -> sensor.isLogged() && other.logged().equals(Optional.of(column)))
                    .forEach(other -> problems.add(Problem.error(sensor, "logged", other.name() + " is logged as "
                            + column.name() + " too, and one column cannot hold both. Choose one of them.")));
            gauges.add(Gauge.of(sensor, column, assembly.signals.size(), assembly.probes.size()));
        }
        // Elsewhere a sensor stays in the water of its pipe, on which the start of a pump may wait.
        if (signals.watched(sensor).orElseThrow() instanceof Outfall && assembly.wetProbes.containsKey(column)) {
            assembly.wetSignals.put(assembly.signals.size(), assembly.wetProbes.get(column));
            assembly.wetProbes.put(new Column(sensor.getName() + ".value", column.unit()),
                    assembly.wetProbes.get(column));
        }
        places.put(sensor, signal(value));
        units.put(sensor, column.unit());
        assembly.probe(sensor.getName(), "value", column.unit(), value);
    }

    /** By name, the place among the signals of each sensor that the cycle of a reactor reads. */
    Map<String, Integer> readBy(BatchReactor reactor) {
        List<String> names = new CycleTraits(reactor).sensors();
        return places.keySet().stream().filter(sensor -> names.contains(sensor.getName()))
                .collect(Collectors.toMap(Sensor::getName, places::get));
    }

    /** Whether it has controllers, all are switched off, and no cycle reads it. */
    private boolean servesNobody(Sensor sensor) {
        List<Link> links = signals.wiring().at(sensor, "out");
        return !links.isEmpty() && Plants.all((Plant) sensor.eContainer(), BatchReactor.class).stream()
                .noneMatch(reactor -> new CycleTraits(reactor).sensors().contains(sensor.getName()))
                && links.stream().allMatch(link -> link.getTarget() instanceof Controller user && !user.isEnabled());
    }

    /** Comes after all sensors. */
    void add(Controller controller, AirSupply air) {
        List<Sensor> sensors = signals.sensors(controller);
        if (!places.keySet().containsAll(sensors)) {
            return;
        }
        List<Expr> gates = gates(controller).distinct().toList();
        Expr awake = gates.stream().reduce(Expr::max).orElse(assembly.graph.one());
        boolean always = gates.stream().anyMatch(gate -> gate.is(1));
        int setPoint = signals.hasSetPoint(controller) ? addSetPoint(controller, sensors, awake) : -1;
        List<Lever> levers = new ArrayList<>();
        signals.moves(controller).forEach(link -> lever(controller, link, air).ifPresent(levers::add));
        loops.add(new Loop(ControlLoop.of(controller, signals), sensors.stream().map(places::get).toList(), setPoint,
                levers, always ? List.of() : gates.stream().map(Expr::index).toList()));
    }

    Controls compile() {
        return new Controls(assembly.signals.size(), List.copyOf(gauges), List.copyOf(loops));
    }

    private int addSetPoint(Controller controller, List<Sensor> sensors, Expr awake) {
        Expr setPoint = signals.followed(controller).map(reactor -> unit(reactor).setPoint())
                .orElseGet(() -> assembly.levers.value(controller));
        if (!sensors.isEmpty()) {
            String name = controller.getName();
            Expr error = setPoint.minus(assembly.signals.get(places.get(sensors.getFirst()))).times(awake);
            assembly.probe(name, "setPoint", units.get(sensors.getFirst()), setPoint.times(awake));
            assembly.ledger.add(Account.Kind.ABSOLUTE_ERROR, name, error.max(error.negate()));
            assembly.ledger.add(Account.Kind.SQUARED_ERROR, name, error.times(error));
        }
        return signal(setPoint);
    }

    private Optional<Lever> lever(Controller controller, Link link, AirSupply air) {
        Element target = link.getTarget();
        if (Signals.END.equals(link.getTargetPort())) {
            return Optional.of(new Lever(unit((Reactor) target).endSlot(), Double.POSITIVE_INFINITY));
        }
        if (target instanceof Controller) {
            assembly.levers.value(target);
        }
        Optional<Expr> command = assembly.levers.command(target)
                .filter(found -> !(target instanceof Reactor reactor) || reactor.getAeration() != Aeration.EQUIPMENT
                        || air.modulates(reactor) || !followers(reactor).isEmpty());
        if (command.isEmpty()) {
            problems.add(Problem.error(controller, "out", target.getName() + " has nothing to move. Link it to a fixed "
                    + "pump, a blower, an aerator, a controller, a reactor with a kLa or a set point, or a dosing "
                    + "point with a constant flow."));
        }
        command.ifPresent(value -> assembly.probe(controller.getName(),
                target.getName() + "." + Signals.movable(target).name(), unitOf(target), value));
        return command.map(value -> new Lever(value.index(), Signals.rate(link)));
    }

    private String unitOf(Element target) {
        return target instanceof Controller slave
                ? signals.sensors(slave).stream().findFirst().map(units::get).orElse("")
                : Signals.movable(target).unit();
    }

    private List<Controller> followers(Reactor reactor) {
        return signals.mastersFirst((Plant) reactor.eContainer()).stream()
                .filter(each -> signals.followed(each).equals(Optional.of(reactor))).toList();
    }

    /** For each thing that the controller moves in the end, what is 1 while moving it has an effect. */
    private Stream<Expr> gates(Controller controller) {
        return signals.moves(controller).stream().map(Link::getTarget).flatMap(target -> switch (target) {
            case Controller slave when slave.isEnabled() -> gates(slave);
            default -> signals.aerated(target).isEmpty() ? Stream.of(assembly.graph.one())
                    : signals.aerated(target).stream().map(reactor -> unit(reactor).aerating);
        });
    }

    private int signal(Expr value) {
        assembly.signals.add(value);
        return assembly.signals.size() - 1;
    }

    private ReactorUnit unit(Reactor reactor) {
        return pipes.unit(reactor, ReactorUnit.class);
    }
}

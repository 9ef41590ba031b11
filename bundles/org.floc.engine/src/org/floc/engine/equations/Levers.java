package org.floc.engine.equations;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

import org.floc.data.Column;
import org.floc.kinetics.symbolic.Expr;
import org.floc.model.Actuator;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Attribute;

/** The attributes that controllers can move, and the actuators on the way to them. */
final class Levers {
    private final Assembly assembly;
    private final Signals signals;
    private final Map<Element, Expr> commands = new HashMap<>();
    private final Map<Element, Expr> values = new HashMap<>();

    Levers(Assembly assembly, Signals signals) {
        this.assembly = assembly;
        this.signals = signals;
    }

    /** The element's {@link Signals#movable} attribute as the plant feels it, behind the lag of an actuator. */
    Expr value(Element element) {
        return values.computeIfAbsent(element, this::create);
    }

    /** The parameter that a controller writes; empty if no equation has asked for the value. */
    Optional<Expr> command(Element element) {
        return Optional.ofNullable(commands.get(element));
    }

    /** The slot of each {@link #command}, in the order of their paths. */
    Map<Column, Integer> slots() {
        Map<Column, Integer> slots = new TreeMap<>(Comparator.comparing(Column::name));
        commands.forEach((element, command) -> {
            Attribute moved = Signals.movable(element);
            slots.put(new Column(element.getName() + "." + moved.name(), moved.unit()), command.index());
        });
        return slots;
    }

    boolean isMoved(Element element) {
        return signals.command(element).isPresent();
    }

    boolean isControlled(Element element) {
        return signals.isControlled(element);
    }

    private Expr create(Element element) {
        Attribute attribute = Signals.movable(element);
        double start = Objects.requireNonNullElse((Double) element.eGet(attribute.feature()), 0.0);
        Expr value = assembly.parameter(start);
        commands.put(element, value);
        if (signals.command(element).map(Link::getSource).orElse(null) instanceof Actuator actuator) {
            Gauge.Lag lag = Gauge.Lag.of(2, actuator.getResponseTime());
            for (int stage = 0; stage < lag.order(); stage++) {
                Expr lagging = assembly.state(new StateInfo(actuator.getName(), attribute.name(), -1), start);
                assembly.slope(lagging, value.minus(lagging).times(assembly.parameter(1 / lag.timeConstant())));
                value = lagging;
            }
            assembly.probe(actuator.getName(), "value", attribute.unit(), value);
        }
        return value;
    }
}

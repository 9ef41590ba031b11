package org.floc.solver.control.oxygen;

import java.util.List;
import java.util.Optional;

import org.floc.data.InputException;
import org.floc.engine.ControlLoop;
import org.floc.model.Aeration;
import org.floc.model.Blower;
import org.floc.model.Controller;
import org.floc.model.Diffuser;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Link;
import org.floc.model.Plant;
import org.floc.model.Reactor;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Range;

/**
 * What the drawing tells of the way from one blower into one reactor: equations 3.35 and 3.36 of Ujazdowski (2026),
 * with a constant α and the present volume. Air flows are in m³/h and levels in per cent.
 */
final class AirPath {
    /** The oxygen in a m³ of air, over that in a m³ of clean water that is saturated at 20 °C. */
    private static final double AIR_OVER_WATER = 278.6 / 9.092;

    final Reactor reactor;
    final Blower blower;
    final List<Diffuser> diffusers;
    /** The actuator's limits, and the air flow of the blower where there are none. */
    final Range range;
    /** How much the actuator lets the air change in a day. */
    final double rate;
    /** The mean of the influents, as they are drawn. */
    final double usualTemperature;

    private AirPath(Plant plant, Wiring wiring, Link command, Reactor reactor, Range allowed) {
        this.reactor = reactor;
        blower = (Blower) command.getTarget();
        diffusers = wiring.at(blower, "out").stream().map(line -> (Diffuser) line.getTarget()).toList();
        range = Range.between(allowed.low(), Double.isFinite(allowed.high()) ? allowed.high() : blower.getAirFlow());
        rate = Signals.rate(command);
        usualTemperature = Plants.all(plant, Influent.class).stream().mapToDouble(Influent::getTemperature).average()
                .orElse(20);
    }

    /** Throws an {@link InputException} unless the controller moves one blower, which serves one reactor. */
    static AirPath of(Plant plant, Controller controller) {
        Signals signals = new Signals(new Wiring(plant));
        List<Link> moves = signals.moves(controller);
        Optional<Reactor> reactor = moves.size() == 1 ? owner(moves.getFirst().getTarget(), signals) : Optional.empty();
        if (reactor.isEmpty()) {
            throw new InputException(controller.getName() + ": it must move one blower, which serves one reactor that "
                    + "is aerated by equipment, and feeds no header. Give the reactor a blower of its own.");
        }
        AirPath path = new AirPath(plant, signals.wiring(), moves.getFirst(), reactor.get(),
                ControlLoop.of(controller, signals).outputs().getFirst().range());
        if (path.range.high() <= path.range.low()) {
            throw new InputException(controller.getName() + ": it has no range in which to move "
                    + path.blower.getName() + ". Raise the blower's air flow, or widen the limits of its actuator.");
        }
        return path;
    }

    /** The reactor that has an element as a blower of its own, with no header between them, and takes its air. */
    static Optional<Reactor> owner(Element element, Signals signals) {
        List<Reactor> served = signals.aerated(element);
        return element instanceof Blower && signals.header(element).isEmpty() && served.size() == 1
                && served.getFirst().getAeration() == Aeration.EQUIPMENT ? Optional.of(served.getFirst())
                : Optional.empty();
    }

    /** The kLa that each m³/h of air gives, in 1/d. */
    double kla(double level, double celsius) {
        double absorbed = 0;
        for (Diffuser diffuser : diffusers) {
            double share = depth(diffuser, level) * diffuser.getTransferEfficiency() / 100;
            absorbed += diffuser.getAlpha() * Math.min(1, share);
        }
        return Math.pow(1.024, celsius - 20) * 24 * AIR_OVER_WATER * absorbed / diffusers.size()
                / (reactor.getVolume() * level / 100);
    }

    double saturation(double celsius) {
        return reactor.getOxygenSaturation() * solubility(celsius) / solubility(reactor.getReferenceTemperature());
    }

    /** The most air that the blower gives without overheating. */
    double ceiling(double level) {
        double pressure = 0;
        for (Diffuser diffuser : diffusers) {
            pressure = Math.max(pressure, blower.getPressureLoss() + diffuser.getOpeningPressure()
                    + depth(diffuser, level) * diffuser.getPressureGradient());
        }
        return Math.clamp(Math.min(flowOn(blower.getOverheatSlope(), blower.getOverheatOffset(), pressure),
                flowOn(blower.getSecondOverheatSlope(), blower.getSecondOverheatOffset(), pressure)),
                range.low(), range.high());
    }

    private static double flowOn(Double slope, double offset, double pressure) {
        return slope == null ? Double.POSITIVE_INFINITY : (pressure - offset) / slope;
    }

    private static double depth(Diffuser diffuser, double level) {
        double floor = diffuser.getSubmergence() + diffuser.getElevation();
        return Math.max(0, floor * level / 100 - diffuser.getElevation());
    }

    /** The cubic of Elmore and Hayes (1960). */
    private static double solubility(double celsius) {
        return 14.652 + celsius * (-0.41022 + celsius * (0.007991 - 0.000077774 * celsius));
    }
}

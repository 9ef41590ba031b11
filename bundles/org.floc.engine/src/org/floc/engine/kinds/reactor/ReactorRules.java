package org.floc.engine.kinds.reactor;

import java.util.List;
import java.util.Optional;

import org.floc.model.Aeration;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.Controller;
import org.floc.model.FlocPackage;
import org.floc.model.Link;
import org.floc.model.PhaseKind;
import org.floc.model.Reactor;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.model.symbol.Look;
import org.floc.model.validation.Needs;
import org.floc.model.validation.Problem;
import org.floc.model.validation.Slip;

/** What holds for the aeration of every reactor, whether its cycle or its flow is continuous. */
final class ReactorRules {
    private ReactorRules() {
    }

    static Look look(Reactor reactor, Wiring wiring) {
        boolean airless = reactor.getAeration() == Aeration.KLA && reactor.getKla() == 0
                && wiring.at(reactor, Signals.CONTROL).isEmpty();
        return Look.of(reactor, wiring).doing(airless ? PhaseKind.MIX : PhaseKind.AERATE);
    }

    /** The first aerator, or the first controller of its oxygen, decides how it is aerated. */
    static void adapt(Reactor reactor, Link link, Wiring wiring) {
        if (link.getTarget() != reactor || wiring.at(reactor, link.getTargetPort()).size() > 1) {
            return;
        }
        if ("air".equals(link.getTargetPort())) {
            reactor.setAeration(Aeration.EQUIPMENT);
        } else if (reactor.getAeration() == Aeration.IDEAL && Signals.CONTROL.equals(link.getTargetPort())
                && holdsOxygen(new Signals(wiring), link)) {
            reactor.setAeration(Aeration.KLA);
        }
    }

    /** Whether a controller that measures oxygen stands behind a link. Ideal aeration would leave it nothing to do. */
    private static boolean holdsOxygen(Signals signals, Link link) {
        Object oxygen = FlocPackage.Literals.SENSOR__QUANTITY.getDefaultValue();
        return signals.behind(link).stream().flatMap(controller -> signals.sensors(controller).stream().limit(1))
                .anyMatch(sensor -> oxygen.equals(sensor.getQuantity()));
    }

    static Optional<String> movable(Reactor reactor) {
        return Optional.of(reactor.getAeration() == Aeration.KLA ? "kla" : "oxygenSetPoint");
    }

    static Optional<Slip> slip(String attribute) {
        return switch (attribute) {
            case "kla" -> Optional.of(Slip.HOURLY_KLA);
            case "mixingPower" -> Optional.of(Slip.above(0.5, "W/m3"));
            default -> Optional.empty();
        };
    }

    static void checkAir(Reactor reactor, Wiring wiring, List<Problem> problems) {
        boolean linked = !wiring.at(reactor, "air").isEmpty();
        if (reactor.getAeration() == Aeration.EQUIPMENT && !linked) {
            problems.add(Problem.error(reactor, "air", "port \"air\" is open, but aeration is by equipment. "
                    + "Link a diffuser or a surface aerator to it, or choose another aeration."));
        } else if (reactor.getAeration() != Aeration.EQUIPMENT && linked) {
            problems.add(Problem.warning(reactor, "aeration", "the linked aerators stand still, because aeration is "
                    + reactor.getAeration() + ". Set it to equipment."));
        }
    }

    /** Why nothing holds its oxygen at a set point; empty if something does. */
    static Optional<NoEffect> unheld(Reactor reactor, Needs needs) {
        Signals signals = needs.signals();
        return switch (reactor.getAeration()) {
            case KLA -> Optional.of(
                    new NoEffect("the reactor's aeration is kla", "set aeration to ideal or equipment"));
            case IDEAL -> Optional.empty();
            case EQUIPMENT -> NoEffect.unless(isModulated(reactor, signals)
                    || Plants.all(needs.plant(), Controller.class).stream()
                            .filter(each -> each.isEnabled() && signals.followed(each).equals(Optional.of(reactor)))
                            .anyMatch(needs.readsSetPoint()),
                    "no blower, valve or controller follows the set point of " + Labels.place(reactor),
                    "let a blower modulate or a controller without a setPoint move its air");
        };
    }

    /** Whether a modulating blower, or the valve of a header, serves it with no controller moving them. */
    private static boolean isModulated(Reactor reactor, Signals signals) {
        return signals.wiring().at(reactor, "air").stream()
                .flatMap(link -> signals.wiring().at(link.getSource(), "in").stream())
                .anyMatch(line -> line.getSource() instanceof Blower blower
                        ? blower.getMode() == BlowerMode.MODULATING && signals.command(blower).isEmpty()
                        : signals.command(line.getTarget()).isEmpty());
    }
}

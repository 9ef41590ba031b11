package org.floc.engine.kinds.reactor;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.floc.model.BatchReactor;
import org.floc.model.Intake;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Settling;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.Distribution;
import org.floc.model.flow.PhaseActivity;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Signals;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Needs;

/** Whether the cycle of a batch reactor lets an attribute or a link act. */
record CycleNeeds(BatchReactor reactor) {
    Optional<NoEffect> unmet(String need, EObject owner, Needs needs) {
        Wiring wiring = needs.signals().wiring();
        return switch (need) {
            case "air" -> NoEffect.unless(has(PhaseActivity::aerates), "no phase aerates", "add an aerated phase");
            case "heldOxygen" -> ReactorRules.unheld(reactor, needs);
            case "phaseWithoutSetPoint" -> NoEffect.unless(
                    phases(PhaseActivity::aerates).anyMatch(phase -> phase.getOxygenSetPoint() == null),
                    "each aerated phase has a set point of its own", "clear that of a phase");
            case "fill" -> undrawn().or(() -> unpumped(PhaseActivity::fills, need))
                    .filter(reason -> needs.plant().getJobs().isEmpty());
            case "ownFlow" -> undrawn().filter(reason -> Phases.fills(((Phase) owner).getKind()));
            case "shutInlet" -> NoEffect.unless(reactor.getIntake() == Intake.DRAWN
                    || !new Distribution(wiring).feeding(reactor).isEmpty(),
                    "the reactor takes whatever arrives in every phase", "put a distributor before it");
            case "decant" -> unpumped(PhaseActivity::decants, need);
            case "waste" -> unpumped(PhaseActivity::wastes, need);
            case "liquor" -> unpumped(PhaseActivity::drawsLiquor, need);
            case "clearDecant" -> NoEffect.unless(decantsClear(wiring), "no phase decants after settling",
                    "add such phases");
            case "stillFeed" -> NoEffect.unless(reactor.getIntake() == Intake.ARRIVING
                    || has(does -> does.fills() && !does.stirs()), "it is stirred whenever it fills",
                    "let it fill in a phase that is still");
            case "depth" -> NoEffect.unless(reactor.getSettling() == Settling.LAYERED || needs.hasMeasurements(),
                    "settling is ideal", "set settling to layered");
            case "side" -> NoEffect.unless(!wiring.at(reactor, need).isEmpty(), "its port \"side\" is open",
                    "lead a pipe to it");
            case "storm" -> NoEffect.unless(new CycleTraits(reactor).hasStormCycle(), "the reactor has no stormSensor",
                    "name one");
            default -> throw new IllegalArgumentException("There is no need called " + need);
        };
    }

    Optional<NoEffect> unused(Link link, Signals signals) {
        String cycle = "the cycle of " + Labels.place(reactor);
        if (link.getSource() == reactor) {
            return switch (String.valueOf(link.getSourcePort())) {
                case "waste" -> NoEffect.unless(has(PhaseActivity::wastes), cycle + " has no waste phase", "add one");
                case "liquor" -> NoEffect.unless(has(PhaseActivity::drawsLiquor), cycle + " draws no liquor",
                        "switch liquor on in a phase");
                case "overflow" -> NoEffect.unless(new CycleTraits(reactor).canSpill(signals.wiring()),
                        "every fill of " + Labels.place(reactor) + " stops at the brim", "let it take what arrives");
                default -> Optional.empty();
            };
        }
        return NoEffect.unless(!Signals.END.equals(link.getTargetPort()) || signals.behind(link).isEmpty()
                || reactor.getPhases().stream().anyMatch(phase -> phase.getKind() == PhaseKind.AERATE),
                "a controller ends only phases of kind aerate, and " + Labels.place(reactor) + " has none", "add one");
    }

    private Stream<Phase> phases(Predicate<PhaseActivity> does) {
        return reactor.getPhases().stream().filter(phase -> does.test(PhaseActivity.of(phase)));
    }

    private boolean has(Predicate<PhaseActivity> does) {
        return phases(does).findAny().isPresent();
    }

    private Optional<NoEffect> undrawn() {
        return NoEffect.unless(reactor.getIntake() == Intake.DRAWN, "the reactor takes whatever arrives",
                "set its intake to drawn");
    }

    /** A phase's own flow stands in only for that of its kind. */
    private Optional<NoEffect> unpumped(Predicate<PhaseActivity> does, String word) {
        return NoEffect.unless(has(does), "the cycle has no " + word + " phase", "add one")
                .or(() -> NoEffect.unless(phases(does).anyMatch(
                        phase -> phase.getFlow() == null || !does.test(PhaseActivity.of(phase.getKind()))),
                        "each " + word + " phase has a flow of its own", "clear that of a phase"));
    }

    private boolean decantsClear(Wiring wiring) {
        List<Phase> cycle = reactor.getPhases();
        return reactor.getSettling() == Settling.LAYERED
                || phases(new CycleTraits(reactor).canSpill(wiring) ? does -> true : PhaseActivity::decants)
                        .anyMatch(phase -> Phases.isSettled(cycle, cycle.indexOf(phase)));
    }
}

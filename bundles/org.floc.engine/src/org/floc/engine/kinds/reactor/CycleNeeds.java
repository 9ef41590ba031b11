package org.floc.engine.kinds.reactor;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.floc.model.BatchReactor;
import org.floc.model.Link;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Settling;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Labels;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Needs;

/** Whether the cycle of a batch reactor lets an attribute or a link act. */
record CycleNeeds(BatchReactor reactor) {
    Optional<NoEffect> unmet(String need, Needs needs) {
        return switch (need) {
            case "air" -> NoEffect.unless(has(Phases::aerates), "no phase aerates", "add an aerated phase");
            case "heldOxygen" -> ReactorRules.unheld(reactor, needs);
            case "phaseWithoutSetPoint" -> NoEffect.unless(
                    phases(Phases::aerates).anyMatch(phase -> phase.getOxygenSetPoint() == null),
                    "each aerated phase has a set point of its own", "clear that of a phase");
            case "fill" -> unpumped(Phases::fills, need).filter(reason -> needs.plant().getJobs().isEmpty());
            case "decant" -> unpumped(PhaseKind.DECANT::equals, need);
            case "waste" -> unpumped(PhaseKind.WASTE::equals, need);
            case "clearDecant" -> NoEffect.unless(decantsClear(), "no phase decants after settling", "add such phases");
            default -> throw new IllegalArgumentException("There is no need called " + need);
        };
    }

    Optional<NoEffect> unused(Link link, Signals signals) {
        if (link.getSource() == reactor) {
            return NoEffect.unless(!"waste".equals(link.getSourcePort()) || has(PhaseKind.WASTE::equals),
                    "the cycle of " + Labels.place(reactor) + " has no waste phase", "add one");
        }
        return NoEffect.unless(!Signals.END.equals(link.getTargetPort()) || signals.behind(link).isEmpty()
                || has(PhaseKind.AERATE::equals),
                "a controller ends only phases of kind aerate, and " + Labels.place(reactor) + " has none", "add one");
    }

    private Stream<Phase> phases(Predicate<PhaseKind> kinds) {
        return reactor.getPhases().stream().filter(phase -> kinds.test(phase.getKind()));
    }

    private boolean has(Predicate<PhaseKind> kinds) {
        return phases(kinds).findAny().isPresent();
    }

    private Optional<NoEffect> unpumped(Predicate<PhaseKind> kinds, String word) {
        return NoEffect.unless(has(kinds), "the cycle has no " + word + " phase", "add one")
                .or(() -> NoEffect.unless(phases(kinds).anyMatch(phase -> phase.getFlow() == null),
                        "each " + word + " phase has a flow of its own", "clear that of a phase"));
    }

    private boolean decantsClear() {
        List<Phase> cycle = reactor.getPhases();
        return reactor.getSettling() == Settling.LAYERED
                || phases(PhaseKind.DECANT::equals).anyMatch(phase -> Phases.isSettled(cycle, cycle.indexOf(phase)));
    }
}

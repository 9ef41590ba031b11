package org.floc.engine.kinds.reactor;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

import org.eclipse.emf.ecore.EObject;
import org.floc.data.Numbers;
import org.floc.model.BatchReactor;
import org.floc.model.Intake;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Settling;
import org.floc.model.flow.CycleOutline;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.PhaseActivity;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Wiring;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;

/** Every phase of a batch reactor can end, and the cycle as a whole exchanges water. */
record CycleCheck(BatchReactor reactor, Wiring wiring, List<Problem> problems) {
    /** In hours. */
    private static final double LEAST_SETTLING = 0.1;

    void check() {
        List<Phase> phases = reactor.getPhases();
        if (phases.isEmpty()) {
            problems.add(Problem.error(reactor, "phases", "it has no cycle. Add phases to fill, react and decant."));
            return;
        }
        for (int i = 0; i < phases.size(); i++) {
            checkEnd(phases.get(i));
            checkOutlet(phases.get(i), i);
        }
        checkExchange(phases);
        CycleTraits traits = new CycleTraits(reactor);
        if (wiring.at(reactor, "decant").isEmpty() && (traits.ever(PhaseActivity::decants)
                || wiring.at(reactor, "liquor").isEmpty() && wiring.at(reactor, "overflow").isEmpty())) {
            problems.add(Problem.error(reactor, "decant",
                    "port \"decant\" is open. Lead it to another element, or to an outfall."));
        }
        checkLevel(reactor, "initialLevel", reactor.getInitialLevel());
        phases.stream().filter(phase -> Phases.draws(phase.getKind()) && phase.getLevel() != null)
                .forEach(phase -> checkLevel(phase, "level", phase.getLevel()));
        phases.stream().filter(phase -> Phases.draws(phase.getKind()) && phase.getStormLevel() != null)
                .forEach(phase -> checkLevel(phase, "stormLevel", phase.getStormLevel()));
    }

    private void checkLevel(EObject owner, String field, double level) {
        if (reactor.getSettling() == Settling.LAYERED && level < Phases.lowestLevel(reactor)) {
            problems.add(Problem.error(owner, field, field + " is " + Numbers.format(level) + " %, but the layers need "
                    + Numbers.format(Phases.lowestLevel(reactor)) + " %. Raise it, or make the bottom layer thinner."));
        }
    }

    private void checkEnd(Phase phase) {
        if (phase.getDuration() != null || CycleOutline.waits(phase) || !phase.getEnds().isEmpty()
                || reactor.getCycleTime() != null) {
            return;
        }
        if (!Phases.movesWater(phase.getKind())) {
            cannotEnd(phase, "duration", "it has no duration, and the level stays as it is. Give it a duration.");
        } else if (phase.getLevel() == null && (phase.getShare() == null || Phases.fills(phase.getKind()))
                && (phase.getSludgeAge() == null || phase.getKind() != PhaseKind.WASTE)) {
            cannotEnd(phase, "duration", "it has neither a duration nor a level. Give it one of the two.");
        } else if (Phases.flow(phase) == 0 && !takesWhatArrives(phase)) {
            cannotEnd(phase, "flow", "its flow is 0, so the level is never reached. Give it a flow or a duration.");
        }
    }

    private boolean takesWhatArrives(Phase phase) {
        return reactor.getIntake() == Intake.ARRIVING && Phases.fills(phase.getKind());
    }

    private void cannotEnd(Phase phase, String field, String reason) {
        problems.add(new Problem(Problem.Severity.ERROR, phase, field,
                Labels.place(phase) + " cannot end, because " + reason));
    }

    private void checkOutlet(Phase phase, int index) {
        PhaseActivity does = PhaseActivity.of(phase);
        if (does.drawsLiquor() && wiring.at(reactor, "liquor").isEmpty()) {
            problems.add(Problem.error(phase, "liquor", "port \"liquor\" is open. Lead it to a selector or a "
                    + "membrane tank."));
        }
        if (does.wastes() && wiring.at(reactor, "waste").isEmpty()) {
            problems.add(Problem.error(phase, "kind", "port \"waste\" is open. Lead it to an outfall for sludge."));
        }
        checkSettling(phase, "duration", phase.getDuration());
        if (new CycleTraits(reactor).hasStormCycle()) {
            checkSettling(phase, "stormDuration", phase.getStormDuration());
        }
        if (does.decants() && !does.stirs() && !Phases.isSettled(reactor.getPhases(), index)) {
            problems.add(Problem.warning(phase, "kind",
                    "it draws mixed liquor, because nothing has settled. Put a settling phase before it."));
        }
    }

    /** A storm cycle may have one settling phase stand in for another. */
    private void checkSettling(Phase phase, String field, Double hours) {
        if (phase.getKind() == PhaseKind.SETTLE && hours != null && hours < LEAST_SETTLING
                && reactor.getSettling() == Settling.IDEAL && !(new CycleTraits(reactor).hasStormCycle()
                        && reactor.getPhases().stream().filter(each -> PhaseActivity.of(each).settles()).count() > 1)) {
            problems.add(Problem.warning(phase, field, "ideal settling clears the water in any time, but a real "
                    + "decanter would draw mixed liquor after " + Numbers.format(hours)
                    + " h. Lengthen the phase, or choose layered settling."));
        }
    }

    /** With several flows at once, only a run can tell the levels. */
    private void checkCompoundExchange() {
        CycleTraits traits = new CycleTraits(reactor);
        boolean fed = traits.ever(PhaseActivity::fills) || reactor.getIntake() == Intake.ARRIVING;
        if (!fed || !traits.ever(PhaseActivity::draws) && wiring.at(reactor, "overflow").isEmpty()) {
            problems.add(Problem.warning(reactor, "phases", "its cycle never " + (fed ? "decants" : "fills")
                    + ". Add that phase."));
        }
    }

    private void checkExchange(List<Phase> phases) {
        OptionalDouble top = phases.stream().filter(phase -> Phases.fills(phase.getKind()))
                .mapToDouble(phase -> Objects.requireNonNullElse(phase.getLevel(), 100.0)).max();
        OptionalDouble bottom = phases.stream().filter(phase -> Phases.draws(phase.getKind()))
                .mapToDouble(phase -> Objects.requireNonNullElse(phase.getLevel(), 0.0)).min();
        if (phases.stream().allMatch(phase -> phase.getDuration() != null && phase.getDuration() == 0)) {
            problems.add(Problem.error(reactor, "phases", "its cycle takes no time. Give a phase a duration."));
        } else if (!new CycleTraits(reactor).isPlain(wiring)) {
            checkCompoundExchange();
        } else if (top.isEmpty() || bottom.isEmpty()) {
            problems.add(Problem.warning(reactor, "phases", "its cycle never " + (top.isEmpty() ? "fills" : "decants")
                    + ", so it treats one batch only. Add that phase."));
        } else if (bottom.getAsDouble() >= top.getAsDouble()) {
            problems.add(Problem.error(reactor, "phases", "its cycle exchanges no water: it fills to "
                    + Numbers.format(top.getAsDouble()) + " % and draws down to " + Numbers.format(bottom.getAsDouble())
                    + " %. Decant to a lower level."));
        }
    }
}

package org.floc.engine.kinds.reactor;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

import org.floc.data.Numbers;
import org.floc.model.Aeration;
import org.floc.model.BatchReactor;
import org.floc.model.Intake;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.StorageTank;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleTraits;
import org.floc.model.flow.PhaseActivity;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Labels;
import org.floc.model.validation.Problem;

/**
 * Warns of phases that do nothing in any cycle. It follows the least and the greatest level that the reactor can have
 * as each phase begins, so it is silent wherever only a run can tell.
 */
final class IdlePhaseCheck {
    /** Levels that still drift after so many cycles are not judged. */
    private static final int MOST_CYCLES = 200;
    private static final double ROUNDING = 1e-9;

    private final BatchReactor reactor;
    private final Signals signals;
    private final List<Problem> problems;
    private final Set<Phase> running = new HashSet<>();
    private double low;
    private double high;

    IdlePhaseCheck(BatchReactor reactor, Signals signals, List<Problem> problems) {
        this.reactor = reactor;
        this.signals = signals;
        this.problems = problems;
        low = reactor.getInitialLevel();
        high = low;
    }

    void check() {
        boolean repeats = false;
        boolean isPlain = new CycleTraits(reactor).isPlain(signals.wiring());
        for (int cycle = 0; isPlain && cycle < MOST_CYCLES && !repeats; cycle++) {
            double lowBefore = low;
            double highBefore = high;
            reactor.getPhases().stream().filter(phase -> Phases.movesWater(phase.getKind())).forEach(this::pass);
            repeats = Math.abs(low - lowBefore) + Math.abs(high - highBefore) < ROUNDING;
        }
        for (Phase phase : reactor.getPhases()) {
            if (problems.stream().noneMatch(known -> known.subject() == phase)) {
                check(phase, repeats && !running.contains(phase));
            }
        }
        checkSludgeAges();
        if (reactor.getAeration() == Aeration.KLA && reactor.getKla() == 0
                && signals.wiring().at(reactor, Signals.CONTROL).isEmpty()
                && new CycleTraits(reactor).ever(PhaseActivity::aerates)) {
            problems.add(Problem.warning(reactor, "kla", "its aerated phases get no air, because kla is 0. Give it a "
                    + "kla, or choose another aeration."));
        }
    }

    private void pass(Phase phase) {
        double reach = phase.getDuration() == null ? Double.POSITIVE_INFINITY
                : phase.getDuration() * Phases.flow(phase) / 24 * 100 / reactor.getVolume();
        double target = target(phase);
        if (Phases.fills(phase.getKind()) ? low < target - ROUNDING : high > target + ROUNDING) {
            running.add(phase);
        }
        if (Phases.fills(phase.getKind())) {
            // An empty store can hold a fill back for all of its duration.
            boolean sure = phase.getDuration() == null
                    || Plants.all((Plant) reactor.eContainer(), StorageTank.class).isEmpty();
            low = sure ? Math.clamp(target, low, low + Math.max(0, reach)) : low;
            high = Math.clamp(target, high, high + Math.max(0, reach));
        } else {
            double kept = 1 - Objects.requireNonNullElse(phase.getShare(), 100.0) / 100;
            DoubleUnaryOperator drawn =
                    level -> Math.min(level, Math.max(target, Math.max(level - reach, level * kept)));
            low = drawn.applyAsDouble(low);
            high = wastesToAnAge(phase) ? high : drawn.applyAsDouble(high);
        }
    }

    private double target(Phase phase) {
        return Objects.requireNonNullElse(phase.getLevel(),
                Phases.fills(phase.getKind()) ? 100 : Phases.lowestLevel(reactor));
    }

    private void check(Phase phase, boolean levelPassed) {
        boolean fills = Phases.fills(phase.getKind());
        boolean isBrief = isZero(phase.getDuration()) && (!new CycleTraits(reactor).hasStormCycle()
                || phase.getStormDuration() == null || isZero(phase.getStormDuration()));
        if (isBrief || Phases.draws(phase.getKind()) && isZero(phase.getShare())) {
            String field = isBrief ? "duration" : "share";
            warn(phase, field, "it never runs, because its " + field + " is 0. Raise that, or remove the phase.");
        } else if (Phases.movesWater(phase.getKind()) && Phases.flow(phase) == 0
                && !(fills && reactor.getIntake() == Intake.ARRIVING)) {
            warn(phase, "flow", "it moves no water, because its flow is 0. Give it a flow, or another kind.");
        } else if (Phases.movesWater(phase.getKind()) && levelPassed) {
            warn(phase, "level", "it never runs, because the reactor is already at " + Numbers.format(target(phase))
                    + " % or " + (fills ? "above" : "below") + " whenever it begins. "
                    + (fills ? "Raise its level, or fill less" : "Lower its level, or fill more") + " before it.");
        }
    }

    private void checkSludgeAges() {
        List<Phase> wasting = reactor.getPhases().stream().filter(IdlePhaseCheck::wastesToAnAge).toList();
        wasting.stream().filter(phase -> !phase.getSludgeAge().equals(wasting.getFirst().getSludgeAge())).findFirst()
                .ifPresent(phase -> warn(phase, "sludgeAge", "its sludgeAge is " + Numbers.format(phase.getSludgeAge())
                        + " d, but that of \"" + Labels.name(wasting.getFirst()) + "\" is "
                        + Numbers.format(wasting.getFirst().getSludgeAge())
                        + " d. A reactor has one sludge age, so neither is kept. Give both the same."));
    }

    private static boolean wastesToAnAge(Phase phase) {
        return phase.getKind() == PhaseKind.WASTE && phase.getSludgeAge() != null;
    }

    private static boolean isZero(Double value) {
        return value != null && value == 0;
    }

    private void warn(Phase phase, String field, String text) {
        problems.add(Problem.warning(phase, field, text));
    }
}

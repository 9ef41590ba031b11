package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.model.BatchReactor;
import org.floc.model.FlocFactory;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.flow.Phases;

/** Changes the phases of a reactor. A reaction phase is an aerated phase and a mixed one, with or without a fill. */
final class PhaseLayout {
    private PhaseLayout() {
    }

    /** A copy that may be changed. EMF makes lists as they are first read, so even reading is for one thread. */
    static BatchReactor copy(BatchReactor reactor) {
        synchronized (reactor) {
            return EcoreUtil.copy(reactor);
        }
    }

    static List<Phase> phases(BatchReactor reactor, PhaseKind kind) {
        return reactor.getPhases().stream().filter(phase -> phase.getKind() == kind).toList();
    }

    static double setPoint(BatchReactor reactor, Phase phase) {
        return Objects.requireNonNullElse(phase.getOxygenSetPoint(), reactor.getOxygenSetPoint());
    }

    /** Gives an aerated or mixed phase another duration, in which it doses as much as before. */
    static void resize(Phase phase, double hours) {
        double factor = hours > 0 ? phase.getDuration() / hours : 0;
        phase.setCarbonDose(factor * phase.getCarbonDose());
        phase.setMetalDose(factor * phase.getMetalDose());
        phase.setDuration(hours);
    }

    /**
     * Puts so many reaction phases, of an hour aerated and an hour mixed, in place of all that stirs. They end on the
     * kind that the reactor's own end on, and the last of each kind doses what that kind did. If the reactor fills in
     * steps to given levels, each has a fill: the first to the reactor's own first level, and the rest by equal steps.
     *
     * @param count at least 1. A fraction gives one more, with that share of a step of filling
     */
    static void rebuild(BatchReactor reactor, double count) {
        List<Phase> own = reactor.getPhases().stream().filter(phase -> Phases.stirs(phase.getKind())).toList();
        List<Phase> fills = own.stream().filter(phase -> Phases.fills(phase.getKind())).toList();
        boolean stepped = fills.size() > 1 && fills.stream().allMatch(fill -> fill.getLevel() != null);
        List<PhaseKind> order = own.getLast().getKind() == PhaseKind.AERATE
                ? List.of(PhaseKind.MIX, PhaseKind.AERATE) : List.of(PhaseKind.AERATE, PhaseKind.MIX);
        List<Phase> made = new ArrayList<>(stepped ? List.of() : fills);
        for (int number = 1; number < count + 1; number++) {
            if (stepped) {
                made.add(fill(fills, number, count));
            }
            for (PhaseKind kind : order) {
                made.add(reaction(kind, number, number >= count ? phases(reactor, kind) : List.of()));
            }
        }
        int place = reactor.getPhases().indexOf(own.getFirst());
        reactor.getPhases().removeAll(own);
        reactor.getPhases().addAll(place, made);
    }

    private static Phase fill(List<Phase> fills, int number, double count) {
        double top = fills.stream().mapToDouble(Phase::getLevel).max().orElseThrow();
        double rest = (top - fills.getFirst().getLevel()) * Math.min(1, count - 1);
        Phase fill = EcoreUtil.copy(fills.get(Math.min(number, fills.size()) - 1));
        fill.setName("fill" + number);
        fill.setLevel(number >= count ? top : top - rest * (count - number) / (count - 1));
        return fill;
    }

    private static Phase reaction(PhaseKind kind, int number, List<Phase> dosing) {
        Phase phase = FlocFactory.eINSTANCE.createPhase();
        phase.setKind(kind);
        phase.setName(kind.getLiteral() + number);
        phase.setDuration(1.0);
        phase.setCarbonDose(dosing.stream().mapToDouble(each -> each.getCarbonDose() * each.getDuration()).sum());
        phase.setMetalDose(dosing.stream().mapToDouble(each -> each.getMetalDose() * each.getDuration()).sum());
        return phase;
    }
}

package org.floc.design;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.floc.data.Numbers;
import org.floc.model.EndKind;
import org.floc.model.EndOfPhase;
import org.floc.model.FlocFactory;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;

/**
 * Puts a cycle on a fixed clock. In a storm all its times shrink alike, so that the change can come at any moment
 * without costing a reactor its decant, or leaving the inflow without an open valve.
 *
 * @param reactors how many are in service
 */
record Clockwork(SiteCycle cycle, int reactors) {
    /** The length of the storm cycle, as a share of the usual one. */
    static final double STORM = 0.75;

    /** The hours by which the reactor with this number starts after the first. */
    double offset(int number) {
        return Numbers.rounded((number - 1) * cycle.turn() / reactors, 6);
    }

    /** For how many hours an alternating reactor fills. It is rounded up, so two valves are open rather than none. */
    double window() {
        return Numbers.rounded(SiteCycle.TICK * Math.ceil(cycle.turn() / reactors / SiteCycle.TICK - 1e-6), 4);
    }

    /** These phases, which then take the whole reaction time, with the valve open in the window. */
    List<Phase> reacting(List<Phase> phases) {
        double over = phases.stream().mapToDouble(Phase::getDuration).sum() - cycle.reaction();
        phases.getLast().setDuration(Numbers.rounded(phases.getLast().getDuration() - over, 4));
        if (cycle.kind() != SiteKind.ALTERNATING || reactors == 1) {
            return phases;
        }
        List<Phase> fitted = new ArrayList<>();
        double open = window();
        for (Phase phase : phases) {
            double filled = Math.clamp(open, 0, phase.getDuration());
            open -= filled;
            if (filled > SiteCycle.TICK / 2) {
                Phase fill = EcoreUtil.copy(phase);
                fill.setKind(phase.getKind() == PhaseKind.MIX ? PhaseKind.FILL : PhaseKind.AERATED_FILL);
                fill.setName(phase.getName() + "Fed");
                fill.setDuration(Numbers.rounded(filled, 4));
                fitted.add(fill);
            }
            if (phase.getDuration() - filled > SiteCycle.TICK / 2) {
                phase.setDuration(Numbers.rounded(phase.getDuration() - filled, 4));
                fitted.add(phase);
            }
        }
        return fitted;
    }

    /** Gives a whole cycle its times for a storm. An alternating reactor that is left alone never shuts its valve. */
    void finish(List<Phase> phases) {
        if (cycle.kind() == SiteKind.ALTERNATING && reactors == 1) {
            EndOfPhase end = FlocFactory.eINSTANCE.createEndOfPhase();
            end.setKind(EndKind.CYCLE_CLOCK);
            end.setTime(cycle.turn());
            SiteCycle.add(phases, PhaseKind.IDLE, "rest").getEnds().add(end);
            phases.forEach(phase -> phase.setFill(true));
        }
        phases.stream().filter(phase -> phase.getDuration() != null)
                .forEach(phase -> phase.setStormDuration(Numbers.rounded(STORM * phase.getDuration(), 6)));
    }
}

package org.floc.model.flow;

import java.util.List;
import java.util.Objects;

import org.floc.model.BatchReactor;
import org.floc.model.FlocFactory;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Settling;

/** What the kinds of phase preset for water and air. All that a phase does is its {@link PhaseActivity}. */
public final class Phases {
    private Phases() {
    }

    public static boolean fills(PhaseKind kind) {
        return kind == PhaseKind.FILL || kind == PhaseKind.AERATED_FILL;
    }

    public static boolean draws(PhaseKind kind) {
        return kind == PhaseKind.DECANT || kind == PhaseKind.WASTE;
    }

    public static boolean movesWater(PhaseKind kind) {
        return fills(kind) || draws(kind);
    }

    public static boolean aerates(PhaseKind kind) {
        return kind == PhaseKind.AERATE || kind == PhaseKind.AERATED_FILL;
    }

    /** Whether mixers or air keep the sludge in suspension. */
    public static boolean stirs(PhaseKind kind) {
        return fills(kind) || kind == PhaseKind.AERATE || kind == PhaseKind.MIX;
    }

    /** Whether sludge is left to sink during a phase of a cycle. A draw straight after stirring takes mixed liquor. */
    public static boolean settles(List<Phase> cycle, int index) {
        Phase phase = cycle.get(index);
        return draws(phase.getKind()) ? isSettled(cycle, index) : !PhaseActivity.of(phase).stirs();
    }

    /** The level, in per cent, below which nothing can be drawn. */
    public static double lowestLevel(BatchReactor reactor) {
        return reactor.getSettling() == Settling.LAYERED ? reactor.getBottomLayer() + 5 : 1;
    }

    /** The flow in or out that the kind of a phase stands for, in m³/d. */
    public static double flow(Phase phase) {
        BatchReactor reactor = (BatchReactor) phase.eContainer();
        return switch (phase.getKind()) {
            case FILL, AERATED_FILL -> Objects.requireNonNullElse(phase.getFlow(), reactor.getFillFlow());
            case DECANT -> Objects.requireNonNullElse(phase.getFlow(), reactor.getDecantFlow());
            case WASTE -> Objects.requireNonNullElse(phase.getFlow(), reactor.getWasteFlow());
            default -> 0;
        };
    }

    /** Whether, going back around the cycle from a phase, a settling phase comes before any that stirs. */
    public static boolean isSettled(List<Phase> cycle, int index) {
        for (int back = 0; back < cycle.size(); back++) {
            PhaseActivity activity = PhaseActivity.of(cycle.get(Math.floorMod(index - back, cycle.size())));
            if (activity.settles() || activity.stirs()) {
                return activity.settles();
            }
        }
        return false;
    }

    /** A phase that can end. Those of a new reactor exchange 30 % in about eight hours, at a sludge age of 16 days. */
    public static Phase usual(PhaseKind kind) {
        Phase phase = FlocFactory.eINSTANCE.createPhase();
        phase.setKind(kind);
        switch (kind) {
            case FILL, AERATED_FILL -> phase.setLevel(100.0);
            case DECANT -> phase.setLevel(70.0);
            case WASTE -> phase.setShare(2.0);
            case AERATE -> phase.setDuration(3.5);
            case MIX, SETTLE -> phase.setDuration(1.0);
            case IDLE -> phase.setDuration(0.5);
        }
        return phase;
    }
}

package org.floc.model.flow;

import java.util.Objects;

import org.floc.model.BatchReactor;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;

/**
 * What a cycle comes to when it repeats and no store holds its flows back. Waiting for a store and wasting to a sludge
 * age, which only a simulation can tell, count as nothing.
 *
 * @param volume the water that it takes in, in m³
 */
public record CycleOutline(double hours, double volume) {
    /** Throws an {@link org.floc.data.InputException} if the cycle is {@link CycleTraits#beyondPresets}. */
    public static CycleOutline of(BatchReactor reactor) {
        new CycleTraits(reactor).requirePresets("this study");
        double level = reactor.getInitialLevel();
        CycleOutline outline = null;
        // The first pass only finds the level that the cycle ends on.
        for (int pass = 0; pass < 2; pass++) {
            double hours = 0;
            double filled = 0;
            for (Phase phase : reactor.getPhases()) {
                double rate = Phases.flow(phase) / 24 * 100 / reactor.getVolume();
                double longest = Objects.requireNonNullElse(phase.getDuration(), Double.POSITIVE_INFINITY);
                double lasts = rate > 0 ? Math.min(longest, way(reactor, phase, level) / rate)
                        : waits(phase) || Double.isInfinite(longest) ? 0 : longest;
                hours += lasts;
                filled += Phases.fills(phase.getKind()) ? rate * lasts : 0;
                level += (Phases.fills(phase.getKind()) ? rate : -rate) * lasts;
            }
            outline = new CycleOutline(hours, filled / 100 * reactor.getVolume());
        }
        return outline;
    }

    /** Whether the phase waits for a store to fill. */
    public static boolean waits(Phase phase) {
        return phase.getKind() == PhaseKind.IDLE && phase.getStoreLevel() != null;
    }

    /** How far a phase may move the level, in per cent. */
    private static double way(BatchReactor reactor, Phase phase, double level) {
        if (Phases.fills(phase.getKind())) {
            return Math.max(0, Objects.requireNonNullElse(phase.getLevel(), 100.0) - level);
        }
        if (phase.getKind() == PhaseKind.WASTE && phase.getSludgeAge() != null) {
            return 0;
        }
        double way = level - Objects.requireNonNullElse(phase.getLevel(), Phases.lowestLevel(reactor));
        return Math.max(0, phase.getShare() == null ? way : Math.min(way, level * phase.getShare() / 100));
    }
}

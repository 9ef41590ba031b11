package org.floc.ui.editor.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.floc.model.BatchReactor;
import org.floc.model.Phase;
import org.floc.model.flow.Phases;

/**
 * How a cycle runs once it repeats, if the reactor gets and loses water as it asks. A run can differ: a store may be
 * empty, and a controller may end a phase early.
 */
public record CyclePlan(List<Stage> stages) {
    /** A phase from its start, for its hours, with the levels in % before and after. One that cannot end takes none. */
    public record Stage(Phase phase, double start, double hours, double from, double to) {
    }

    private static final int MOST_ROUNDS = 200;

    public static CyclePlan of(BatchReactor reactor) {
        List<Stage> stages = round(reactor, Math.clamp(reactor.getInitialLevel(), 0, 100));
        for (int i = 0; i < MOST_ROUNDS && !stages.isEmpty()
                && Math.abs(stages.getLast().to - stages.getFirst().from) > 1e-9; i++) {
            stages = round(reactor, stages.getLast().to);
        }
        return new CyclePlan(stages);
    }

    private static List<Stage> round(BatchReactor reactor, double initial) {
        List<Stage> stages = new ArrayList<>();
        double level = initial;
        double time = 0;
        for (Phase phase : reactor.getPhases()) {
            double percentPerHour = reactor.getVolume() > 0 ? Phases.flow(phase) / 24 / reactor.getVolume() * 100 : 0;
            double hours = Objects.requireNonNullElse(phase.getDuration(), Double.POSITIVE_INFINITY);
            double sign = Phases.fills(phase.getKind()) ? 1 : -1;
            double room = percentPerHour > 0 ? Math.max(0, sign * (goal(phase, level) - level)) : 0;
            if (percentPerHour > 0) {
                hours = Math.min(hours, room / percentPerHour);
            }
            hours = Double.isFinite(hours) ? Math.max(0, hours) : 0;
            stages.add(new Stage(phase, time, hours, level, level
                    + sign * Math.min(room, Math.abs(hours * percentPerHour))));
            level = stages.getLast().to;
            time += hours;
        }
        return stages;
    }

    private static double goal(Phase phase, double level) {
        if (Phases.fills(phase.getKind())) {
            return Math.min(100, Objects.requireNonNullElse(phase.getLevel(), 100.0));
        }
        return Math.max(Objects.requireNonNullElse(phase.getLevel(), 0.0),
                phase.getShare() == null ? 0 : Math.max(0, level * (1 - phase.getShare() / 100)));
    }

    public double hours() {
        return stages.stream().mapToDouble(Stage::hours).sum();
    }

    /** The share of the full volume that is filled in one cycle, in %. */
    public double exchange() {
        return stages.stream().mapToDouble(stage -> Math.max(0, stage.to - stage.from)).sum();
    }
}

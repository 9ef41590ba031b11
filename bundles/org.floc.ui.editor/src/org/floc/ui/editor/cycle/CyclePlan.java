package org.floc.ui.editor.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.floc.model.BatchReactor;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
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
        List<Stage> stages = round(reactor, Math.clamp(reactor.getInitialLevel(), 0, 100), 0);
        for (int i = 0; i < MOST_ROUNDS && !stages.isEmpty()
                && (i == 0 || Math.abs(stages.getLast().to - stages.getFirst().from) > 1e-9); i++) {
            stages = round(reactor, stages.getLast().to, new CyclePlan(stages).hours());
        }
        return new CyclePlan(stages);
    }

    private static List<Stage> round(BatchReactor reactor, double initial, double cycleHours) {
        List<Stage> stages = new ArrayList<>();
        double level = initial;
        double time = 0;
        for (Phase phase : reactor.getPhases()) {
            double percentPerHour = reactor.getVolume() > 0 ? Phases.flow(phase) / 24 / reactor.getVolume() * 100 : 0;
            double hours = Objects.requireNonNullElse(phase.getDuration(), Double.POSITIVE_INFINITY);
            double sign = Phases.fills(phase.getKind()) ? 1 : -1;
            double room = percentPerHour > 0 ? Math.max(0, sign * (goal(phase, level, cycleHours) - level)) : 0;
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

    private static double goal(Phase phase, double level, double cycleHours) {
        if (Phases.fills(phase.getKind())) {
            return Math.min(100, Objects.requireNonNullElse(phase.getLevel(), 100.0));
        }
        double share = Objects.requireNonNullElse(phase.getShare(), 100.0) / 100;
        if (phase.getKind() == PhaseKind.WASTE && phase.getSludgeAge() != null && phase.getSludgeAge() > 0) {
            // As if the waste were as thick as the mixed contents.
            share = Math.min(share, cycleHours / 24 / phase.getSludgeAge());
        }
        return Math.max(level * (1 - share), Objects.requireNonNullElse(phase.getLevel(),
                Phases.lowestLevel((BatchReactor) phase.eContainer())));
    }

    public double hours() {
        return stages.stream().mapToDouble(Stage::hours).sum();
    }

    /** The share of the full volume that is filled in one cycle, in %. */
    public double exchange() {
        return stages.stream().mapToDouble(stage -> Math.max(0, stage.to - stage.from)).sum();
    }
}

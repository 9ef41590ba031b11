package org.floc.ui.editor.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.floc.model.BatchReactor;
import org.floc.model.EndKind;
import org.floc.model.EndOfPhase;
import org.floc.model.Influent;
import org.floc.model.Intake;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;
import org.floc.model.Plant;
import org.floc.model.Supply;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Distribution;
import org.floc.model.flow.PhaseActivity;
import org.floc.model.flow.Phases;
import org.floc.model.flow.Wiring;

/**
 * How a cycle runs once it repeats, if the reactor gets and loses water as it asks. One that takes what arrives gets
 * its share of the influents' mean flow. A run can differ: a store may be empty, a sensor or a controller may end a
 * phase early, and what leaves as liquor or comes in at the side is not counted.
 *
 * @param hours with the rest that a clock adds after the last phase
 * @param exchange the share of the full volume that is filled in one cycle, in %
 * @param last the level after that rest
 */
public record CyclePlan(List<Stage> stages, double hours, double exchange, double last) {
    static final CyclePlan NONE = new CyclePlan(List.of(), 0, 0, 0);
    private static final int MOST_ROUNDS = 200;

    /** A phase from its start, for its hours, with the levels in % before and after. One that cannot end takes none. */
    public record Stage(Phase phase, double start, double hours, double from, double to) {
    }

    public static CyclePlan of(BatchReactor reactor) {
        Rounds rounds = Rounds.of(reactor);
        CyclePlan plan = rounds.from(Math.clamp(reactor.getInitialLevel(), 0, 100), 0);
        for (int i = 0; i < MOST_ROUNDS && !plan.stages.isEmpty()
                && (i == 0 || Math.abs(plan.last - plan.stages.getFirst().from) > 1e-9); i++) {
            plan = rounds.from(plan.last, plan.hours);
        }
        return plan;
    }

    /** Flows are in m³/d: {@code always} arrives at all times, and {@code whileFilling} in the phases that fill. */
    private record Rounds(BatchReactor reactor, double always, double whileFilling) {
        static Rounds of(BatchReactor reactor) {
            if (reactor.getIntake() == Intake.DRAWN || !(reactor.eContainer() instanceof Plant plant)) {
                return new Rounds(reactor, 0, reactor.getFillFlow());
            }
            double flow = Plants.all(plant, Influent.class).stream().filter(each -> each.getSupply() == Supply.FIXED)
                    .mapToDouble(Influent::getFlow).sum();
            return new Distribution(new Wiring(plant)).feeding(reactor).isEmpty()
                    ? new Rounds(reactor, flow / Plants.all(plant, BatchReactor.class).size(), 0)
                    : new Rounds(reactor, 0, flow);
        }

        /** In per cent an hour. */
        private double pace(double flow) {
            return reactor.getVolume() > 0 ? Math.max(0, flow) / 24 / reactor.getVolume() * 100 : 0;
        }

        private double inflow(Phase phase) {
            return pace(Phases.fills(phase.getKind()) && reactor.getIntake() == Intake.DRAWN ? Phases.flow(phase)
                    : always + (PhaseActivity.of(phase).fills() ? whileFilling : 0));
        }

        private double outflow(Phase phase) {
            PhaseKind kind = phase.getKind();
            return pace((Phases.draws(kind) ? Phases.flow(phase) : 0)
                    + (phase.isDecant() && kind != PhaseKind.DECANT ? reactor.getDecantFlow() : 0)
                    + (phase.isWaste() && kind != PhaseKind.WASTE ? reactor.getWasteFlow() : 0));
        }

        CyclePlan from(double initial, double cycleHours) {
            double period = Objects.requireNonNullElse(reactor.getCycleTime(), Double.POSITIVE_INFINITY);
            List<Stage> stages = new ArrayList<>();
            double level = initial;
            double time = 0;
            double filled = 0;
            for (Phase phase : reactor.getPhases()) {
                double rise = inflow(phase) - outflow(phase);
                double hours = Math.min(period - time, Math.min(timed(phase, time, level, cycleHours),
                        byLevel(phase, level, rise)));
                hours = Double.isFinite(hours) ? Math.max(0, hours) : 0;
                stages.add(new Stage(phase, time, hours, level, Math.clamp(level + rise * hours, 0, 100)));
                filled += inflow(phase) * hours;
                level = stages.getLast().to;
                time += hours;
            }
            double rest = Double.isFinite(period) ? Math.max(0, period - time) : 0;
            return new CyclePlan(stages, time + rest, filled + pace(always) * rest,
                    Math.min(100, level + pace(always) * rest));
        }

        /** The hours after which a time, a turn, or the volume that it is to draw ends a phase. */
        private double timed(Phase phase, double start, double level, double cycleHours) {
            double hours = Objects.requireNonNullElse(phase.getDuration(), Double.POSITIVE_INFINITY);
            double share = Objects.requireNonNullElse(phase.getShare(), Double.POSITIVE_INFINITY) / 100;
            if (phase.getKind() == PhaseKind.WASTE && phase.getSludgeAge() != null && phase.getSludgeAge() > 0) {
                // As if the waste were as thick as the mixed contents.
                share = Math.min(share, cycleHours / 24 / phase.getSludgeAge());
            }
            if (Phases.draws(phase.getKind()) && pace(Phases.flow(phase)) > 0 && Double.isFinite(share)) {
                hours = Math.min(hours, level * share / pace(Phases.flow(phase)));
            }
            for (EndOfPhase end : phase.getEnds()) {
                if (end.getKind() == EndKind.CYCLE_CLOCK || end.getKind() == EndKind.TURN) {
                    hours = Math.min(hours,
                            Math.max(end.getAfter(), end.getKind() == EndKind.TURN ? 0 : end.getTime() - start));
                }
            }
            return hours;
        }

        private double byLevel(Phase phase, double level, double rise) {
            boolean fills = Phases.fills(phase.getKind());
            double hours = outflow(phase) > 0 ? until(Phases.lowestLevel(reactor) - level, rise, -1)
                    : fills && rise > 0 ? until(100 - level, rise, 1) : Double.POSITIVE_INFINITY;
            if (Phases.movesWater(phase.getKind()) && phase.getLevel() != null && rise != 0) {
                hours = Math.min(hours, until(phase.getLevel() - level, rise, fills ? 1 : -1));
            }
            for (EndOfPhase end : phase.getEnds()) {
                if (end.getKind() == EndKind.LEVEL_ABOVE || end.getKind() == EndKind.LEVEL_BELOW) {
                    hours = Math.min(hours, Math.max(end.getAfter(),
                            until(end.getLevel() - level, rise, end.getKind() == EndKind.LEVEL_ABOVE ? 1 : -1)));
                }
            }
            return hours;
        }

        /** The hours until the level has moved by a gap, in a direction of 1 or −1. */
        private static double until(double gap, double rise, int direction) {
            return direction * gap <= 0 ? 0 : direction * rise > 0 ? gap / rise : Double.POSITIVE_INFINITY;
        }
    }
}

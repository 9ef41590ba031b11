package org.floc.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.engine.Judgement;
import org.floc.engine.SimulationException;

/**
 * Changes a design until its sludge lacks nothing and it keeps its targets at the periodic state. A lack of alkalinity
 * or of phosphate is treated first. Then come the cycle, the volume and doses, each only when those before it help no
 * more. In the end, what has proved to be more than enough is taken back.
 */
final class DesignSearch {
    private static final int MOST_ROUNDS = 30;
    private static final int MOST_DETOURS = 3;
    /** The share of an excess of phosphorus that a detour may count on iron to take away. */
    private static final double PRECIPITABLE = 0.7;
    /** A change of the biology must take this share of the excess that it is aimed at, and a dose a fifth of that. */
    private static final double WORTHWHILE = 0.15;
    private static final List<Remedy> TRIMMED = List.of(Remedy.OLDER, Remedy.ROOMIER, Remedy.CARBON, Remedy.METAL,
            Remedy.PHOSPHATE, Remedy.ALKALI);

    final Worksheet sheet = new Worksheet();

    private final BiFunction<Remedies, Optional<Periodic>, TriedDesign> simulator;
    private final Remedies start;
    private final Map<Remedies, Optional<TriedDesign>> trials = new HashMap<>();
    private final Set<Remedies> taken = new HashSet<>();
    private final Map<Remedy, String> causes = new EnumMap<>(Remedy.class);
    private final Map<String, Double> ceilings = new HashMap<>();
    private TriedDesign best;

    private record Outcome(DesignChange change, TriedDesign trial) {
    }

    /** @param simulator gives the trial of some remedies, from the state of a like design if there is one */
    DesignSearch(String topic, Remedies start, BiFunction<Remedies, Optional<Periodic>, TriedDesign> simulator) {
        this.simulator = simulator;
        this.start = start;
        sheet.topic(topic);
        take("As sized", "", simulator.apply(start, Optional.empty()));
        run();
    }

    /**
     * Lowers the target for each limit that a run of the whole plant breaks although the best design keeps its target,
     * in the ratio by which it is broken. It then searches on, and returns whether that has changed the design.
     */
    boolean allowFor(Result run) {
        Remedies before = best.remedies();
        for (Judgement.Verdict limit : run.limits()) {
            double mean = best.state().effluent(limit.quantity());
            if (!limit.isMet() && mean <= best.targets().get(limit.quantity())) {
                double share = limit.form().isLeast() ? (100 - limit.limit()) / (100 - limit.value())
                        : limit.limit() / limit.value();
                ceilings.merge(limit.quantity(), sheet.put("Lower target for " + limit.quantity(), share * mean, "g/m3",
                        "With {} at the periodic state, the whole plant has {} for {} in the study {}, against {}",
                        mean, limit.value(), limit.label(), run.provenance().study(), limit.limit()), Math::min);
            }
        }
        TriedDesign stricter = best.under(ceilings);
        if (!stricter.targets().equals(best.targets())) {
            best = stricter;
            run();
        }
        return !best.remedies().equals(before);
    }

    private void run() {
        rounds(true);
        TriedDesign nearest = best;
        Map<Remedy, String> itsCauses = Map.copyOf(causes);
        for (int detour = 0; detour < MOST_DETOURS && take(detour()); detour++) {
            rounds(true);
            if (best.shortfall() < nearest.shortfall()) {
                nearest = best;
                itsCauses = Map.copyOf(causes);
            }
        }
        if (nearest != best) {
            causes.putAll(itsCauses);
            take("Back to the nearest", "", nearest);
        }
        // A limit on phosphorus can be so low that nothing keeps it and leaves the nitrifiers all they want.
        rounds(false);
        TRIMMED.forEach(this::trim);
    }

    /** Of the changes that halve their own excess at a cost in another, which may then be mended, the cheapest. */
    private Optional<Outcome> detour() {
        var changes = new Treatments(best);
        return Stream.of(changes.cycle(), changes.volume(), changes.doses(), changes.thinner()).flatMap(List::stream)
                .flatMap(change -> outcome(change).stream())
                .filter(each -> each.trial.shortfall(each.change.against()) < best.shortfall(each.change.against()) / 2)
                .min(Comparator.comparingDouble(
                        each -> each.trial.shortfall() - PRECIPITABLE * each.trial.shortfall("TP")));
    }

    TriedDesign best() {
        return best;
    }

    /** What a remedy was first taken to treat, as a clause; empty if this search has not changed it. */
    Optional<String> cause(Remedy remedy) {
        return Optional.ofNullable(causes.get(remedy)).filter(any -> best.remedies().of(remedy) != start.of(remedy));
    }

    private void rounds(boolean sparesNitrifiers) {
        int round = 0;
        while (round < MOST_ROUNDS && step(sparesNitrifiers)) {
            round++;
        }
    }

    /** Returns whether it has changed anything. */
    private boolean step(boolean sparesNitrifiers) {
        var changes = new Treatments(best);
        double starvation = best.diagnosis().starvation();
        Predicate<TriedDesign> allowed = trial -> !sparesNitrifiers || trial.diagnosis().starvation() <= starvation;
        return best.diagnosis().isSour() && take(outcome(changes.alkali()))
                || sparesNitrifiers && starvation > 0 && take(cure(changes.phosphate()))
                || best.diagnosis().hasLostNitrifiers() && take(rescue(changes.time()))
                || take(improve(changes.cycle(), allowed, WORTHWHILE))
                || take(improve(changes.moreAlkali(), allowed, WORTHWHILE))
                || take(improve(changes.volume(), allowed, WORTHWHILE))
                || take(improve(changes.doses(), allowed, WORTHWHILE / 5))
                || take(improve(changes.thinner(), allowed, WORTHWHILE))
                || take(improve(changes.together(), allowed, WORTHWHILE));
    }

    /** The first that ends the starvation and spoils nothing, or else the nearest to that. */
    private Optional<Outcome> cure(List<DesignChange> changes) {
        List<Outcome> outcomes = new ArrayList<>();
        for (DesignChange change : changes) {
            Optional<Outcome> outcome = outcome(change)
                    .filter(each -> each.trial.diagnosis().starvation() < best.diagnosis().starvation());
            if (outcome.filter(each -> each.trial.diagnosis().starvation() + harm(each.trial) == 0).isPresent()) {
                return outcome;
            }
            outcome.ifPresent(outcomes::add);
        }
        return outcomes.stream().min(Comparator.comparingDouble((Outcome each) -> each.trial.diagnosis().starvation())
                .thenComparingDouble(each -> harm(each.trial)));
    }

    /** The first that keeps lost nitrifiers at no cost, which is worth having even if the permit is met without. */
    private Optional<Outcome> rescue(List<DesignChange> changes) {
        return changes.stream().flatMap(change -> outcome(change).stream())
                .filter(each -> isAsGood(each.trial) && !each.trial.diagnosis().hasLostNitrifiers()
                        && each.trial.sizing().volume() <= best.sizing().volume()).findFirst();
    }

    private boolean isAsGood(TriedDesign other) {
        return other.shortfall() <= best.shortfall() && !other.diagnosis().isSour()
                && other.diagnosis().starvation() <= best.diagnosis().starvation()
                && (best.diagnosis().hasLostNitrifiers() || !other.diagnosis().hasLostNitrifiers());
    }

    /** The shortfall in all but ammonium. */
    private static double harm(TriedDesign trial) {
        return trial.shortfall() - trial.shortfall("S_NH");
    }

    /** The first that keeps every target, or else the one that helps most, if that is worth its while. */
    private Optional<Outcome> improve(List<DesignChange> changes, Predicate<TriedDesign> allowed, double share) {
        List<Outcome> outcomes = new ArrayList<>();
        for (DesignChange change : changes) {
            Optional<Outcome> outcome = outcome(change).filter(each -> allowed.test(each.trial)
                    && best.shortfall() - each.trial.shortfall() > share * best.shortfall(change.against()));
            if (outcome.filter(each -> each.trial.shortfall() == 0).isPresent()) {
                return outcome;
            }
            outcome.ifPresent(outcomes::add);
        }
        return outcomes.stream().min(Comparator.comparingDouble(each -> each.trial.shortfall()));
    }

    /** A later change can have made an earlier one needless, wholly or in part. */
    private void trim(Remedy remedy) {
        double added = best.remedies().of(remedy) - start.of(remedy);
        if (added <= 0) {
            return;
        }
        for (double kept : new double[] {0, 0.5, 0.75}) {
            Optional<TriedDesign> leaner = trial(best.remedies().with(remedy, start.of(remedy) + kept * added))
                    .filter(this::isAsGood);
            if (leaner.isPresent()) {
                take("Taken back", WorkedLine.fill("{} % of {} is not needed. ", 100 * (1 - kept), remedy.words),
                        leaner.get());
                return;
            }
        }
    }

    private Optional<Outcome> outcome(DesignChange change) {
        return taken.contains(change.remedies()) ? Optional.empty()
                : trial(change.remedies()).map(trial -> new Outcome(change, trial));
    }

    private Optional<TriedDesign> trial(Remedies remedies) {
        return trials.computeIfAbsent(remedies, any -> {
            try {
                return Optional.of(simulator.apply(remedies, Optional.of(best.state())));
            } catch (SimulationException e) {
                sheet.put("Not taken", best.worst(), "%", "The simulation of a change failed: {}", e.getMessage());
                return Optional.empty();
            }
        }).map(trial -> trial.under(ceilings));
    }

    private boolean take(Optional<Outcome> outcome) {
        outcome.ifPresent(each -> {
            for (Remedy remedy : Remedy.values()) {
                if (Math.signum(each.trial.remedies().of(remedy) - start.of(remedy))
                        != Math.signum(best.remedies().of(remedy) - start.of(remedy))) {
                    causes.put(remedy, each.change.cause());
                }
            }
            take(each.change.name(), "Because " + each.change.cause() + ". ", each.trial);
        });
        return outcome.isPresent();
    }

    private void take(String change, String why, TriedDesign trial) {
        best = trial;
        taken.add(trial.remedies());
        trials.putIfAbsent(trial.remedies(), Optional.of(trial));
        sheet.put(change, trial.worst(), "%", "{}Of the tightest limit, with {} × {} m³ and a sludge age of {} d: {}",
                why, trial.sizing().treatment().reactors, trial.sizing().treatment().volume,
                trial.sizing().season().sludgeAge(), trial.describe());
    }
}

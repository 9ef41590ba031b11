package org.floc.solver.scheduling.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

import org.floc.data.Column;
import org.floc.data.TimeSeries;

/**
 * A schedule, evaluated with all that happens on the way.
 *
 * @param jobs the running ones, and then the timetable's, by their start
 * @param volume of the stores as one pool; it is linear between rows
 */
public record Course(Score score, List<Placed> jobs, List<Breach> breaches, TimeSeries volume) {
    public static Course of(Instance problem, List<Start> starts) {
        Log log = new Log();
        Score score = new Evaluator(problem, log).evaluate(JobTimetable.of(starts));
        return new Course(score, List.copyOf(log.jobs), log.breaches.stream()
                .sorted(Comparator.comparingDouble(Breach::start)).toList(), log.volume.build());
    }

    /** What an evaluation notes down. */
    static final class Log {
        /** Amounts of water add up; of fills and power the peak counts. */
        private static final Map<Breach.Rule, DoubleBinaryOperator> LASTING = Map.of(Breach.Rule.OVERFLOW, Double::sum,
                Breach.Rule.SHORTAGE, Double::sum, Breach.Rule.FILLS, Math::max, Breach.Rule.POWER, Math::max);
        /** A breach that returns within so many days is still the same. */
        private static final double PAUSE = 0.25;

        final List<Placed> jobs = new ArrayList<>();
        private final List<Breach> breaches = new ArrayList<>();
        private final TimeSeries.Builder volume = new TimeSeries.Builder(List.of(new Column("volume", "m3")));

        void volume(double day, double value) {
            volume.add(day, new double[] {value});
        }

        void broken(Breach breach) {
            Optional<Breach> before = breaches.reversed().stream().filter(each -> each.rule() == breach.rule())
                    .findFirst()
                    .filter(each -> LASTING.containsKey(each.rule()) && breach.start() < each.end() + PAUSE);
            before.ifPresent(breaches::remove);
            breaches.add(before.map(each -> new Breach(each.rule(), -1, each.start(), breach.end(),
                    LASTING.get(each.rule()).applyAsDouble(each.amount(), breach.amount()))).orElse(breach));
        }
    }
}

package org.floc.solver.analysis.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.api.batch.Outcome;
import org.floc.api.batch.VerdictTally;
import org.floc.api.result.Chart;
import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;

/** How often the runs break each limit of the permit, and the permit as a whole, of those that judge it. */
final class Breaches {
    private static final String WHOLE = "permit";
    /** The half width of a 95 % interval, in standard errors. */
    private static final double Z = 1.96;

    private final Map<String, Count> counts = new LinkedHashMap<>();
    private final VerdictTally tally = new VerdictTally("run", "runs");
    private int runs;
    private boolean anyOpen;

    private record Count(int broken, int judged) {
        Count plus(Count other) {
            return new Count(broken + other.broken, judged + other.judged);
        }

        double percent() {
            return 100.0 * broken / judged;
        }

        /** An end of Wilson's (1927) interval, which stays honest when no run, or every run, breaks a limit. */
        double end(int side) {
            double reach = Z * Math.sqrt((double) broken * (judged - broken) / judged + Z * Z / 4);
            return Math.clamp(100 * (broken + Z * Z / 2 + side * reach) / (judged + Z * Z), 0, 100);
        }
    }

    void add(Outcome outcome) {
        tally.add("Run " + ++runs, outcome);
        anyOpen |= outcome.failure().isEmpty() && outcome.verdict().status().isOpen();
        if (!outcome.limits().isEmpty()) {
            count(WHOLE, outcome.limits().stream().allMatch(Outcome.Limit::isMet));
            outcome.limits().forEach(limit -> count(limit.label(), limit.isMet()));
        }
    }

    private void count(String label, boolean met) {
        counts.merge(label, new Count(met ? 0 : 1, 1), Count::plus);
    }

    void addTo(Result.Builder result) {
        result.verdict(tally.verdict());
        if (counts.isEmpty()) {
            return;
        }
        if (anyOpen) {
            result.basis("The chances count only what is judged, so that of the whole permit may be higher.");
        }
        counts.forEach((label, count) -> result.metric(
                WHOLE.equals(label) ? Result.CHANCE_OF_BREACH : "chance." + label, count.percent(), "%"));
        List<String> labels = counts.keySet().stream().map(label -> WHOLE.equals(label) ? "any limit" : label).toList();
        List<Count> all = List.copyOf(counts.values());
        var table = new Table(List.of(new Column("limit", ""), new Column("chance", "%"), new Column("least", "%"),
                new Column("most", "%")), IntStream.range(0, all.size()).mapToObj(row -> List.<Object>of(
                        labels.get(row), all.get(row).percent(), all.get(row).end(-1), all.get(row).end(1))).toList());
        result.table("permit", table, List.of(new Chart.Bars("Chance of breaking the permit", new Column("chance", "%"),
                labels, List.of(new Chart.Bar("chance", all.stream().map(Count::percent).toList(), List.of())))));
    }
}

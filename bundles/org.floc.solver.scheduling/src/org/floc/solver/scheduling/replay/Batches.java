package org.floc.solver.scheduling.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.result.Verdict;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.engine.EffluentLimit;
import org.floc.engine.PhaseSpan;
import org.floc.solver.scheduling.problem.Placed;
import org.floc.solver.scheduling.reading.Site;

/**
 * What each job of a replay decanted, beside the permit's limits on concentrations.
 *
 * @param beyond how many of them were above a limit
 * @param longestDelay the most days by which one ended later than planned
 */
public record Batches(Table table, int beyond, double longestDelay) {
    /** The jobs are those that were replayed, by their start. */
    public static Batches of(ScheduleRun replay, List<String> reactors, List<Placed> jobs, Site site) {
        TimeSeries series = replay.recording().series();
        List<String> quantities = List.copyOf(site.limits().keySet());
        List<Column> columns = new ArrayList<>(List.of(new Column("reactor", ""), new Column("job", ""),
                new Column("start", "d"), new Column("end", "d"), new Column("delay", "min"),
                new Column("decanted", "m3")));
        quantities.forEach(quantity -> columns.add(new Column(quantity, "g/m3")));
        columns.add(new Column("permit", ""));
        Map<String, List<PhaseSpan>> left = new HashMap<>(
                replay.recording().phases().stream().collect(Collectors.groupingBy(PhaseSpan::reactor)));
        List<List<Object>> rows = new ArrayList<>();
        int beyond = 0;
        double longest = 0;
        for (Placed job : jobs) {
            String reactor = reactors.get(job.reactor());
            List<PhaseSpan> spans = take(left.getOrDefault(reactor, new ArrayList<>()));
            if (spans.isEmpty()) {
                continue;
            }
            double end = spans.getLast().end();
            Decant decant = new Decant(series, replay.taps().get(reactor), spans.getFirst().start(), end);
            List<Object> row = new ArrayList<>(List.of(reactor, job.type().name(), spans.getFirst().start(), end,
                    1440 * (end - job.end()), decant.volume()));
            row.addAll(Table.cells(quantities.stream().mapToDouble(decant::mean).toArray()));
            List<EffluentLimit> limits = site.limitsOn(end);
            List<EffluentLimit> judged = limits.stream().filter(limit -> decant.volume() > 0 && replay.judgement()
                    .unjudged().stream().noneMatch(open -> open.limit().equals(limit))).toList();
            List<String> above = judged.stream().filter(limit -> decant.mean(limit.quantity()) > limit.maximum())
                    .map(EffluentLimit::quantity).distinct().toList();
            row.add(above.isEmpty() ? standing(limits.size(), judged.size()).words()
                    : "above in " + String.join(", ", above));
            rows.add(row);
            beyond += above.isEmpty() ? 0 : 1;
            longest = Math.max(longest, end - job.end());
        }
        return new Batches(new Table(columns, rows), beyond, longest);
    }

    /** Of a batch that is above no limit. */
    private static Verdict.Status standing(int limits, int judged) {
        if (judged == 0) {
            return limits == 0 ? Verdict.Status.NOT_APPLICABLE : Verdict.Status.NOT_JUDGED;
        }
        return judged < limits ? Verdict.Status.PARTLY_JUDGED : Verdict.Status.MET;
    }

    /** Takes one cycle off a reactor's phases. It ends before a rest, or before its first phase comes again. */
    private static List<PhaseSpan> take(List<PhaseSpan> spans) {
        List<PhaseSpan> cycle = new ArrayList<>();
        while (!spans.isEmpty() && (cycle.isEmpty() || spans.getFirst().start() < cycle.getLast().end() + 1e-7
                && !spans.getFirst().phase().equals(cycle.getFirst().phase()))) {
            cycle.add(spans.removeFirst());
        }
        return cycle;
    }

    /** What passes an element between two days, by the trapezoidal rule. */
    private record Decant(TimeSeries series, String tap, double start, double end) {
        double volume() {
            return integral(row -> 1);
        }

        /** NaN if nothing passes. */
        double mean(String quantity) {
            int column = series.indexOf(tap + "." + quantity);
            return column < 0 ? Double.NaN : integral(row -> series.value(column, row)) / volume();
        }

        private double integral(IntToDoubleFunction weight) {
            int flow = series.indexOf(tap + ".flow");
            return IntStream.range(series.rowAt(start), series.rowAt(end + 1e-9)).mapToDouble(
                    row -> (series.time(row + 1) - series.time(row)) * (series.value(flow, row)
                            * weight.applyAsDouble(row) + series.value(flow, row + 1) * weight.applyAsDouble(row + 1)))
                    .sum() / 2;
        }
    }
}

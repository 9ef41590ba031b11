package org.floc.solver.analysis.measured;

import java.util.List;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;
import org.floc.data.TimeSeries;

/** Tells in a result how the readings were taken to be sampled. */
public final class SamplingReport {
    private static final Column LENGTH = new Column("sampleLength", "h");
    /** A guess matters if a grab and a composite differ by more than this share. */
    private static final double MATTERS = 0.1;

    private SamplingReport() {
    }

    /** Adds the table {@code sampling}, and each length as a metric. */
    public static void addTable(List<Sampling> samplings, Result.Builder result) {
        samplings.forEach(each -> result.metric(each.name() + "." + LENGTH.name(), 24 * each.length(), LENGTH.unit()));
        result.table("sampling", new Table(List.of(new Column("probe", ""), new Column("taken as", ""), LENGTH,
                new Column("time stamp", ""), new Column("chosen by", "")), samplings.stream()
                .map(each -> List.<Object>of(each.name(), each.kind().word(), 24 * each.length(),
                        each.isComposite() ? each.stamp().word() : "",
                        each.guess().isEmpty() ? "setting" : each.guess())).toList()));
    }

    /** Warns of each composite that is only a guess, if grab samples of this plant would show something else. */
    public static void doubtGuesses(Replay replay, PlantCase plant, Logbook log, Result.Builder result) {
        List<Sampling> guessed = log.samplings().stream()
                .filter(each -> each.isComposite() && !each.guess().isEmpty()).toList();
        if (guessed.isEmpty()) {
            return;
        }
        double[] days = log.readings().times();
        TimeSeries composites = replay.run(plant, log.operation(), guessed, days).readings();
        TimeSeries grabs = replay.run(plant, log.operation(),
                guessed.stream().map(each -> Sampling.grab(each.spot())).toList(), days).readings();
        for (Sampling each : guessed) {
            double[] read = log.readings().values(each.name());
            double[] composite = composites.values(each.name());
            double[] grab = grabs.values(each.name());
            int[] rows = IntStream.range(0, days.length)
                    .filter(row -> Double.isFinite(read[row] + composite[row] + grab[row])).toArray();
            double share = IntStream.of(rows).mapToDouble(row -> Math.abs(grab[row] - composite[row])).sum()
                    / IntStream.of(rows).mapToDouble(row -> Math.abs(composite[row])).sum();
            if (share > MATTERS && Double.isFinite(share)) {
                result.warn(each.name() + ": each reading is taken to be " + each.words() + ". A grab sample would "
                        + "differ from that by " + Numbers.format(Numbers.rounded(100 * share, 2)) + " %, so say how "
                        + "it was taken, in the setting sampling or samplingOf.");
            }
        }
    }
}

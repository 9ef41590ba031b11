package org.floc.solver.analysis.measured;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.data.Column;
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
    public static void addTable(List<SampleKind> samplings, Result.Builder result) {
        samplings.forEach(each -> result.metric(each.name() + "." + LENGTH.name(), 24 * each.length(), LENGTH.unit()));
        result.table("sampling", new Table(List.of(new Column("probe", ""), new Column("taken as", ""), LENGTH,
                new Column("time stamp", ""), new Column("chosen by", "")), samplings.stream()
                .map(each -> List.<Object>of(each.name(), each.kind().word(), 24 * each.length(),
                        each.isComposite() ? each.stamp().word() : "",
                        each.guess().isEmpty() ? "setting" : each.guess())).toList()));
    }

    /**
     * Warns of each composite that is only a guess, if in one of these plants grab samples would show something else,
     * and lie nearer to the readings.
     */
    public static void doubtGuesses(PeriodRun replay, List<PlantCase> plants, PlantLog log, Result.Builder result) {
        List<SampleKind> guessed = log.samplings().stream()
                .filter(each -> each.isComposite() && !each.guess().isEmpty()).toList();
        double[] days = log.readings().times();
        for (PlantCase plant : guessed.isEmpty() ? List.<PlantCase>of() : plants) {
            TimeSeries composites = replay.run(plant, log.operation(), guessed, days).readings();
            TimeSeries grabs = replay.run(plant, log.operation(),
                    guessed.stream().map(each -> SampleKind.grab(each.spot())).toList(), days).readings();
            guessed.stream().filter(each -> favoursGrabs(log.readings().values(each.name()),
                    composites.values(each.name()), grabs.values(each.name())))
                    .forEach(each -> result.warn(each.name() + ": each reading is taken to be " + each.words()
                            + ", but grab samples would differ from that, and could explain the readings too. Say "
                            + "how they were taken, in the setting sampling or samplingOf."));
        }
    }

    private static boolean favoursGrabs(double[] read, double[] composites, double[] grabs) {
        int[] rows = IntStream.range(0, read.length)
                .filter(row -> Double.isFinite(read[row] + composites[row] + grabs[row])).toArray();
        ToDoubleBiFunction<double[], double[]> distance = (one, other) -> IntStream.of(rows)
                .mapToDouble(row -> Math.abs(one[row] - other[row])).sum();
        return distance.applyAsDouble(grabs, read) < distance.applyAsDouble(composites, read)
                && distance.applyAsDouble(grabs, composites)
                        > MATTERS * distance.applyAsDouble(composites, new double[read.length]);
    }
}

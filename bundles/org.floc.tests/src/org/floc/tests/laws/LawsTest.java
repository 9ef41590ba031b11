package org.floc.tests.laws;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.data.Numbers;
import org.floc.engine.Metric;
import org.floc.model.FlocFactory;
import org.floc.model.Influent;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds generated plants to laws that need no reference. The variable {@code FLOC_PLANTS}, such as {@code 1-2000},
 * chooses other seeds than the few of every build. Those from 100000 on give plants that are fed all the time or in
 * turn.
 */
class LawsTest {
    private static final String SAME = "effluent\\.(?!flow).*|sludgeAge.*|MLSS|foodToMass|retentionTime|exchangeRatio"
            + "|oxygenUptakeRate|removal.*|energyPerM3";
    private static final String PROPORTIONAL = "effluent.flow|oxygen|energy|cost|EQI|overflow";
    /** Those that do not depend on where the ends of a long period fall within a cycle. */
    private static final String SETTLED = "effluent\\.(?!flow).*|sludgeAge|MLSS|oxygenUptakeRate";
    private static final double LONGEST_DAYS = 36_000;

    /** A store that fills over hundreds of cycles, and populations that take years to trade places or to die. */
    private static final long[] HARD = {126, 206, 316};

    @TempDir
    Path folder;

    static LongStream seeds() {
        String[] ends = Objects.requireNonNullElse(System.getenv("FLOC_PLANTS"), "1-12").split("-");
        LongStream chosen = LongStream.rangeClosed(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1]));
        return System.getenv("FLOC_PLANTS") == null ? LongStream.concat(LongStream.concat(chosen, LongStream.of(HARD)),
                LongStream.range(PlausiblePlant.ARRIVING, PlausiblePlant.ARRIVING + 4)) : chosen;
    }

    @ParameterizedTest(name = "plant {0}")
    @MethodSource("seeds")
    void theLawsHold(long seed) {
        PlausiblePlant plain = new PlausiblePlant(seed, PlausiblePlant.Form.PLAIN, folder);
        Result days = someDays(plain);
        assertAll(() -> outfallsShowOnlyWhatPassed(days), () -> restIsWhereALongRunEnds(plain),
                () -> assertAll(Stream.of(PlausiblePlant.Form.values()).skip(1)
                        .map(form -> () -> theFormChangesNothing(days, new PlausiblePlant(seed, form, folder), form))));
    }

    private static Result someDays(PlausiblePlant plant) {
        Influent sewer = Plants.all(plant.draft.plant(), Influent.class).getFirst();
        sewer.setWeather(FlocFactory.eINSTANCE.createWeather());
        Result result = plant.draft.run("dynamic", "study.days=1.5 study.tolerance=1e-4 study.interval=5");
        sewer.setWeather(null);
        Expect.balanced(result);
        return result;
    }

    private static void theFormChangesNothing(Result plain, PlausiblePlant other, PlausiblePlant.Form form) {
        Result result = someDays(other);
        assertEquals(List.of(), differences(plain, result, SAME, 1, 0.003), form::toString);
        assertEquals(List.of(), differences(plain, result, PROPORTIONAL, other.scale, 0.003), form::toString);
    }

    /** A population on the edge of washing out takes years to find its level, so the run grows until it agrees. */
    private static void restIsWhereALongRunEnds(PlausiblePlant plant) {
        Result rest = plant.draft.run(plant.isBatch ? "periodic" : "steady", "");
        Expect.balanced(rest);
        List<String> differences = List.of();
        for (double days = Math.ceil(8 * plant.sludgeAge); days < 4 * LONGEST_DAYS; days *= 4) {
            differences = differences(rest, plant.draft.run("dynamic", "study.tolerance=1e-4 study.interval=1e6 "
                    + "study.warmUpDays=" + Math.min(days, LONGEST_DAYS)
                    + (plant.isBatch ? " study.cycles=2" : " study.days=30")), SETTLED, 1, 0.01);
            if (differences.isEmpty()) {
                break;
            }
        }
        assertEquals(List.of(), differences, "at rest, and after a long run");
    }

    private static void outfallsShowOnlyWhatPassed(Result result) {
        double[] flows = Expect.probe(result, "river.flow");
        for (Metric metric : result.metrics()) {
            if (metric.key().matches("(effluent|mean\\.river|final\\.river)\\.(?!flow).*")) {
                double[] values = Expect.probe(result, "river" + metric.key().substring(metric.key().lastIndexOf('.')));
                DoubleSummaryStatistics passed = IntStream.range(0, flows.length).filter(row -> flows[row] > 0)
                        .mapToDouble(row -> values[row]).summaryStatistics();
                // The rows can miss the very top of a peak.
                double slack = 0.02 * (passed.getMax() - passed.getMin()) + 1e-3 * passed.getMax() + 1e-4;
                DoubleStream.concat(DoubleStream.of(metric.value()), Arrays.stream(values)).forEach(value -> assertTrue(
                        value >= passed.getMin() - slack && value <= passed.getMax() + slack,
                        () -> metric.key() + " shows " + value + ", but what passed was " + passed));
            }
        }
    }

    /** A trace may differ by the share of 1 g/m³. */
    private static List<String> differences(Result one, Result other, String keys, double factor, double share) {
        return Stream.concat(one.metrics().stream(), other.metrics().stream()).map(Metric::key).distinct()
                .filter(key -> key.matches(keys)).flatMap(key -> {
                    double expected = one.metric(key).orElse(Double.NaN);
                    double found = other.metric(key).orElse(Double.NaN) / factor;
                    double floor = key.matches("effluent.*|overflow") ? 1 : 0;
                    return Math.abs(expected - found) <= share * (Math.abs(expected) + floor) ? Stream.empty()
                            : Stream.of(key + " " + Numbers.format(expected) + " and " + Numbers.format(found));
                }).toList();
    }
}

package org.floc.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.engine.Metric;
import org.floc.engine.Monitor;
import org.floc.report.Report;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    private static final String BOTH = "study.start=initial study.parameters=kinetics.k: 0.1..10; tank.kla: 1..50 ";
    private static final String RATE = "study.start=initial study.search=none study.parameters=kinetics.k: 0.1..10 ";

    @TempDir
    Path folder;

    private Result fit(String overrides) {
        return Basin.draft(folder).run("calibrate", overrides);
    }

    /** Uneven times that start late, a fifth of the cells empty, and noise of different sizes; k = 3 and kLa = 12. */
    private String noisy(long seed) {
        Random random = new Random(seed);
        return Basin.log(folder, "time [d],tank.A,tank.S_O", random.doubles(60, 0.02, 0.8).sorted()
                .mapToObj(day -> new double[] {day,
                    random.nextInt(5) == 0 ? Double.NaN : Basin.tracer(3, day) + 2 * random.nextGaussian(),
                    random.nextInt(5) == 0 ? Double.NaN : Basin.oxygen(12, 0, day) + 0.05 * random.nextGaussian()}));
    }

    private String exact() {
        return Basin.log(folder, "time [d],tank.A", Basin.days(20, 0.05).mapToObj(
                day -> new double[] {day, Basin.tracer(3, day)}));
    }

    /** In margins. */
    private static double miss(Result result, String path, double truth) {
        return Math.abs(Expect.metric(result, "fitted." + path) - truth) / Expect.metric(result, "margin." + path);
    }

    @Test
    void intervalsHoldTheTruthAboutNineteenTimesInTwenty() {
        List<Result> fits = IntStream.range(0, 30).mapToObj(seed -> fit(noisy(seed) + BOTH + "study.search=none"))
                .toList();
        Map<String, Double> truth = Map.of("kinetics.k", 3.0, "tank.kla", 12.0);
        long held = fits.stream().flatMap(result -> truth.keySet().stream()
                .filter(path -> miss(result, path, truth.get(path)) <= 1)).count();
        // Three deviations of the binomial distribution below its mean of 57.
        assertTrue(held >= 52, held + " of 60");
        // Nor are they needlessly wide: a normal error is on average 0.41 of its 95 % margin.
        truth.forEach((path, value) -> assertEquals(0.41,
                fits.stream().mapToDouble(result -> miss(result, path, value)).average().orElseThrow(), 0.17));
    }

    @Test
    void theIntervalOfAMeanIsStudents() {
        // The tank shows 2/3 of the inlet. Eight readings of 60 ± 1 have s = √(8/7), and t(0.975, 7) is 2.3646.
        Result result = fit(Basin.log(folder, "time [d],tank.A", IntStream.rangeClosed(1, 8)
                .mapToObj(day -> new double[] {day, day % 2 == 0 ? 61 : 59}))
                + "study.parameters=inlet.A: 50..150 study.heldOut=0 study.tolerance=1e-7");
        Expect.near(90, result, "fitted.inlet.A", 1e-4);
        Expect.near(1.5 * 2.3646 / Math.sqrt(7), result, "margin.inlet.A", 1e-3);
        Expect.warns(result, "nothing tests its fit");
    }

    @Test
    void errorsThatResembleEachOtherWidenTheInterval() {
        // Four readings above and then four below have a lag-one correlation of 5/8.
        Result result = fit(Basin.log(folder, "time [d],tank.A", IntStream.rangeClosed(1, 8)
                .mapToObj(day -> new double[] {day, day > 4 ? 61 : 59}))
                + "study.parameters=inlet.A: 50..150 study.heldOut=0 study.tolerance=1e-7");
        Expect.near(1.5 * 2.3646 / Math.sqrt(7) * Math.sqrt(13.0 / 3), result, "margin.inlet.A", 5e-3);
    }

    @Test
    void datesChooseWhatIsFittedAndJudgedAndTheNaiveForecastStandsBeside() {
        // The tank shows 2/3 of the inlet. The first and the last reading must play no part.
        String log = Basin.text(folder, "date,tank.A\n2024-03-01 12:00,5\n2024-03-05 12:00,59\n2024-03-06 12:00,61\n"
                + "2024-03-07 12:00,63\n2024-03-08 12:00,65\n2024-03-09 12:00,5\n")
                + "study.parameters=inlet.A: 50..150 study.search=none study.fittedFrom=2024-03-02 ";
        Result result = fit(log + "study.judgedFrom=2024-03-07 study.judgedUntil=2024-03-08");
        Expect.near(90, result, "fitted.inlet.A", 1e-3);
        // Against 63 and 65, whose variance is 1, the model says 60 and the last fitted day 61.
        Expect.near(1 - (9 + 25) / 2.0, result, "R2.tank.A", 0.03);
        Expect.near(1 - (4 + 16) / 2.0, result, "naiveR2.tank.A", 1e-9);
        Expect.fails(InputException.class, () -> fit(log + "study.judgedFrom=2024-04-01"), "nothing to judge");
        Expect.fails(InputException.class, () -> fit(log + "study.judgedFrom=7.3.2024"), "judgedFrom", "no date");
    }

    @Test
    void theEndOfThePeriodTestsTheFitAndDoesNotMoveIt() {
        Result result = fit(Basin.log(folder, "time [d],tank.A", Stream.concat(
                Basin.days(10, 0.1).mapToObj(day -> new double[] {day, Basin.tracer(3, day)}),
                Stream.of(new double[] {9, 42}, new double[] {10, 46}))) + RATE);
        Expect.near(3, result, "fitted.kinetics.k", 1e-3);
        // The model stands at 40 by then.
        Expect.near(20, result, "MSE.tank.A", 0.01);
        assertEquals(1 - 20.0 / 4, Expect.metric(result, "R2.tank.A"), 0.05);
        Expect.near(100 * 8.0 / 88, result, "relativeError.tank.A", 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"swarm", "cooperative"})
    void swarmsAloneComeClose(String search) {
        Result result = fit(noisy(1) + BOTH + "study.steps=0 study.rounds=12 study.particles=8 study.search=" + search);
        Expect.near(3, result, "fitted.kinetics.k", 0.06);
        Expect.near(12, result, "fitted.tank.kla", 0.06);
    }

    @Test
    void threadsChangeNothing() {
        Request request = Request.of(Basin.draft(folder).toCase().withStudy("calibrate", Map.of()), "");
        Map<String, String> overrides = Draft.pairs(noisy(2) + BOTH + "study.rounds=3");
        List<List<Metric>> found = Stream.of(1, 3).map(threads -> StudyRunner.run(
                new Request(request.plant(), "", overrides, 5, threads), Monitor.NONE).metrics()).toList();
        assertEquals(found.getFirst(), found.getLast());
    }

    @Test
    void aCancelledFitLeavesItsBestValues() {
        List<Result> published = new ArrayList<>();
        Request request = Request.of(Basin.draft(folder).toCase().withStudy("calibrate", Map.of()), "")
                .with(Draft.pairs(noisy(2) + BOTH));
        assertThrows(CancellationException.class, () -> StudyRunner.run(request, new Monitor() {
            @Override
            public boolean isCancelled() {
                return !published.isEmpty();
            }
        }, published::add));
        assertEquals(Set.of("kinetics.k", "tank.kla"), published.getLast().changes().keySet());
    }

    @Test
    void parametersThatMakeUpForEachOtherAreNamed() {
        // Only the product of the rate and the volume shows in a steady state, and the air not at all.
        Result result = fit(Basin.log(folder, "time [d],tank.A", Basin.days(9, 1).mapToObj(
                day -> new double[] {day, 50 + Math.sin(5 * day)}))
                + "study.parameters=kinetics.k: 0.1..10; tank.volume: 500..2000; tank.kla: 1..50 study.search=none");
        Expect.warns(result, "cannot tell these parameters apart: kinetics.k, tank.volume.");
        Expect.warns(result, "next to nothing about tank.kla:");
        Expect.near(2000 / Expect.metric(result, "fitted.kinetics.k"), result, "fitted.tank.volume", 0.02);
        assertEquals(List.of(), fit(noisy(1) + BOTH + "study.search=none").warnings().stream()
                .filter(warning -> warning.startsWith("The ")).toList());
    }

    @Test
    void aFitStaysWithinItsBoundsAndSaysSo() {
        Result result = fit(exact() + RATE + "study.parameters=kinetics.k: 0.5..2");
        Expect.near(2, result, "fitted.kinetics.k", 1e-3);
        Expect.warns(result, "ends at a bound of kinetics.k");
    }

    @Test
    void theLoggedOperationIsReplayed() {
        // The air is 20 per day from day 0.1, 2 from day 0.3, and never the plant's own 5 after that.
        double first = Basin.oxygen(5, 0, 0.1);
        double second = Basin.oxygen(20, first, 0.2);
        Result result = fit(Basin.log(folder, "time [d],tank.kla,tank.S_O", IntStream.rangeClosed(1, 10)
                .mapToObj(row -> new double[] {row / 10.0, row == 1 ? 20 : row == 3 ? 2 : Double.NaN, row <= 3
                        ? Basin.oxygen(20, first, row / 10.0 - 0.1) : Basin.oxygen(2, second, row / 10.0 - 0.3)}))
                + RATE + "study.parameters=tank.oxygenSaturation: 5..12 tank.oxygenSaturation=10");
        Expect.near(8, result, "fitted.tank.oxygenSaturation", 2e-3);
    }

    @Test
    void aSitesOwnHeadersUnitsAndDatesAreUnderstood() {
        Draft draft = Basin.draft(folder);
        draft.file("in.csv", "date,Q [m3/d]\n2024-03-01 00:00,2000\n2024-03-02 00:00,2000\n");
        String rows = IntStream.rangeClosed(3, 12).mapToObj(hour -> String.format(Locale.ROOT, "01/03/24 %02d:00;%s;ok",
                hour, hour == 5 ? "Bad" : Basin.tracer(3, hour / 24.0) / 1000)).collect(Collectors.joining("\n"));
        Result result = draft.run("calibrate", Basin.text(folder, "Date;AT 101 [g/L];Remark\n" + rows
                + "\n09/03/24 00:00;1.5;late") + RATE + "study.dateOrder=day-first study.probes=tank.A: AT 101 "
                + "inlet.series=" + folder.resolve("in.csv"));
        Expect.near(3, result, "fitted.kinetics.k", 2e-3);
        Expect.warns(result, "1 of its rows lie outside");
    }

    @Test
    void aBatchReactorIsFitted() {
        Result result = new Draft(folder, Draft.SIMPLE.replace("k = 0 [1/d], theta 0.1", "k = 1 [1/d]"))
                .add("Influent", "inlet", "supply=onDemand A=100")
                .add("BatchReactor", "sbr", "volume=100 initialLevel=50 A=80")
                .phases("mix duration=20", "fill level=90", "settle duration=1", "decant level=50")
                .add("Outfall", "river", "").link("inlet>sbr sbr.decant>river").run("calibrate", Basin.log(folder,
                        "time [h],sbr.A", Basin.days(9, 2).mapToObj(h -> new double[] {h, 80 * Math.exp(-h / 8)}))
                        + "study.parameters=kinetics.k: 0.1..10 study.rounds=2");
        Expect.near(3, result, "fitted.kinetics.k", 2e-3);
    }

    @Test
    void theKineticsOfBsm1AreRecoveredFromNoisyData() {
        Map<String, Double> truth = Map.of("kinetics.mu_A", 0.56, "kinetics.K_OA", 0.55, "kinetics.eta_g", 0.65);
        TimeSeries run = Draft.runExample("bsm1", "open-loop", "study.warmUpDays=0 study.days=3 study.tolerance=1e-5 "
                + "kinetics.mu_A=0.56 kinetics.K_OA=0.55 kinetics.eta_g=0.65").series().get(Result.PROBES);
        List<String> probes = List.of("tank2.S_NO", "tank3.S_O", "tank5.S_O", "tank5.S_NH");
        Random random = new Random(1);
        String log = Basin.log(folder, "time [d]," + String.join(",", probes), IntStream.range(0, run.size())
                .filter(row -> random.nextBoolean()).mapToObj(row -> DoubleStream.concat(DoubleStream.of(run.time(row)),
                        probes.stream().mapToInt(run::indexOf).mapToDouble(column -> run.value(column, row)
                                + 0.055 * StatUtils.mean(run.values(column)) * random.nextGaussian())).toArray()));
        Result result = StudyRunner.run(Request.of(Draft.example("bsm1", "", "").plant()
                .withStudy("calibrate", Map.of()), "").with(Draft.pairs(log + "study.search=none study.parameters="
                        + "kinetics.mu_A: 0.3..0.8; kinetics.K_OA: 0.1..1; kinetics.eta_g: 0.4..1")), Monitor.NONE);
        truth.forEach((path, value) -> {
            // For one set of data, the 99.9 % interval: 1.68 margins. How often the 95 % one holds is tested above.
            assertTrue(miss(result, path, value) < 1.68, path);
            assertTrue(Expect.metric(result, "margin." + path) < 0.15 * value, path);
        });
    }

    @Test
    void theReportShowsThePointsAndTheOptionsThatApplyTheFit() {
        Request request = Request.of(Basin.draft(folder).toCase().withStudy("calibrate", Map.of()), "")
                .with(Draft.pairs(exact() + RATE));
        Result result = StudyRunner.run(request, Monitor.NONE);
        assertEquals(3, request.plant().with(result.changes()).quantity("kinetics.k").value().orElseThrow(), 0.005);
        Map<Companion, double[]> shown = Companion.all(result.series().get("fit"), "tank.A");
        assertEquals(14, DoubleStream.of(shown.get(Companion.MEASURED)).filter(Double::isFinite).count());
        assertEquals(6, DoubleStream.of(shown.get(Companion.NOT_FITTED)).filter(Double::isFinite).count());
        String html = new Report(request, result, List.of("floc")).html();
        Stream.of("--set kinetics.k=" + result.changes().get("kinetics.k"), "class=\"points c", "class=\"period c")
                .forEach(part -> assertTrue(html.contains(part), part));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "study.parameters=; | nothing to fit",
        "study.parameters=kinetics.q: 1..2 | kinetics.q",
        "study.probes=tank.a | Did you mean",
        "study.probes=tank.B | has none of that name",
        "study.search=cooperative study.groups=tank.kla | not among the parameters",
        "study.heldOut=90 study.parameters=kinetics.k: 1..2; tank.kla: 1..2; inlet.A: 1..2 | cannot decide 3"})
    void badSettingsAreExplained(String overrides, String message) {
        Expect.fails(InputException.class, () -> fit(exact() + RATE + overrides), message);
    }

    @Test
    void badFilesAreExplained() {
        Expect.fails(InputException.class, () -> fit(RATE), "no measurements");
        Map.of("time [d],NH4\n1,2\n2,3", "PATH: HEADER", "time [d],tank.A [kW]\n1,2\n2,3", "column for tank.A",
                "time [d],tank.A\n-2,2\n-1,3", "outside", "time [d],tank.A,tank.kla\n1,2,-1\n2,3,1", "negative")
                .forEach((text, message) -> Expect.fails(InputException.class,
                        () -> fit(Basin.text(folder, text) + RATE), message));
    }
}

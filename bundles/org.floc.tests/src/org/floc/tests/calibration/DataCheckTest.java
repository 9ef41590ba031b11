package org.floc.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.MeasuredFile;
import org.floc.data.InputException;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataCheckTest {
    private static final int A_DAY = 48;
    private static final int DAYS = 60;
    private static final List<String> HEADERS = List.of("DO [mg/L]", "NH4 [mg/L]", "NO3 [mg/L]", "MLSS [mg/L]",
            "Temp [°C]", "pH", "Flow [m3/h]", "Waste flow [m3/h]", "DO setpoint", "DO held [mg/L]");

    @TempDir
    Path folder;

    private Draft plant() {
        return new Draft(folder, "asm1").add("Influent", "sewer", "flow=1000 cod=500 tn=45")
                .add("ContinuousReactor", "tank", "volume=800 aeration=ideal").add("Splitter", "split", "")
                .add("Pump", "waste", "flow=50").add("Outfall", "river", "").add("Outfall", "sludge", "kind=sludge")
                .link("sewer>tank tank>split split>river split.branch>waste waste>sludge");
    }

    /** A sound plant in spring: intermittent air, trends, rain, coarse steps, a pump that rests, and a set point. */
    private static double[][] sound(long seed) {
        Random random = new Random(seed);
        double[][] log = new double[HEADERS.size()][A_DAY * DAYS];
        double wander = 0;
        for (int row = 0; row < log[0].length; row++) {
            double day = (double) row / A_DAY;
            double wave = Math.sin(2 * Math.PI * day);
            wander = 0.99 * wander + 0.05 * random.nextGaussian();
            double[] values = {Math.max(0, row % 7 < 4 ? 0.05 : 2 + wander) + Math.abs(0.02 * random.nextGaussian()),
                Math.max(0, 1 + 2 * wave + wander + 0.1 * random.nextGaussian()),
                4 + day / 12 + 2 * wave + wander + 0.1 * random.nextGaussian(),
                3000 + 20 * day + 30 * random.nextGaussian(), Math.rint(10 + day / 10 + 0.4 * wave),
                Math.rint(70 + 2 * wander) / 10, Math.min(80, 50 + 35 * wave) + random.nextGaussian(),
                day % 7 < 5 && wave > 0.5 ? 12 + 0.1 * random.nextGaussian() : 0, day < 25 ? 2 : 1.5,
                (day < 25 ? 2 : 1.5) + 0.05 * random.nextGaussian()};
            for (int column = 0; column < values.length; column++) {
                log[column][row] = Math.rint(1000 * values[column]) / 1000;
            }
        }
        return log;
    }

    private Result check(double[][] log, String more) {
        return plant().run("data-check", Basin.log(folder, "time [d]," + String.join(",", HEADERS),
                IntStream.range(0, log[0].length).mapToObj(row -> DoubleStream.concat(
                        DoubleStream.of((double) row / A_DAY), Stream.of(log).mapToDouble(each -> each[row]))
                        .toArray())) + more);
    }

    private static List<String> faults(Result result) {
        return Stream.ofNullable(result.tables().get("faults")).flatMap(table -> table.rows().stream())
                .map(row -> MeasuredFile.withoutUnit((String) row.get(0)) + ": " + row.get(1)).toList();
    }

    private static void change(double[] column, double from, double to, DoubleBinaryOperator ofDayAndValue) {
        IntStream.range((int) (from * A_DAY), (int) (to * A_DAY))
                .forEach(row -> column[row] = ofDayAndValue.applyAsDouble((double) row / A_DAY, column[row]));
    }

    @Test
    void soundLogsHaveNoFaults() {
        for (int seed = 0; seed < 20; seed++) {
            assertEquals(List.of(), check(sound(seed), "").warnings(), "seed " + seed);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {21, 22, 23, 24, 25})
    void eachFaultIsFoundInItsColumnAlone(long seed) {
        Random random = new Random(seed);
        double from = 5 + random.nextInt(20);
        double[][] log = sound(seed);
        change(log[0], from, from + 30, (day, value) -> value + (day - from) / 30);
        change(log[1], 0, DAYS, (day, value) -> Math.min(3, value));
        change(log[2], from, from + 2, (day, value) -> 5 + 0.002 * random.nextGaussian());
        change(log[3], from, from + 0.5, (day, value) -> 3000 + 200 * (day - from));
        change(log[6], from, from + 0.5, (day, value) -> 61.3);
        Result result = check(log, "");
        assertEquals(List.of("DO: drift", "NH4: end of range", "NO3: stuck", "MLSS: filled in", "Flow: stuck"),
                faults(result));
        assertEquals(1, Expect.column(result, "faults", "level")[0], 0.1);
        assertEquals(from, Expect.column(result, "faults", "start")[0], 3);
        assertEquals(from + 30, Expect.column(result, "faults", "end")[0], 1);
        assertEquals(from, Expect.column(result, "faults", "start")[2], 0.1);
    }

    @Test
    void aDriftNeedsNoCleaningIfItLiftsTheZeroAndNoZeroIfItIsCleaned() {
        double[][] log = sound(1);
        change(log[0], 30, DAYS, (day, value) -> value + (day - 30) / 30);
        change(log[9], 30, 50, (day, value) -> value - (day - 30) / 25);
        assertEquals(List.of("DO: drift", "DO held: drift"), faults(check(log, "")));
    }

    @Test
    void aCopiedColumnAndADeadProbeAreNamed() {
        double[][] log = sound(2);
        log[2] = log[1];
        change(log[3], 10, 12, (day, value) -> 0);
        assertEquals(List.of("NO3: copy", "MLSS: stuck"), faults(check(log, "")));
    }

    @Test
    void aProbeIsHeldAgainstTheLaboratory() {
        double[][] log = sound(3);
        Random random = new Random(3);
        String samples = "study.laboratory=" + folder.resolve(plant().file("lab.csv", "time [d],MLSS\n"
                + IntStream.range(0, 15)
                        .mapToObj(k -> 4 * k + 0.4 + "," + (3000 + 80 * k + 100 * random.nextGaussian()))
                        .collect(Collectors.joining("\n"))));
        assertEquals(List.of(), faults(check(log, samples)));
        change(log[3], 0, DAYS, (day, value) -> value + 25 * day);
        Expect.warns(check(log, samples), "MLSS [mg/L] (tank.TSS): it drifts up by");
    }

    /** 1000 m³/d with 8 g/m³ of phosphorus, of which 950 m³/d take 1 g/m³ and 50 m³/d of sludge the rest. */
    private Result laboratory(double outflow, double bod, double ammonium, String overrides) {
        Random random = new Random(4);
        double[] means = {1000, 500, bod, 50, ammonium, 8, outflow, 1, (8000 - 950) / 50.0};
        return plant().run("data-check", "study.laboratory=" + folder.resolve(plant().file("lab.csv",
                "Date,Flow [m3/d],COD,BOD,TKN,NH4-N,Influent TP,Effluent flow [m3/d],Effluent TP,Sludge TP\n"
                        + IntStream.range(0, 28).mapToObj(day -> LocalDate.of(2024, 2, 1).plusDays(day) + ","
                                + DoubleStream.of(means)
                                        .mapToObj(mean -> "" + mean * (1 + 0.04 * random.nextGaussian()))
                                        .collect(Collectors.joining(","))).collect(Collectors.joining("\n"))))
                + " " + overrides);
    }

    @Test
    void soundAnalysesCloseBothBalances() {
        Result result = laboratory(950, 240, 35, "");
        assertEquals(List.of(), result.warnings());
        assertEquals(0, Expect.metric(result, "flowGap"), 3);
        assertEquals(0, Expect.metric(result, "phosphorusGap"), 4);
        Expect.near(500.0 / 240, result, "ratio.sewer.COD/BOD5", 0.04);
    }

    @Test
    void aWrongMeterAWrongWasteFlowAndWrongAnalysesAreFound() {
        assertEquals(25, Expect.metric(laboratory(700, 240, 35, ""), "flowGap"), 3);
        Expect.warns(laboratory(700, 240, 35, ""), "Flow balance: ");
        // Half the sludge takes half of 7.05 kg/d.
        Result halved = laboratory(950, 240, 35, "waste.flow=25");
        assertEquals(100 * 3.525 / 8, Expect.metric(halved, "phosphorusGap"), 3);
        Expect.warns(halved, "sludge age");
        Expect.warns(laboratory(950, 90, 35, ""), "sewer: COD/BOD5 is 5");
        Expect.warns(laboratory(950, 240, 70, ""), "sewer: S_NH is well above TKN");
    }

    @Test
    void aStudyWithoutDataOrWithAnUnknownPathIsRefused() {
        Expect.fails(InputException.class, () -> plant().run("data-check", ""), "measurements", "laboratory");
        Expect.fails(InputException.class, () -> laboratory(950, 240, 35, "study.laboratoryColumns=sewr.COD: COD"),
                "laboratoryColumns", "sewer.COD");
    }

    @Test
    void theFaultsOfOtherRealPlantsAreFound() {
        Function<String, List<String>> of = file -> faults(plant().run("data-check",
                "study.measurements=" + Expect.shared("data/plants/" + file)));
        assertEquals(List.of("AB3.Z9.Nitrate.mg.N.L: copy"), of.apply("boulder_ammonia.csv.gz"));
        List<String> minesPark = of.apply("mines_park.csv.gz");
        assertTrue(minesPark.contains("bio_1_do: filled in"), minesPark::toString);
        assertEquals(List.of("ras_tss: end of range"),
                minesPark.stream().filter(fault -> !fault.endsWith("filled in")).toList());
    }
}

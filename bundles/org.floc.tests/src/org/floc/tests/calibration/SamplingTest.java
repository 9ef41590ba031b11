package org.floc.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
    private static final String STRENGTH = "study.search=none study.start=initial study.parameters=works.A: 10..500 ";
    private static final String RATE = "study.search=none study.start=initial study.parameters=kinetics.k: 0.1..10 ";

    @TempDir
    Path folder;

    /**
     * 1000 m³/d from a works meet clean water: 1000 m³/d before noon and 3000 after. Of the works' 120 g/m³ the river
     * then holds 60 and 30. That is 45 over time, and 40 by flow.
     */
    private Draft confluence() {
        Draft draft = new Draft(folder, Draft.SIMPLE);
        String file = draft.file("clean.csv", "date,Q [m3/d]\n" + IntStream.range(0, 12).mapToObj(half -> "2024-03-0"
                + (1 + half / 2) + (half % 2 == 0 ? " 00:00,1000" : " 12:00,3000")).collect(Collectors.joining("\n")));
        return draft.add("Influent", "clean", "A=0 interpolation=hold series=" + file)
                .add("Influent", "works", "flow=1000 A=80")
                .add("ContinuousReactor", "tank", "volume=0.5 aeration=kla kla=0").add("Outfall", "river", "")
                .link("clean>tank works>tank tank>river");
    }

    /** Five rows, in which # counts from 1. */
    private String daily(String probe, String time, double value) {
        return Basin.text(folder, (time.contains("-") ? "date," : "time [d],") + probe + "\n" + IntStream.range(1, 6)
                .mapToObj(day -> time.replace("#", Integer.toString(day)) + "," + value)
                .collect(Collectors.joining("\n")));
    }

    private static String chosen(Result result) {
        List<Object> row = result.tables().get("sampling").rows().getFirst();
        return (row.get(1) + " " + row.get(3)).strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "river.A | 2024-03-0#       | 40 |                                             | flow-composite start",
        "river.A | #.5              | 40 |                                             | flow-composite middle",
        "river.A | #                | 40 |                                             | flow-composite end",
        "river.A | 2024-03-0# 08:0# | 40 |                                             | flow-composite end",
        "river.A | 2024-03-0# 0#:00 | 60 |                                             | grab",
        "tank.A  | 2024-03-0# 15:00 | 30 |                                             | grab",
        "tank.A  | 2024-03-0#       | 45 |                                             | time-composite start",
        "river.A | #.25             | 60 | study.sampling=grab                         | grab",
        "river.A | #.25             | 45 | study.sampling=time-composite               | time-composite end",
        "river.A | #.5              | 30 | study.sampleLength=6 study.sampleStamp=start | flow-composite start",
        "river.A | #.5              | 60 | study.sampleLength=6 study.sampleStamp=end  | flow-composite end",
        "tank.A  | #.5 | 45 | study.sampling=grab study.samplingOf=tank.A: time-composite 720 min middle "
                + "| time-composite middle"})
    void eachKindOfSampleGivesTheTrueLoad(String probe, String time, double value, String settings, String kind) {
        Result result = confluence().run("calibrate", daily(probe, time, value) + STRENGTH
                + (settings == null ? "" : settings));
        assertEquals(kind, chosen(result));
        Expect.near(120, result, "fitted.works.A", 1e-3);
    }

    @Test
    void aDailyFlowIsTheMeanOfItsDayAndAnOnlineProbeIsAGrab() {
        Result result = confluence().run("calibrate", daily("river.flow", "#.25", 3500) + STRENGTH
                + "study.parameters=works.flow: 500..3000");
        Expect.near(1500, result, "fitted.works.flow", 1e-3);
        assertEquals("grab", chosen(confluence().run("calibrate", Basin.log(folder, "time [d],river.A",
                Basin.days(40, 0.01).mapToObj(day -> new double[] {day, 60})) + STRENGTH)));
    }

    @Test
    void aGuessIsDoubtedOnlyWhereGrabsFitBetterAndTheCurveIsSampledLikeTheReadings() {
        String log = daily("river.A", "#.25", 40) + STRENGTH;
        Result guessed = confluence().run("calibrate", log);
        Expect.warns(guessed, "river.A: each reading is taken to be a flow-composite of 24 h");
        TimeSeries fit = guessed.series().get("fit");
        assertEquals(40, fit.interpolate(fit.indexOf("river.A"), 2.8), 0.2);
        for (String settled : List.of("study.sampling=flow-composite", "works.flow=100000", "works.A=120")) {
            assertTrue(confluence().run("calibrate", log + settled).warnings().stream()
                    .noneMatch(warning -> warning.contains("taken to be")), settled);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"0#.25 | study.sampleLength=48 study.sampling=time-composite | overlap",
        "2024-03-0# 08:00 | study.heldOut=0 | 1 of its 5 readings is left out",
        "2024-03-0# | study.sampling=grab | compared with the plant at midnight",
        "#.25 | study.samplingOf=river.A: grab study.sampleLength=2 | setting sampleLength",
        "#.25 | study.dateOrder=day-first | setting dateOrder"})
    void whatCannotBeAsItIsSaidIsWarnedOf(String time, String settings, String warning) {
        Expect.warns(confluence().run("calibrate", daily("river.A", time, 40) + STRENGTH + settings), warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"river.B: grab | not among what is measured", "river.A | nothing is said",
        "river.A: grab 24 h | no length", "river.A: composit | is not grab"})
    void aWrongSamplingIsExplained(String text, String message) {
        Expect.fails(InputException.class, () -> confluence().run("calibrate", daily("river.A", "#", 40) + STRENGTH
                + "study.samplingOf=" + text), "setting samplingOf", message);
    }

    /** The mean of the basin's tracer over the half day before. */
    private String halfDays(String settings) {
        DoubleUnaryOperator area = day -> 40 * (day + Math.exp(-5 * day) / 5);
        return Basin.log(folder, "time [d],river.A", Basin.days(6, 0.5).mapToObj(
                day -> new double[] {day, 2 * (area.applyAsDouble(day) - area.applyAsDouble(day - 0.5))}))
                + "study.sampling=time-composite " + settings;
    }

    @Test
    void compositesOfATransientGiveItsRate() {
        Expect.near(3, Basin.draft(folder).run("calibrate", halfDays(RATE)), "fitted.kinetics.k", 1e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ekf", "ukf"})
    void aFilterLearnsFromComposites(String filter) {
        String constant = "study.start=initial study.drift=0 study.modelError=0.1 study.noise=1 study.filter="
                + filter;
        Result transients = Basin.draft(folder).run("estimate",
                halfDays(constant + " kinetics.k=3 study.unknowns=inlet.A: 0..400"));
        Expect.near(100, transients, "final.inlet.A", 2e-3);
        assertEquals(0, Expect.metric(transients, "RMSE.river.A"), 0.05);
        Result byFlow = confluence().run("estimate", daily("river.A", "2024-03-0#", 40) + constant
                + " study.unknowns=works.A: 0..400");
        assertEquals("flow-composite start", chosen(byFlow));
        // The tank lags for some seconds after each step, which the filter's trapezoids of 15 minutes draw out.
        Expect.near(120, byFlow, "final.works.A", 0.015);
    }

    @Test
    void aCompositeChecksTheEstimateOverItsWholeDay() {
        // The inlet holds 50 before noon and 150 after, which the tank follows at a rate of 3 per day.
        StringBuilder log = new StringBuilder("time [d],tank.A,inlet.A\n");
        double tank = 0;
        for (int row = 1; row <= 300; row++) {
            double end = ((row - 1) % 100 < 50 ? 50 : 150) * 2 / 3.0;
            tank = end + (tank - end) * Math.exp(-0.03);
            log.append(row / 100.0).append(',').append(tank).append(row % 100 == 0 ? ",100\n" : ",\n");
        }
        Result result = Basin.draft(folder).run("estimate", Basin.text(folder, log.toString())
                + "study.start=initial study.unknowns=inlet.A: 0..200 study.drift=500 study.noise=0.1");
        assertEquals(0, Expect.metric(result, "relativeError.inlet.A"), 1);
    }

    @Test
    void aFilterLeavesOutGrabsOfADryPipe() {
        Draft draft = Basin.draft(folder);
        Result result = draft.run("estimate", Basin.text(folder, "time [d],river.A\n0.2,25.28\n0.4,34.59\n0.7,36.7")
                + "study.start=initial study.unknowns=kinetics.k: 1..6 inlet.interpolation=hold inlet.series="
                + folder.resolve(draft.file("stop.csv", "time [d],Q [m3/d]\n0,2000\n0.5,0\n1,0")));
        Expect.warns(result, "1 of its 3 readings is left out, because no water flows");
    }

    @Test
    void aModelIsIdentifiedFromComposites() {
        Result result = Basin.draft(folder).run("identify", "kinetics.k=3 study.model=own.kinetics study.noise=0 "
                + "study.probes=tank.A; tank.S_O study.excite=tank.kla: 2..20 study.hold=0.3 study.interval=360 "
                + "study.warmUpDays=2 study.days=1 study.sampling=time-composite study.search=none "
                + "study.parameters=tank.oxygenSaturation: 5..12");
        assertEquals("time-composite end", chosen(result));
        Expect.near(6, result, "tank.A.sampleLength", 1e-9);
        Expect.near(Basin.SATURATION, result, "fitted.tank.oxygenSaturation", 1e-3);
    }

    private Draft batchPlant() {
        return new Draft(folder, "asm1").add("Influent", "sewer", "supply=onDemand cod=500 tn=45")
                .add("BatchReactor", "sbr", "volume=1000 initialLevel=70 aeration=ideal")
                .phases("fill level=100", "mix duration=1", "aerate duration=4", "waste share=1.5", "settle duration=1",
                        "decant level=70")
                .add("Outfall", "river", "").add("Outfall", "sludge", "kind=sludge")
                .link("sewer>sbr sbr.decant>river sbr.waste>sludge");
    }

    /** The readings are the daily means in the plant's own books, which are kept apart from its probes. */
    @Test
    void theDailyEffluentOfABatchPlantGivesItsGrowthRate() {
        Result result = batchPlant().run("calibrate", Basin.log(folder, "time [d],river.S_NH", Basin.days(5, 1)
                .mapToObj(day -> new double[] {day - 0.5, Expect.metric(batchPlant().run("dynamic",
                        "study.judgedDays=1 study.tolerance=1e-5 study.days=" + day), "effluent.S_NH")}))
                + "kinetics.mu_A=0.9 study.search=none study.parameters=kinetics.mu_A: 0.2..1.5");
        Expect.near(0.5, result, "fitted.kinetics.mu_A", 0.004);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void aGrabBetweenDecantsIsOfTheLastWaterThatLeft() {
        // The decant ends after 2 h, and nothing is let in afterwards. What stays in the reactor decays on.
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "inlet", "supply=onDemand A=100")
                .add("BatchReactor", "sbr", "volume=100 initialLevel=90 A=80")
                .phases("mix duration=1.5", "decant level=50 flow=1920", "mix duration=20", "fill level=90")
                .add("Outfall", "river", "").link("inlet>sbr sbr.decant>river").run("calibrate",
                        Basin.log(folder, "time [h],river.A", Basin.days(9, 1).mapToObj(
                                hour -> new double[] {2 * hour - 1, 80 * Math.exp(-3 * 2 / 24.0)})) + RATE);
        Expect.near(3, result, "fitted.kinetics.k", 2e-3);
        Expect.warns(result, "1 of its 9 readings is left out, because in the model no water has passed");
    }

    @Test
    void aTotalThatTheModelLacksIsNamed() {
        String fit = "study.search=none study.parameters=kinetics.mu_A: 0.2..1.5 ";
        Expect.fails(InputException.class, () -> batchPlant().run("calibrate", daily("river.TP", "#", 1) + fit),
                "carries no TP");
        Expect.fails(InputException.class, () -> batchPlant().run("calibrate", daily("P", "#", 1) + fit
                + "study.probes=river.TP: P"), "carries no TP");
        Expect.warns(batchPlant().run("calibrate", Basin.text(folder, "time [d],river.TP,river.S_NH\n1,2,1\n2,2,1")
                + fit + "study.heldOut=0"), "carries no TP");
    }

    /** The clock skips one of the twelve hours in which the river holds 60 g/m³, and none of those with 30. */
    @Test
    void aDailyCompositeLastsFromMidnightToMidnightWhenTheClockChanges() {
        Draft draft = confluence();
        Path spring = folder.resolve(draft.file("spring.csv", "date,Q [m3/d]\n" + IntStream.range(0, 8)
                .mapToObj(half -> LocalDate.of(2024, 3, 9 + half / 2) + (half % 2 == 0 ? " 00:00,1000" : " 12:00,3000"))
                .collect(Collectors.joining("\n"))));
        String log = Basin.text(folder, "date,tank.A\n2024-03-09,45\n2024-03-10," + (11 * 60 + 12 * 30) / 23.0
                + "\n2024-03-11,45\n2024-03-12,45");
        Result result = draft.run("calibrate", log + STRENGTH + " calendar.timeZone=America/New_York clean.series="
                + spring);
        Expect.near(120, result, "fitted.works.A", 1e-3);
    }

    @Test
    void aHeaderNamesItsProbeInAnyCase() {
        Expect.near(120, confluence().run("calibrate", daily("RIVER.a", "#.5", 40) + STRENGTH), "fitted.works.A", 1e-3);
    }
}

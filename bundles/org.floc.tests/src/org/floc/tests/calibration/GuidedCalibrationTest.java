package org.floc.tests.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Companion;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuidedCalibrationTest {
    private static final String SOLVER = "guided-calibration";

    @TempDir
    Path folder;

    private Draft continuous() {
        return new Draft(folder, "asm1").add("Influent", "sewer", "flow=2000 cod=500 tkn=48 weather.rain=0")
                .add("ContinuousReactor", "anoxic", "volume=500 aeration=kla kla=0")
                .add("ContinuousReactor", "tank", "volume=1000 aeration=kla kla=150").add("Splitter", "split", "")
                .add("Separator", "clarifier", "").add("Splitter", "under", "").add("Pump", "recycle", "flow=8000")
                .add("Pump", "back", "flow=2000").add("Pump", "waste", "flow=60").add("Outfall", "river", "")
                .add("Outfall", "sludge", "kind=sludge").link("sewer>anoxic anoxic>tank tank>split split>clarifier "
                        + "split.branch>recycle recycle>anoxic clarifier.overflow>river clarifier.underflow>under "
                        + "under>waste under.branch>back back>anoxic waste>sludge");
    }

    /** Writes every so many rows of a run, with 2 % of noise. */
    private String log(Result truth, int every, String... probes) {
        TimeSeries series = truth.series().get(Result.PROBES);
        Random random = new Random(1);
        return Basin.log(folder, "time [d]," + String.join(",", probes), IntStream.range(1, series.size() / every)
                .map(row -> row * every).mapToObj(row -> DoubleStream.concat(DoubleStream.of(series.time(row)),
                        Stream.of(probes).mapToDouble(probe -> series.value(series.indexOf(probe), row)
                                * (1 + 0.02 * random.nextGaussian()))).toArray()));
    }

    private static void tells(Result result, String part) {
        assertTrue(result.verdict().reasons().stream().anyMatch(text -> text.contains(part)),
                result.verdict().reasons()::toString);
    }

    @Test
    void theValuesOfAContinuousPlantAreRecoveredFromItsLogAndItsLaboratory() {
        Result truth = continuous().run("dynamic", "study.start=steady study.days=3 study.interval=30 "
                + "sewer.minerals=45 kinetics.mu_A=0.7 kinetics.eta_g=0.45 tank.kla=190");
        String laboratory = "study.laboratory=" + folder.resolve(continuous().file("lab.csv",
                "time [d],COD,TKN\n0.5,480,47\n1.5,520,49\n2.5,900,90\n"));
        Result result = continuous().run(SOLVER, log(truth, 1, "tank.TSS", "tank.S_NH", "anoxic.S_NO", "tank.S_NO",
                "tank.S_O") + laboratory + " sewer.cod=400 study.judgedFrom=2.01 study.tolerance=1e-3");
        assertEquals("500", result.changes().get("sewer.cod"), "the judged day's analysis plays no part");
        Expect.near(45, result, "fitted.sewer.minerals", 0.15);
        Expect.near(0.7, result, "fitted.kinetics.mu_A", 0.05);
        Expect.near(0.45, result, "fitted.kinetics.eta_g", 0.15);
        Expect.near(190, result, "fitted.tank.kla", 0.03);
        for (String probe : List.of("tank.S_NH", "tank.S_O")) {
            assertTrue(Expect.metric(result, "relativeError." + probe) < 2.5, "the noise alone gives 1.6 %");
            assertTrue(Expect.metric(result, "R2." + probe) > Expect.metric(result, "naiveR2." + probe), probe);
        }
        tells(result, "6. Phosphorus. Skipped. The kinetic model ASM1 has no phosphorus.");
        assertEquals(List.of("tank.S_NH"), Companion.accompanied(result.series().get("step-4-nitrification")));
    }

    @Test
    void aPlantThatIsRightIsLeftAlone() {
        Result result = continuous().run(SOLVER, log(continuous().run("dynamic",
                "study.start=steady study.days=2 study.interval=30"), 1, "tank.TSS", "tank.S_NH", "tank.S_O"));
        assertEquals(Map.of(), result.changes());
        assertEquals(List.of(), result.warnings());
        tells(result, "5. Denitrification. Skipped. It needs nitrate or TN");
    }

    @Test
    void lostNitrifiersAreBroughtBack() {
        Result truth = continuous().run("dynamic", "study.start=steady study.days=2 study.interval=60 waste.flow=220 "
                + "kinetics.mu_A=0.85");
        Expect.near(0.85, continuous().run(SOLVER, log(truth, 1, "tank.S_NH") + "waste.flow=220 study.tolerance=1e-3"),
                "fitted.kinetics.mu_A", 0.05);
    }

    @Test
    void thePhosphorusOfABatchPlantIsFittedInAnotherModel() {
        Draft batch = new Draft(folder, "asm2d").add("Influent", "sewer", "supply=onDemand cod=500 tn=45 tp=8")
                .add("BatchReactor", "sbr", "volume=600 initialLevel=60 aeration=ideal fillFlow=10000")
                .phases("fill level=95", "mix duration=1.5", "aerate duration=4", "waste share=1", "settle duration=1",
                        "decant level=60").add("Outfall", "river", "").add("Outfall", "sludge", "kind=sludge")
                .link("sewer>sbr sbr.decant>river sbr.waste>sludge");
        Result truth = batch.run("dynamic", "study.days=1 study.interval=15 kinetics.mu_A=0.45 kinetics.q_PP=0.8");
        Result result = batch.run(SOLVER, log(truth, 1, "sbr.S_NH", "sbr.S_PO4") + "study.tolerance=1e-3");
        Expect.near(0.45, result, "fitted.kinetics.mu_A", 0.05);
        Expect.near(0.8, result, "fitted.kinetics.q_PP", 0.1);
    }

    private String basin(DoubleUnaryOperator tracer) {
        return Basin.log(folder, "time [d],tank.A", Basin.days(100, 0.01)
                .mapToObj(day -> new double[] {day, tracer.applyAsDouble(day)})) + "study.start=initial ";
    }

    @Test
    void theParametersOfAnOwnModelAreFoundByTheirProcesses() {
        Expect.near(1.7, Basin.draft(folder).run(SOLVER, basin(day -> Basin.tracer(1.7, day))), "fitted.kinetics.k",
                0.01);
    }

    @Test
    void ofTwoParametersThatMakeUpForEachOtherOnlyOneIsFitted() {
        // Once the start is past, only one number is measured.
        Result result = Basin.draft(folder).run(SOLVER, basin(day -> 55 + Math.sin(1000 * day))
                + "study.start=steady study.parameters=inlet.A: 50..150");
        assertEquals(1, result.changes().size(), result.changes()::toString);
        assertTrue(result.tables().get("proposals").rows().stream()
                .anyMatch(row -> row.get(2).toString().startsWith("kept: it cannot be told from")));
    }

    @Test
    void stuckReadingsAreLeftOutAndFixedValuesStay() {
        String log = basin(day -> day > 0.3 && day < 0.5 ? 30 : Basin.tracer(1.7, day));
        Result result = Basin.draft(folder).run(SOLVER, log);
        Expect.warns(result, "the data check has found a fault in them");
        Expect.near(1.7, result, "fitted.kinetics.k", 0.01);
        assertTrue(Expect.metric(Basin.draft(folder).run(SOLVER, log + "study.leaveOutFaults=no"), "fitted.kinetics.k")
                > 1.8);
        assertEquals(Map.of(), Basin.draft(folder).run(SOLVER, log + "study.fixed=kinetics.k").changes());
        Expect.fails(InputException.class, () -> Basin.draft(folder).run(SOLVER, log + "study.fit=sludges"), "no step");
    }

    @Test
    void whatWasNotAnalysedKeepsItsProportionAndAContradictionIsNamed() {
        Result result = continuous().run(SOLVER, "study.laboratory=" + folder.resolve(continuous().file("lab.csv",
                "time [d],COD,TN,NH4-N,SVI\n0.5,600,50,80,90\n1.5,600,50,80,95\n"))
                + " sewer.tss=250 study.fit=influent");
        assertEquals(Map.of("sewer.cod", "600", "sewer.tss", "300", "sewer.tn", "50", "sewer.tkn", ""),
                result.changes());
        Expect.warns(result, "sewer.ammonium = 80 is not taken");
        Expect.warns(result, "are not used: SVI");
    }

    @Test
    void aRunFromTheTanksContentsStartsWithTheMeasuredSolids() {
        Result result = continuous().run(SOLVER, Basin.text(folder, "time [d],tank.TSS\n0.01,5200\n0.02,5200\n")
                + "study.start=initial study.tolerance=1e-3");
        assertEquals("5200", result.changes().get("tank.initial.TSS"));
        assertTrue(Expect.metric(result, "relativeError.tank.TSS") < 2);
    }

    @Test
    void aLaboratoryAloneIsEnough() {
        Result result = continuous().run(SOLVER, "study.laboratory=" + folder.resolve(continuous().file("lab.csv",
                "Date,COD,BOD5,TSS,VSS,Effluent COD\n" + IntStream.rangeClosed(6, 11)
                        .mapToObj(day -> "2025-01-%02d,%d,240,260,220,30".formatted(day, 480 + 40 * (day % 2)))
                        .collect(Collectors.joining("\n")))) + " study.fit=influent study.tolerance=1e-3");
        assertEquals("240", result.changes().get("sewer.bod5"));
        assertEquals("220", result.changes().get("sewer.vss"));
        assertTrue(Expect.metric(result, "relativeError.river.COD") < 10);
    }
}

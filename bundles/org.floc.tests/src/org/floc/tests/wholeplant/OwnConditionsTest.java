package org.floc.tests.wholeplant;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.engine.Dynamics;
import org.floc.model.ContinuousReactor;
import org.floc.model.edit.Entries;
import org.floc.model.edit.Plants;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Vessels with their own temperature, parameters and model. A decays at k e^(0.1 (T - 20)). */
class OwnConditionsTest {
    private static final double TIGHT = 1e-4;

    @TempDir
    private Path folder;

    /** Two tanks that each hold their water for a day. */
    private Draft tanks(String first, String second) {
        Draft draft = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=1000 temperature=10 A=100")
                .add("ContinuousReactor", "one", first).add("ContinuousReactor", "two", second)
                .add("Outfall", "out", "").link("in>one one>two two>out");
        Entries.put(draft.plant().getKinetics().getParameters(), "k", 1.0);
        return draft;
    }

    private static double left(double rate, double celsius) {
        return 1 / (1 + rate * Math.exp(0.1 * (celsius - 20)));
    }

    private static ContinuousReactor tank(Draft draft, String name) {
        return (ContinuousReactor) Plants.element(draft.plant(), name).orElseThrow();
    }

    @Test
    void aTankReactsAtItsOwnTemperatureAndHandsItOnToOneThatMixes() {
        Expect.near(100 * left(1, 30) * left(1, 10), tanks("temperature=30", "").run("steady", ""), "effluent.A",
                TIGHT);
        Result mixed = tanks("temperature=30", "mixesTemperature=true").run("steady", "");
        Expect.near(100 * left(1, 30) * left(1, 30), mixed, "effluent.A", TIGHT);
        Expect.near(30, mixed, "final.out.temperature", TIGHT);
    }

    @Test
    void aMixedTemperatureLagsByTheVolume() {
        Result result = tanks("temperature=30", "mixesTemperature=true")
                .run("dynamic", "study.days=1 study.tolerance=1e-6");
        Expect.near(30 - 20 / Math.E, result, "final.two.temperature", TIGHT);
    }

    @Test
    void aBatchReactorMixesTheHeatOfItsFill() {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand temperature=10 A=1")
                .add("ContinuousReactor", "heater", "temperature=40")
                .add("BatchReactor", "sbr", "initialLevel=25 mixesTemperature=true")
                .phases("fill level=100", "decant level=25").add("Outfall", "out", "")
                .link("in>heater heater>sbr sbr.decant>out").run("dynamic", "study.cycles=1 study.tolerance=1e-6");
        Expect.near(0.25 * 10 + 0.75 * 40, result, "final.sbr.temperature", TIGHT);
    }

    @Test
    void aLoggedTemperatureIsFollowedAndItsMeanHoldsAtRest() {
        Draft draft = tanks("temperatureSeries=log.csv temperatureColumn=basin [degF]", "");
        draft.file("log.csv", "t [d],air [degF],basin [degF]\n0,20,50\n10,20,86\n20,20,86\n");
        Result result = draft.run("dynamic", "study.days=40");
        double[] course = Expect.probe(result, "one.temperature");
        assertEquals(20, course[5 * 96], 0.1);
        Expect.near(100 * left(1, 30), result, "final.one.A", TIGHT);
        Expect.warns(result, "one: in its temperature log, its data cover 30 days");
        Expect.near((20 + 30 + 30) / 3.0, draft.run("steady", ""), "final.one.temperature", TIGHT);
        Expect.fails(InputException.class, () -> draft.run("steady", "one.temperatureColumn=pond"), "one: ", "basin");
    }

    @Test
    void theModelForSolversFollowsALoggedTemperature() {
        Draft draft = tanks("temperatureSeries=log.csv", "");
        draft.file("log.csv", "t [d],basin [degC]\n0,10\n10,30\n20,30\n");
        Dynamics model = draft.toCase().dynamics(List.of(), List.of("one.temperature"));
        Dynamics.Evaluator evaluator = model.evaluator();
        double end = evaluator.follow(draft.toCase().flowsheet(warning -> { }).feeds(), 2);
        double[] shown = new double[1];
        evaluator.at(2, model.initialState(), new double[0]).g(shown);
        assertEquals(10 + 2 * (2 + end) / 2, shown[0], 1e-9);
        assertEquals(2.05, end, 1e-9);
    }

    @Test
    void aTanksOwnParameterIsAnInputOfTheModelForSolvers() {
        Draft draft = tanks("", "");
        List<String> input = List.of("two.parameters.k");
        Expect.fails(InputException.class, () -> draft.toCase().dynamics(input, List.of()), "Set two.parameters.k");
        Entries.put(tank(draft, "two").getParameters(), "k", 5.0);
        Dynamics model = draft.toCase().dynamics(input, List.of());
        double[] state = new double[model.states().size()];
        Arrays.fill(state, 40);
        double[][] slopes = model.evaluator().at(state, model.nominalInputs()).dfdu().dense();
        assertEquals(-40 / Math.E, slopes[model.states().indexOf("two.A")][0], 1e-9);
        assertEquals(0, slopes[model.states().indexOf("one.A")][0]);
    }

    @Test
    void aTankHasItsOwnParameters() {
        Draft draft = tanks("", "");
        Entries.put(tank(draft, "two").getParameters(), "k", 5.0);
        Expect.near(100 * left(1, 10) * left(5, 10), draft.run("steady", ""), "effluent.A", TIGHT);
        Entries.put(tank(draft, "two").getParameters(), "kk", 5.0);
        Expect.fails(InputException.class, () -> draft.run("steady", ""), "two: ", "kk");
    }

    @Test
    void aTankHasItsOwnModelOfTheSameComponents() {
        Draft draft = tanks("", "model=quick.kinetics");
        draft.file("quick.kinetics", Draft.SIMPLE.replace("k = 0 [1/d], theta 0.1", "k = 3"));
        Expect.near(100 * left(1, 10) / 4, draft.run("steady", ""), "effluent.A", TIGHT);
    }

    /** Decay at the root of A, in one tank: 100 - A = sqrt(A). */
    @Test
    void anUnknownOfAModelIsReportedActsAndHasExactSlopes() {
        Draft draft = tanks("", "");
        draft.file("own.kinetics", Draft.SIMPLE.replace("rate = k * A", "rate = r")
                + "[unknowns]\nr = r * r - A, from 0, to 1000\n[terms]\nroot = r [-]\n");
        double root = (Math.sqrt(401) - 1) / 2;
        Expect.near(root, draft.run("steady", ""), "final.one.root", TIGHT);
        Dynamics model = draft.toCase().dynamics(List.of(), List.of("one.root"));
        double[] state = model.initialState();
        int place = model.states().indexOf("one.A");
        state[place] = 49;
        assertEquals(1 / 14.0, model.evaluator().at(state, new double[0]).dgdx().dense()[0][place], 1e-12);
        draft.file("own.kinetics", Draft.SIMPLE + "[unknowns]\nr = r * r - A, from 0, to 2\n");
        Expect.warns(draft.run("steady", ""), "one: in this state the equation for r");
    }

    private Draft twoModels(String links) {
        Draft draft = new Draft(folder, "asm1").add("Influent", "in", "flow=200 cod=400 tn=40")
                .add("ContinuousReactor", "one", "kla=200").add("ContinuousReactor", "two", "kla=200 model=asm3")
                .add("Outfall", "out", "");
        return (links.contains("step") ? draft.add("Converter", "step", "model=asm3") : draft).link(links);
    }

    @Test
    void unlikeStreamsNeedAConverterWhichConserves() {
        Expect.fails(InputException.class, () -> twoModels("in>one one>two two>out").run("steady", ""),
                "two: the water from one is unlike its own", "converter");
        Result result = twoModels("in>one one>step step>two two>out").run("dynamic", "study.days=3");
        Expect.balanced(result);
        Expect.near(Expect.metric(result, "final.one.TN"), result, "final.step.TN", 1e-9);
        assertTrue(Expect.metric(result, "effluent.X_STO") > 0);
    }

    @Test
    void aParameterThatChangesWhatAComponentHoldsMakesAStreamUnlike() {
        Draft draft = new Draft(folder, "asm1").add("Influent", "in", "cod=400 tn=40")
                .add("ContinuousReactor", "one", "").add("Outfall", "out", "").link("in>one one>out");
        Entries.put(tank(draft, "one").getParameters(), "i_XB", 0.07);
        Expect.fails(InputException.class, () -> draft.run("steady", ""), "one: ", "X_BH");
    }
}

package org.floc.tests.answers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.Catalog;
import org.floc.api.result.Result;
import org.floc.api.study.PlantCase;
import org.floc.data.Numbers;
import org.floc.engine.ControlLaw;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Tolerance;
import org.floc.solver.simulation.SteadyState;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A search for rest ends where the plant would, and a population that is lost is named with its cause. */
class RestTest {
    private static final String NO_NITRIFIERS = "X_BH=200 X_I=100 S_ALK=5";

    @TempDir
    Path folder;

    private Draft timed() {
        return FirstPlants.continuous(folder, "", "", "Separator", "")
                .add("Controller", "clock", "type=timer period=30 on=240").link("clock>tank.control");
    }

    @Test
    void aSteadyStartHasTheAirOfItsTimer() {
        Result longRun = timed().run("dynamic", "study.warmUpDays=150 study.days=1");
        for (Result result : List.of(timed().run("dynamic", "study.start=steady study.days=1"),
                timed().run("steady", ""))) {
            for (String key : List.of("effluent.S_NH", "effluent.TN", "mean.tank.X_BA", "energy")) {
                Expect.near(Expect.metric(longRun, key), result, key, 0.01);
            }
        }
    }

    @Test
    void aSteadyStateIsOfTheMeanDayOfATimerThatDoesNotFitIntoOne() {
        Result result = timed().run("steady", "clock.onTime=300 clock.offTime=300");
        Expect.near(600 * 120 * 9.09 / 1800, result, "energy.aeration", 1e-6);
        Expect.near(1, result, "judgedDays", 0);
    }

    @Test
    void aControllerThatIsLeftOutOfTheSearchIsNamedIfTheStartSuffers() {
        PlantCase plant = timed().toCase();
        Flowsheet flowsheet = plant.flowsheet(warning -> { });
        Simulation simulation = flowsheet.start(Catalog.INTEGRATORS.get("auto").create(), Tolerance.of(1e-3),
                loop -> new ControlLaw() {
                    @Override
                    public void move(double day, double setPoint, double[] measurements, double[] outputs) {
                        outputs[0] = 120;
                    }

                    @Override
                    public boolean isLeftOutOfSearches() {
                        return true;
                    }
                }, 1, Monitor.NONE);
        assertEquals(List.of("clock"), SteadyState.reach(simulation, flowsheet, Monitor.NONE));
        simulation.restart(flowsheet.feeds());
        assertTrue(simulation.warnings().getFirst().matches("clock: the search .* has no X_BA.*"));
    }

    /** S_NH = K_NH (b_A + 1/θ) / (mu_A M(S_O) − b_A − 1/θ). */
    @ParameterizedTest
    @ValueSource(strings = {"", " X_BA=1e-30", " X_BA=1e-6"})
    void nitrifiersThatCouldGrowAreInTheSteadyState(String trace) {
        Result result = FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50", NO_NITRIFIERS + trace).run("steady", "");
        Expect.near(0.25 / (0.5 * 2 / 2.4 - 0.25), result, "effluent.S_NH", 1e-3);
    }

    /** Q is a poison that the tank starts with. It kills X, and takes long to wash out. */
    @Test
    void whatIsLostOnTheWayGrowsBack() {
        Draft draft = FirstPlants.chemostat(folder, """
                [components]
                S = soluble, COD 1
                Q = soluble
                X = particulate, COD 1, TSS 1
                [process Growth]
                rate = 0.4 * M(S, 10) * X
                X = 1
                balance = S
                [process Poisoning]
                rate = Q * X
                X = -1
                balance = S
                """, "S=100", "X=50 Q=100");
        Expect.near(10 * 0.2 / (0.4 - 0.2), draft.run("steady", "tank.aeration=kla"), "effluent.S", 1e-3);
    }

    @Test
    void aPeriodicStateDoesNotDependOnTheNitrifiersOfTheStart() {
        String[] phases = {"mix duration=1", "aerate duration=4", "waste sludgeAge=15"};
        Expect.near(Expect.metric(FirstPlants.batch(folder, "", phases).run("periodic", ""), "effluent.S_NH"),
                FirstPlants.batch(folder, NO_NITRIFIERS, phases).run("periodic", ""), "effluent.S_NH", 2e-3);
    }

    /** The store gains 0.02 % in each cycle, and so takes 2500 of them to fill. */
    @Test
    void aStoreThatFillsSlowlyEndsFull() {
        Result result = new Draft(folder, Draft.SIMPLE).add("Influent", "sewer", "flow=1200.8 A=100")
                .add("StorageTank", "store", "").add("Outfall", "spill", "kind=overflow").add("Outfall", "river", "")
                .add("BatchReactor", "tank", "initialLevel=70 fillFlow=7200 decantFlow=7200")
                .phases("fill level=100", "mix duration=4", "decant level=70")
                .link("sewer>store store.overflow>spill store>tank tank.decant>river")
                .run("periodic", "study.closure=1e-7 study.tolerance=1e-7");
        Expect.near(0.2, result, "overflow", 0.02);
    }

    /** A leap can make up such a state, and a cycle that begins with a wait then starts from it. */
    @Test
    void layersThatDoNotFitTheirReactorAreMadeTo() {
        Simulation simulation = new Draft(folder, Draft.SIMPLE).add("Influent", "sewer", "supply=onDemand A=1")
                .add("BatchReactor", "tank", "initialLevel=70 settling=layered X=3000")
                .phases("idle duration=1", "fill level=100", "settle duration=2", "decant level=70")
                .add("Outfall", "river", "").link("sewer>tank tank.decant>river").toCase().flowsheet(warning -> { })
                .start(Catalog.INTEGRATORS.get("auto").create(), Tolerance.of(1e-3), null, 1, Monitor.NONE);
        simulation.advanceCycle();
        // The level and four masses, the same of the top layer, and the four masses of the bottom layer
        double[] state = simulation.state();
        state[5] = 65;
        state[12] = 2 * state[3];
        simulation.setState(state);
        double[] repaired = simulation.state();
        assertEquals(70 - 10 - 2, repaired[5], 1e-6);
        assertEquals(state[3], repaired[8] + repaired[12], 1e-6);
    }

    @Test
    void phosphorusAccumulatorsWithoutAnAnaerobicTankAreToldSo() {
        Expect.warns(FirstPlants.chemostat(folder, "asm2d", "cod=400 tn=50 tp=8", "").run("steady", ""),
                "by a lack of S_A. They live on stores");
    }

    @Test
    void aRunWithoutNitrifiersSaysThatTheyCouldGrow() {
        Expect.warns(FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50", NO_NITRIFIERS).run("dynamic", ""),
                "Autotrophs (X_BA) are missing, though they could grow");
    }

    /** They need 1 / (mu_A M(S_NH) M(S_O) − b_A). */
    @ParameterizedTest
    @CsvSource({"2, 100, Keep the sludge", "0.2, 500, cut to 33 % by a lack of S_O"})
    void aWashoutNamesItsCauseAndTheSludgeAgeThatIsNeeded(double oxygen, double volume, String cause) {
        Result result = FirstPlants.chemostat(folder, "asm1", "cod=400 tn=50", "")
                .run("steady", "tank.oxygenSetPoint=" + oxygen + " tank.volume=" + volume);
        double ammonium = Expect.metric(result, "effluent.S_NH");
        double needed = 1 / (0.5 * ammonium / (1 + ammonium) * oxygen / (0.4 + oxygen) - 0.05);
        Expect.warns(result, "Autotrophs (X_BA) are washed out");
        Expect.warns(result, cause);
        Expect.warns(result, "a sludge age of over " + Numbers.format(Numbers.rounded(needed, 3)) + " d, and have "
                + Numbers.format(volume / 100) + " d");
    }

    @Test
    void nitrifiersThatStarveForPhosphateAreSaidTo() {
        Result result = FirstPlants.chemostat(folder, "asm2d", "S_F=600 S_NH=60 S_PO4=0 X_I=50", "")
                .run("steady", "kinetics.i_PSF=0.002");
        assertTrue(result.warnings().stream().anyMatch(text -> text.matches(".*X_A. are washed out.*lack of S_PO4.*")),
                result.warnings()::toString);
    }

    @Test
    void aPhaseThatNeverRunsIsNamedButNotOneThatTheFirstCyclePassesOver() {
        Draft draft = FirstPlants.batch(folder, "", "aerate name=air duration=4", "waste share=1.5")
                .add("Sensor", "probe", "quantity=S_NH").add("Controller", "ender", "type=phase-end setPoint=1")
                .link("tank.probe>probe probe>ender ender>tank.end");
        Expect.warns(draft.run("dynamic", "study.cycles=1 ender.leastTime=0 ender.setPoint=100"),
                "tank: phase \"air\" never runs, because the controller");
        FirstPlants.expectNoWarning(draft.run("dynamic", "study.cycles=3 tank.initialLevel=100"));
        assertEquals(1, FirstPlants.batch(folder, "", "fill name=more level=90", "aerate duration=4", "waste share=1.5")
                .run("dynamic", "study.cycles=3").warnings().stream().filter(text -> text.contains("never")).count());
    }
}

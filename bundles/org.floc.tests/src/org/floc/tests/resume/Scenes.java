package org.floc.tests.resume;

import java.nio.file.Path;

import org.floc.api.Catalog;
import org.floc.api.study.PlantCase;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.ode.Tolerance;
import org.floc.examples.Examples;
import org.floc.tests.simulation.Draft;

/** Plants with something to remember, and runs of them. */
final class Scenes {
    private Scenes() {
    }

    static PlantCase example(String name, String overrides) {
        return PlantCase.load(Examples.named(name).file()).with(Draft.pairs(overrides));
    }

    static Simulation start(PlantCase plant, long seed) {
        return plant.flowsheet(warning -> { }).start(Catalog.INTEGRATORS.get("auto").create(), Tolerance.of(1e-6),
                plant.controlLaws(), seed, Monitor.NONE);
    }

    static Simulation after(double days, PlantCase plant) {
        Simulation simulation = start(plant, 7);
        simulation.advance(days);
        return simulation;
    }

    /** Its level rises from 40 to 70 % in 3 h, it is aerated for 2 h, and settles for 1 h. */
    static Draft batch(Path folder) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "supply=onDemand A=1 X=100")
                .add("Outfall", "out", "").add("Outfall", "sludge", "kind=sludge")
                .add("BatchReactor", "sbr", "initialLevel=40 volume=1000 kla=100 X=3000")
                .phases("fill level=70 flow=2400", "aerate duration=2", "waste sludgeAge=5 flow=240",
                        "settle duration=1", "decant level=40 flow=2400")
                .link("in>sbr sbr.decant>out sbr.waste>sludge");
    }

    /** A tank whose air is moved by a controller "loop" with these settings. */
    static Draft loop(Path folder, String sensor, String controller) {
        return new Draft(folder, Draft.SIMPLE).add("Influent", "in", "flow=24000 temperature=20 A=2.5")
                .add("ContinuousReactor", "tank", "oxygenSaturation=9 kla=50").add("Outfall", "out", "")
                .add("Sensor", "probe", "quantity=S_O " + sensor).add("Controller", "loop", controller)
                .link("in>tank tank>out tank.probe>probe probe>loop loop>tank.control");
    }
}

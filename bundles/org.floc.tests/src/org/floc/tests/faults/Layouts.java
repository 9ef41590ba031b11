package org.floc.tests.faults;

import java.nio.file.Path;

import org.floc.tests.simulation.Draft;

/** A continuous and a batch plant for any kinetic model, each with a reactor "tank" and an influent "in". */
final class Layouts {
    private Layouts() {
    }

    static Draft continuous(Path folder, String model) {
        return ends(folder, model).add("ContinuousReactor", "tank", "kla=200")
                .add("Settler", "clear", "area=100 layers=3 feedLayer=2")
                .add("Splitter", "tee", "").add("Pump", "back", "").add("Pump", "excess", "flow=30")
                .link("in>tank tank>clear clear.overflow>river clear.underflow>tee tee>back back>tank")
                .link("tee.branch>excess excess>sludge");
    }

    /** Its cycle takes a day, and exchanges up to 300 m³. */
    static Draft batch(Path folder, String model) {
        return ends(folder, model).add("StorageTank", "store", "").add("Outfall", "spill", "kind=overflow")
                .add("BatchReactor", "tank", "kla=200 initialLevel=60")
                .phases("fill name=fill duration=2 level=90", "aerate name=air duration=19",
                        "waste name=waste sludgeAge=15", "settle name=settle duration=1", "decant name=decant level=60")
                .link("in>store store.overflow>spill store>tank tank.decant>river tank.waste>sludge");
    }

    private static Draft ends(Path folder, String model) {
        return new Draft(folder, model).add("Influent", "in", "flow=1000 cod=400 tn=40").add("Outfall", "river", "")
                .add("Outfall", "sludge", "kind=sludge");
    }
}

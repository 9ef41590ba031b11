package org.floc.tests.plantwide;

import java.nio.file.Path;

import org.floc.tests.simulation.Draft;

/** A small plant unlike BSM1: step feed to an unaerated and an aerated tank, a second aerated one, and other names. */
final class StepFeedPlant {
    static final double FLOW = 2000;
    static final double VOLUME = 1100;
    static final double WASTE = 40;
    static final double KLA = 90;
    static final double RECYCLE = 4000;

    private StepFeedPlant() {
    }

    static Draft of(Path folder, String model, String clarifier) {
        String sewage = model.startsWith("asm1") ? "S_S=80 X_S=200 X_BH=0 S_NH=35" : "cod=350 tn=45";
        return new Draft(folder, model)
                .add("Influent", "sewer", "supply=fixed temperature=15 flow=" + FLOW + " " + sewage)
                .add("Splitter", "step", "share=20")
                .add("ContinuousReactor", "anoxic", "volume=300 aeration=kla kla=0")
                .add("ContinuousReactor", "first", "volume=400 aeration=kla kla=60")
                .add("ContinuousReactor", "second", "volume=400 aeration=kla kla=" + KLA)
                .add("Splitter", "tee", "").add("Splitter", "under", "")
                .add(clarifier, "clarifier", "Settler".equals(clarifier) ? "area=200" : "capture=100")
                .add("Pump", "loop", "mode=fixed specificEnergy=0.004 flow=" + RECYCLE)
                .add("Pump", "back", "mode=fixed flow=" + FLOW).add("Pump", "excess", "mode=fixed flow=" + WASTE)
                .add("Outfall", "river", "").add("Outfall", "sludge", "kind=sludge")
                .link("sewer>step step>anoxic step.branch>first anoxic>first first>second second>tee tee.branch>loop "
                        + "loop>anoxic tee>clarifier clarifier.overflow>river clarifier.underflow>under under>back "
                        + "under.branch>excess back>anoxic excess>sludge");
    }

    /** With a controller "mpc" of the second tank's air and of the recycle, which measures three concentrations. */
    static Draft controlled(Path folder, String model, String type) {
        return of(folder, model, "Settler").add("Controller", "mpc", "period=20 type=" + type)
                .add("Sensor", "nh", "quantity=S_NH").add("Sensor", "no", "quantity=S_NO maximum=20")
                .add("Sensor", "early", "quantity=S_NO").add("Sensor", "meter", "quantity=flow maximum=6000")
                .add("Actuator", "valve", "minimum=25 maximum=300").add("Actuator", "drive", "maximum=12000")
                .link("second.probe>nh second.probe>no anoxic.probe>early sewer.probe>meter nh>mpc no>mpc early>mpc "
                        + "meter>mpc mpc>valve valve>second.control mpc>drive drive>loop.control");
    }
}

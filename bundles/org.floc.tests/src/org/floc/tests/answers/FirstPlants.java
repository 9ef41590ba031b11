package org.floc.tests.answers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;

/** Small plants as a new user draws them, each with an influent "sewer", a reactor "tank" and an outfall "river". */
final class FirstPlants {
    private FirstPlants() {
    }

    /** One tank that holds five days of flow, and no clarifier. */
    static Draft chemostat(Path folder, String model, String sewer, String tank) {
        return new Draft(folder, model).add("Influent", "sewer", "flow=100 " + sewer)
                .add("ContinuousReactor", "tank", "volume=500 aeration=ideal " + tank).add("Outfall", "river", "")
                .link("sewer>tank tank>river");
    }

    /** A tank and a clarifier "clarifier" of the given kind, with the pumps "back" and "waste". */
    static Draft continuous(Path folder, String sewer, String tank, String kind, String clarifier) {
        return ends(folder, "asm1", "flow=1000 " + sewer).add("ContinuousReactor", "tank", "volume=600 " + tank)
                .add(kind, "clarifier", clarifier).add("Splitter", "tee", "").add("Pump", "back", "flow=1000")
                .add("Pump", "waste", "flow=20").link("sewer>tank tank>clarifier clarifier.overflow>river")
                .link("clarifier.underflow>tee tee>waste waste>sludge tee.branch>back back>tank");
    }

    /** A batch reactor of 1000 m³ that fills from 70 %, goes through these phases, settles and decants. */
    static Draft batch(Path folder, String tank, String... between) {
        return ends(folder, "asm1", "supply=onDemand")
                .add("BatchReactor", "tank", "initialLevel=70 aeration=ideal " + tank).phases("fill level=100")
                .phases(between).phases("settle duration=1", "decant level=70")
                .link("sewer>tank tank.decant>river tank.waste>sludge");
    }

    /** The influent goes straight to the river. It has the components of {@link Draft#SIMPLE}, and these rows. */
    static Draft pipe(Path folder, String rows) {
        Draft draft = new Draft(folder, Draft.SIMPLE);
        return draft.add("Influent", "sewer", "interpolation=hold series=" + draft.file("sewer.csv", rows))
                .add("Outfall", "river", "").link("sewer>river");
    }

    static void expectNoWarning(Result result) {
        assertEquals(List.of(), result.warnings());
    }

    private static Draft ends(Path folder, String model, String sewer) {
        return new Draft(folder, model).add("Influent", "sewer", "cod=500 tn=45 " + sewer).add("Outfall", "river", "")
                .add("Outfall", "sludge", "kind=sludge");
    }
}

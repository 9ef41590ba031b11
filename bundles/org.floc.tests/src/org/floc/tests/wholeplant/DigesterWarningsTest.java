package org.floc.tests.wholeplant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Defaults that suit BSM2's one digester are named where they would mislead. */
class DigesterWarningsTest {
    @TempDir
    private Path folder;

    private Draft sludge() {
        return new Draft(folder, "asm1").add("Outfall", "out", "kind=sludge").add("Digester", "first", "")
                .add("Influent", "in", "flow=170 temperature=15 X_S=30000 X_BH=10000 X_ND=1300 S_NH=30 S_ALK=7");
    }

    private static List<String> ofFirst(Result result) {
        return result.warnings().stream().filter(text -> text.startsWith("first")).toList();
    }

    @Test
    void digestersInARowAreWarnedOfUntilHeatAndBiomassPassOn() {
        Result direct = sludge().add("Mixer", "pipe", "").add("Digester", "second", "")
                .link("in>first first>pipe pipe>second second>out").run("dynamic", "study.days=0.1");
        Expect.warns(direct, "on to second, but cools");
        Expect.warns(direct, "on to second, but is converted");
        Result mended = sludge().add("Digester", "second", "").add("Converter", "to", "model=adm1")
                .add("Converter", "back", "model=asm1").link("in>to to>first first>second second>back back>out")
                .run("dynamic", "study.days=0.1 first.outflowCools=false");
        assertEquals(List.of(), ofFirst(mended));
        Expect.near(170 * 20 * 4186.0 / 3600, mended, "heatDemand", 1e-6);
    }

    @Test
    void aHeadSpaceThatCannotLetItsGasOutIsNamed() {
        Draft draft = sludge().link("in>first first>out");
        assertEquals(List.of(), ofFirst(draft.run("dynamic", "study.days=2")));
        Expect.warns(draft.run("dynamic", "study.days=2 first.gasConductance=10"), "Raise its gasConductance");
    }
}

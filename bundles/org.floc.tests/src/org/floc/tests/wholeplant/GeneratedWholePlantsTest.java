package org.floc.tests.wholeplant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole plants that are drawn from seeds. {@code FLOC_WHOLE_PLANTS} says how many. */
class GeneratedWholePlantsTest {
    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.parseInt(System.getenv().getOrDefault("FLOC_WHOLE_PLANTS", "4")));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theyConserveAndTheirUnitsKeepTheirRules(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        double flow = Math.pow(10, random.nextDouble(2, 5));
        double thickened = random.nextDouble(30_000, 80_000);
        Result result = plant(random, flow, thickened).run("dynamic", "study.days=4");
        Expect.balanced(result);
        Expect.near(thickened, result, "final.thickener.underflow.TSS", 1e-3);
        Expect.near(250_000, result, "final.cake.TSS", 1e-3);
        assertEquals(Math.min(Expect.metric(result, "final.weir.flow"), 1.2 * flow),
                Expect.metric(result, "final.weir.out.flow"), 1e-3 * flow);
        assertEquals(List.of(), result.warnings().stream()
                .filter(text -> text.contains("comes round") || text.contains("converted")).toList());
    }

    private Draft plant(Random random, double flow, double thickened) {
        Draft draft = new Draft(folder, pick(random, "asm1", "asm2d", "asm3", "asm3-biop", "asm3e"))
                .add("Influent", "in", "flow=" + flow + " cod=" + random.nextInt(400, 900) + " tn=60 tp=9 temperature="
                        + random.nextInt(10, 25) + " weather.seed=" + random.nextInt(1000))
                .add("Bypass", "weir", "flow=" + 1.2 * flow)
                .add("PrimaryClarifier", "primary", "volume=" + flow / 20 + " share=" + random.nextDouble(0.5, 3))
                .add("DosingPoint", "lime", "chemical=alkali strength=1e5 " + pick(random, "flow=" + flow / 2000,
                        "pacing=proportional ratio=0.5"))
                .add("ContinuousReactor", "tank", "aeration=ideal volume=" + flow / 2 + " "
                        + pick(random, "", "mixesTemperature=true", "temperature=22"))
                .add("Splitter", "split", "").add("Pump", "waste", "flow=" + flow / random.nextInt(50, 100))
                .add("Thickener", "thickener", "solids=" + thickened + " capture=" + random.nextInt(80, 100))
                .add("Dewatering", "press", "solids=250000").add("Outfall", "out", "")
                .add("Outfall", "cake", "kind=sludge")
                .link("in>weir weir>primary weir.overflow>out primary.overflow>lime lime>tank split.branch>waste "
                        + "waste>thickener press.underflow>cake");
        if (random.nextBoolean()) {
            draft.add("Membrane", "membrane", "recovery=30 area=" + 5 * flow)
                    .link("tank>membrane membrane.permeate>out membrane.retentate>split split>tank");
        } else {
            draft.add("Settler", "settler", "area=" + flow / 12).add("Pump", "back", "flow=" + flow)
                    .link("tank>settler settler.overflow>out settler.underflow>split split>back back>tank");
        }
        String digested = random.nextInt(3) > 0 ? "digester" : "press";
        if ("digester".equals(digested)) {
            draft.add("Digester", "digester", "volume=" + flow / 2 + " gasVolume=" + flow / 20 + " gasConductance="
                    + flow / 20 + " outflowCools=" + random.nextBoolean()).link("digester>press");
        }
        return draft.link("thickener.underflow>" + digested + " primary.underflow>"
                + pick(random, "thickener", digested) + " thickener.overflow>" + pick(random, "primary", "tank", "weir")
                + " press.overflow>" + pick(random, "primary", "tank", "weir"));
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

package org.floc.tests.plantwide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.floc.api.result.Result;
import org.floc.tests.simulation.Draft;
import org.floc.tests.simulation.Expect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Bsm1MpcTest {
    /**
     * The tracking controllers against Protoulis (2023, tables 6.2 to 6.4). The economic one against the cost index of
     * tables 6.5 to 6.7, and the EQI that linear feedback tuned on each file reaches with it, which is the lower.
     */
    @ParameterizedTest
    @CsvSource({"nmpc, dry, 5964, 861", "nmpc, rain, 8056, 1081", "nmpc, storm, 7101, 981",
        "ec-nmpc, dry, 5979, 869", "ec-nmpc, rain, 8030, 1084", "ec-nmpc, storm, 7077, 1038",
        "empc, dry, 5928, 804", "empc, rain, 7942, 904", "empc, storm, 7054, 870"})
    void eachControllerBeatsItsPublishedRow(String study, String weather, double eqi, double ci) {
        Result result = Draft.runShipped("bsm1", study, "study.warmUp=" + Expect.shared("data/bsm1/dry.csv")
                + " study.weather=" + Expect.shared("data/bsm1/" + weather + ".csv"));
        String figures = Expect.metric(result, "EQI") + " at " + Expect.metric(result, "CI");
        assertTrue(Expect.metric(result, "EQI") <= eqi && Expect.metric(result, "CI") <= ci, figures);
        assertEquals(0, Expect.metric(result, "fallbacks." + study.replace("-n", "N")));
        assertEquals(0, Expect.metric(result, "violations"));
    }
}

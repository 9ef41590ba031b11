package org.floc.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

import org.floc.api.result.Result;
import org.floc.api.result.Schedule;
import org.floc.data.TimeSeries;
import org.junit.jupiter.api.Test;

class SwarzewoTest {
    @Test
    void theFortnightMeetsThePermitWithAllSixReactorsAtWork() {
        Result result = Draft.runExample("swarzewo", "fortnight", "");
        assertEquals(0, Expect.metric(result, "violations"));
        assertEquals(3, result.limits().size());
        assertEquals(List.of(), result.warnings());
        assertEquals(0, Expect.metric(result, "overflow"));
        assertEquals(6, result.schedules().get(Result.PHASES).slots().stream()
                .filter(slot -> "decant".equals(slot.kind())).map(Schedule.Slot::reactor).distinct().count());
        Expect.balanced(result);
    }

    @Test
    void aYearMeetsTheLimitsOfBothSeasonsWithASteadySludgeMass() {
        Result result = Draft.runExample("swarzewo", "year", "");
        assertEquals(0, Expect.metric(result, "violations"));
        assertEquals(5, result.limits().size());
        TimeSeries series = result.series().get(Result.PROBES);
        for (int reactor = 1; reactor <= 6; reactor++) {
            double[] sludge = series.values(series.indexOf("sbr" + reactor + ".sludge"));
            DoubleSummaryStatistics range = Arrays.stream(sludge).summaryStatistics();
            assertTrue(range.getMin() > 0.75 * sludge[0] && range.getMax() < 1.25 * sludge[0], range::toString);
        }
        Expect.balanced(result);
    }

    @Test
    void aStormFillsTheLagoonAndWhatItCannotHoldIsCounted() {
        Result result = Draft.runExample("swarzewo", "fortnight",
                "influent.weather=no influent.flow=40000 study.days=2");
        Expect.warns(result, "lagoon: it is full");
        assertTrue(Expect.metric(result, "overflow") > 80_000 - 6355 - 16_200 - 2 * 24_000);
        Expect.balanced(result);
    }
}

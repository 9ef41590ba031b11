package org.floc.solver.scheduling.replay;

import java.util.List;
import java.util.Map;

import org.floc.data.Table;
import org.floc.engine.Judgement;
import org.floc.engine.Recording;
import org.floc.engine.SimulationException;

/**
 * What came of a schedule.
 *
 * @param taps by reactor, the element whose probes show what it decants
 */
public record ScheduleRun(Judgement judgement, Recording recording, List<String> warnings, Map<String, String> taps) {
    public double metric(String key) {
        return judgement.metric(key).orElseThrow();
    }

    /** A figure for a table, which is empty if the run does not have it. */
    public Object cell(String key) {
        return Table.cells(new double[] {judgement.metric(key).orElse(Double.NaN)}).getFirst();
    }

    /** Of water treated. */
    public double costPerM3() {
        return judgement.metric("costPerM3").orElseThrow(() -> new SimulationException("No effluent leaves the plant "
                + "in the replay. Plan for more days, or see whether the reactors decant to an outfall of the kind "
                + "effluent."));
    }
}

package org.floc.engine.kinds.air;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

import org.floc.data.Numbers;
import org.floc.model.Blower;
import org.floc.model.BlowerMode;
import org.floc.model.BlowerPoint;
import org.floc.model.validation.Problem;

/** The flows, the power curve and the map of a blower agree. */
record BlowerCheck(Blower blower, List<Problem> problems) {
    void check() {
        if (blower.getMode() == BlowerMode.MODULATING && blower.getLeastFlow() > blower.getAirFlow()) {
            problems.add(Problem.error(blower, "leastFlow",
                    "its least flow is above its air flow, which is the most that it gives. Correct one of them."));
        }
        if (blower.getPowerSlope() != null) {
            checkCurve();
        }
        Set<List<Double>> places = new HashSet<>();
        for (BlowerPoint point : blower.getMap()) {
            if (!places.add(List.of(point.getFlow(), point.getPressure()))) {
                problems.add(Problem.error(point, "flow", "its map has two points at " + Numbers.format(point.getFlow())
                        + " m³/h and " + Numbers.format(point.getPressure()) + " kPa. Change or remove one."));
            }
        }
    }

    private void checkCurve() {
        DoubleStream.of(blower.getLeastFlow(), blower.getAirFlow()).filter(flow -> flow > 0 && blower.getPowerOffset()
                + flow * (blower.getPowerSlope() + flow * blower.getPowerCurvature()) <= 0).findFirst()
                .ifPresent(flow -> problems.add(Problem.error(blower, "powerSlope", "by its curve it draws no power at "
                        + Numbers.format(flow) + " m³/h. Correct the curve, or the range of its flow.")));
    }
}

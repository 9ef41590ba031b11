package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.api.study.Variable;
import org.floc.data.TimeSeries;
import org.floc.solver.analysis.measured.PlantLog;

/** Random steps of what an operator can move, each lever two hours after the one before, as in Protoulis (2023). */
record Excitation(List<Variable> levers, double holdDays) {
    private static final double STAGGER = 2.0 / 24;

    /**
     * A {@link PlantLog#operation} of so many days. A lever takes one value from each of as many equal parts of its
     * range as it has steps, in a random order, so that even a short experiment covers the range.
     */
    TimeSeries steps(double days, RandomGenerator random) {
        int count = (int) Math.ceil(days / holdDays);
        Map<Double, double[]> rows = new TreeMap<>();
        for (int lever = 0; lever < levers.size(); lever++) {
            List<Integer> parts = new ArrayList<>(IntStream.range(0, count).boxed().toList());
            Collections.shuffle(parts, random);
            for (int step = 0; step < count; step++) {
                double[] row = rows.computeIfAbsent(step * holdDays + lever * STAGGER,
                        day -> DoubleStream.generate(() -> Double.NaN).limit(levers.size()).toArray());
                row[lever] = levers.get(lever).at((parts.get(step) + random.nextDouble()) / count);
            }
        }
        TimeSeries.Builder steps = new TimeSeries.Builder(levers.stream().map(Variable::column).toList());
        rows.forEach(steps::add);
        return steps.build();
    }
}

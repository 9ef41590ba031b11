package org.floc.solver.scheduling.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.TimeSeries;
import org.floc.solver.scheduling.problem.Course;
import org.floc.solver.scheduling.problem.Instance;
import org.floc.solver.scheduling.problem.JobType;
import org.floc.solver.scheduling.problem.Placed;
import org.floc.solver.scheduling.problem.Storage;

/** The levels of the stores, the power and the cost so far, over the horizon. They are linear between rows. */
final class Curves {
    private Curves() {
    }

    /** A time stands twice where the power jumps. */
    static TimeSeries of(Instance problem, Course course, String currency) {
        Storage storage = problem.storage();
        List<Column> columns = new ArrayList<>();
        storage.stores().forEach(store -> columns.add(new Column(store.name() + ".level", "%")));
        columns.addAll(List.of(new Column("power", "kW"), new Column("cost", currency)));
        TimeSeries.Builder rows = new TimeSeries.Builder(columns);
        NavigableMap<Double, Double> jumps = jumps(problem, course);
        double start = problem.horizon().start();
        double jobs = jumps.headMap(start).values().stream().mapToDouble(Double::doubleValue).sum();
        int stores = storage.stores().size();
        double[] row = new double[columns.size()];
        double before = start;
        for (Map.Entry<Double, Double> jump : jumps.subMap(start, true, problem.horizon().end(), true).entrySet()) {
            double day = jump.getKey();
            double volume = course.volume().interpolate(0, day);
            IntStream.range(0, stores).forEach(i -> row[i] = 100 * storage.filling(i, volume));
            row[stores + 1] += 24 * row[stores] * problem.prices().integral(before, day);
            if (day > start) {
                rows.add(day, row);
            }
            jobs += jump.getValue();
            double next = Objects.requireNonNullElse(jumps.higherKey(day), day);
            boolean pumps = course.volume().interpolate(0, (day + next) / 2) > storage.brim();
            double power = (jobs < 1e-9 ? 0 : jobs) + (pumps ? storage.pumpPower() : 0);
            if (power != row[stores] || day == start) {
                row[stores] = power;
                rows.add(day, row);
            }
            before = day;
        }
        return rows.build();
    }

    /** Every time at which a curve bends, with the change of the jobs' power there. */
    private static NavigableMap<Double, Double> jumps(Instance problem, Course course) {
        NavigableMap<Double, Double> jumps = new TreeMap<>();
        IntStream.range(0, problem.prices().size()).forEach(i -> jumps.put(problem.prices().start(i), 0.0));
        TimeSeries volume = course.volume();
        Arrays.stream(volume.times()).forEach(day -> jumps.put(day, 0.0));
        double brim = problem.storage().least();
        for (Storage.Store store : problem.storage().stores()) {
            brim += store.volume() - store.least();
            for (int i = 1; i < volume.size(); i++) {
                double share = (brim - volume.value(0, i - 1)) / (volume.value(0, i) - volume.value(0, i - 1));
                if (share > 0 && share < 1) {
                    jumps.put(volume.time(i - 1) + share * (volume.time(i) - volume.time(i - 1)), 0.0);
                }
            }
        }
        for (Placed job : course.jobs()) {
            for (JobType.Stage stage : job.type().stages()) {
                jumps.merge(job.start() + stage.start(), stage.power(), Double::sum);
                jumps.merge(job.start() + stage.end(), -stage.power(), Double::sum);
            }
        }
        return jumps;
    }
}

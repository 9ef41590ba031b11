package org.floc.solver.control.blowers;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.floc.api.ControllerType;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.study.PlantCase;
import org.floc.engine.ControlLaw;
import org.floc.engine.ControlLoop;
import org.floc.engine.Memory;
import org.floc.engine.Metric;
import org.floc.model.meta.Range;

/**
 * The rule of Król (2022, eq. 17 to 20). Blowers start in a fixed order and stop in the reverse. The next starts when
 * those that run have been too few for a while, and the last stops when the others have been enough for a while. The
 * blower that has run longest is loaded first.
 */
public final class Staging implements ControllerType {
    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.number("onDelay", "h", Range.atLeast(0), 1,
                        "For how long the air must fall short before the next blower starts."),
                Setting.number("offDelay", "h", Range.atLeast(0), 1,
                        "For how long one blower fewer must be enough before the last one stops."),
                Setting.choice("order", List.of("efficiency", "links"), "efficiency",
                        "Start first the blower with the least power for its air at full load, or follow the links."),
                Station.MOST_RUNNING);
    }

    @Override
    public Optional<String> objection(ControlLoop loop) {
        return Station.objection(loop);
    }

    @Override
    public Set<LawInput> reads() {
        return Set.of(LawInput.SENSORS);
    }

    @Override
    public ControlLaw start(Settings settings, ControlLoop loop, PlantCase plant) {
        return new Law(Station.of(loop, plant), settings);
    }

    private static final class Law implements ControlLaw {
        private final List<LoadCurve> curves;
        private final int[] queue;
        private final double onDelay;
        private final double offDelay;
        private final BlowerStarts logbook;
        /** How many of the queue run; none before the first move. */
        private int stage;
        /** The sign of the change that is being waited for, and the time at which the wait began. */
        private int pending;
        private double since;

        Law(Station station, Settings settings) {
            curves = station.curves();
            boolean byEfficiency = "efficiency".equals(settings.text("order"));
            queue = IntStream.range(0, station.size()).filter(i -> curves.get(i).last() > 0).boxed()
                    .sorted(Comparator.comparingDouble(
                            i -> byEfficiency ? curves.get(i).slope(0, curves.get(i).last()) : i))
                    .limit(station.mostRunning(settings)).mapToInt(Integer::intValue).toArray();
            onDelay = settings.number("onDelay") / 24;
            offDelay = settings.number("offDelay") / 24;
            logbook = new BlowerStarts(station.size());
        }

        @Override
        public boolean isLeftOutOfSearches() {
            return true;
        }

        @Override
        public void move(double day, double setPoint, double[] measurements, double[] outputs) {
            double now = logbook.reach(day);
            int needed = needed(measurements[0]);
            stage = stage == 0 ? needed : stage;
            int change = Integer.signum(needed - stage);
            if (change != pending) {
                pending = change;
                since = now;
            }
            if (change != 0 && now - since >= (change > 0 ? onDelay : offDelay) - BlowerStarts.INSTANT) {
                stage += change;
                since = now;
                pending = Integer.signum(needed - stage);
            }
            load(measurements[0], outputs);
            logbook.enter(outputs);
        }

        private int needed(double demand) {
            int count = 0;
            double capacity = 0;
            do {
                capacity += curves.get(queue[count++]).most();
            } while (count < queue.length && capacity < demand);
            return count;
        }

        private void load(double demand, double[] flows) {
            Arrays.fill(flows, 0);
            double rest = demand - Arrays.stream(queue, 0, stage).mapToDouble(i -> curves.get(i).flow(1)).sum();
            for (int place = 0; place < stage; place++) {
                LoadCurve curve = curves.get(queue[place]);
                double added = Math.clamp(rest, 0, curve.most() - curve.flow(1));
                flows[queue[place]] = curve.flow(1) + added;
                rest -= added;
            }
        }

        @Override
        public void resume() {
            pending = 0;
        }

        @Override
        public boolean remember(Memory memory) {
            stage = Math.min(queue.length, memory.count("stage", stage));
            pending = memory.count("pending", pending);
            since = memory.number("since", since);
            logbook.remember(memory.part("starts"));
            return true;
        }

        @Override
        public List<Metric> metrics() {
            return logbook.metrics();
        }
    }
}

package org.floc.solver.analysis.measured;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.api.Settings;
import org.floc.api.study.PathList;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;
import org.floc.kinetics.Biology;

/**
 * What was logged at a plant, in days of its influent. Both series hold NaN where nothing was logged. They have the
 * same times, unless the readings come from several files.
 *
 * @param readings of probes, in their units
 * @param operation values of the {@link Flowsheet#logInputs inputs of a log}, each of which holds until the next
 * @param samplings how each column of the readings was taken
 */
public record PlantLog(TimeSeries readings, TimeSeries operation, List<SampleKind> samplings) {
    private static final double MOST_ROWS = 1e6;

    /** The readings that a run gives, with normal noise whose deviation is a share of each probe's mean. */
    public PlantLog noisy(double share, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] values = IntStream.range(0, readings.columns().size()).mapToObj(column -> {
            double deviation = share * size(column);
            return DoubleStream.of(readings.values(column)).map(value -> value + deviation * random.nextGaussian())
                    .toArray();
        }).toArray(double[][]::new);
        return new PlantLog(new TimeSeries(readings.times(), readings.columns(), values), operation, samplings);
    }

    /** The readings with gaps where a test of their column and row holds. */
    public static TimeSeries blanked(TimeSeries readings, BiPredicate<Integer, Integer> isBlank) {
        return new TimeSeries(readings.times(), readings.columns(), IntStream.range(0, readings.columns().size())
                .mapToObj(column -> IntStream.range(0, readings.size())
                        .mapToDouble(row -> isBlank.test(column, row) ? Double.NaN : readings.value(column, row))
                        .toArray()).toArray(double[][]::new));
    }

    /**
     * Without the readings for which a test of their column and row holds.
     *
     * @param why is given the column, and ends the sentence "3 of its readings are left out, because"
     * @throws InputException if no reading is left
     */
    public PlantLog without(BiPredicate<Integer, Integer> isLeftOut, IntFunction<String> why,
            Consumer<String> warnings) {
        PlantLog kept = new PlantLog(blanked(readings, isLeftOut), operation, samplings);
        List<String> told = IntStream.range(0, samplings.size()).filter(k -> kept.count(k) < count(k))
                .mapToObj(k -> samplings.get(k).name() + ": " + (count(k) - kept.count(k)) + " of its " + count(k)
                        + " readings " + (count(k) - kept.count(k) == 1 ? "is" : "are") + " left out, because "
                        + why.apply(k)).toList();
        if (!told.isEmpty() && IntStream.range(0, samplings.size()).allMatch(k -> kept.count(k) == 0)) {
            throw new InputException(String.join("\n", told));
        }
        told.forEach(warnings);
        return kept;
    }

    private long count(int column) {
        return DoubleStream.of(readings.values(column)).filter(Double::isFinite).count();
    }

    /** The mean magnitude of a column's readings. */
    public double size(int column) {
        return DoubleStream.of(readings.values(column)).filter(Double::isFinite).map(Math::abs).average().orElse(0);
    }

    /** Times from 0 to before an end, in days. */
    public static double[] every(double minutes, double end) {
        if (end * 1440 / minutes > MOST_ROWS) {
            throw new InputException("A sample every " + Numbers.format(minutes) + " min for " + Numbers.format(end)
                    + " days makes more than a million. Take a longer interval or fewer days.");
        }
        return IntStream.range(0, (int) Math.ceil(end * 1440 / minutes - 1e-6))
                .mapToDouble(row -> row * minutes / 1440).toArray();
    }

    /** The columns that the setting {@code probes} names, where readings are made up and there is no file. */
    public static List<Column> simulated(Settings settings, List<Column> offered, Biology biology,
            Consumer<String> warnings) {
        Map<String, String> headers = settings.parse("probes", PathList::read);
        headers.entrySet().stream().filter(entry -> !entry.getValue().isEmpty()).forEach(entry -> warnings.accept(
                "setting probes: the header \"" + entry.getValue() + "\" has no effect, because the readings of "
                        + entry.getKey() + " are simulated, and come from no file. Take it out."));
        return pick("probes", headers.keySet(), offered, biology);
    }

    /** The columns with these names. Throws an {@link InputException} that names the setting if one is missing. */
    public static List<Column> pick(String setting, Collection<String> names, List<Column> offered, Biology biology) {
        return names.stream().map(name -> offered.stream().filter(column -> column.name().equals(name)).findFirst()
                .orElseThrow(() -> new InputException("setting " + setting + ": \"" + name + "\" is not among what the "
                        + "plant offers here. "
                        + Uncarried.hint(name, biology, offered.stream().map(Column::name).toList()))))
                .toList();
    }
}

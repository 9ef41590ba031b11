package org.floc.solver.analysis.datacheck;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.floc.solver.analysis.measured.LoggedColumn;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.StreamingStatistics;
import org.hipparchus.stat.regression.SimpleRegression;

/** Finds faults by setting two columns side by side. */
final class ColumnComparison {
    private static final int LEAST_VALUES = 30;
    private static final double NEARLY_ALL = 0.98;
    private static final int LEAST_SAMPLES = 6;
    /** A probe and a laboratory may differ by this share, and by this many g/m³. */
    private static final double SHARE = 0.2;
    private static final double LEAST_GAP = 0.5;
    /** In days. So near to a sample with a time, the probe must have a reading. */
    private static final double NEAR = 1.0 / 24;

    private ColumnComparison() {
    }

    /** Two columns of one file that hold the same numbers, as when an export has one tag twice. */
    static Optional<DataFault> copy(LoggedColumn earlier, LoggedColumn column) {
        int same = 0;
        int differing = 0;
        double allowed = (1 - NEARLY_ALL) * column.size();
        for (int row = 0; row < column.size() && differing <= allowed; row++) {
            int other = Arrays.binarySearch(earlier.days(), column.days()[row]);
            if (other >= 0 && earlier.values()[other] == column.values()[row]) {
                same++;
            } else {
                differing++;
            }
        }
        return differing > allowed || DoubleStream.of(column.values()).distinct().count() < LEAST_VALUES
                ? Optional.empty() : Optional.of(whole(DataFault.Kind.COPY, column, 0, same + " of its " + column.size()
                        + " readings are exactly those of " + earlier.label() + ". One of the two is a copy, so find "
                        + "out which of them was measured."));
    }

    /** A probe whose difference from the samples is steadily large, or grows. */
    static Optional<DataFault> withLaboratory(LoggedColumn probe, LoggedColumn samples) {
        Map<Long, Double> daily = SiteRecords.daily(probe);
        SimpleRegression line = new SimpleRegression();
        StreamingStatistics gaps = new StreamingStatistics();
        StreamingStatistics times = new StreamingStatistics();
        for (int row = 0; row < samples.size(); row++) {
            double day = samples.days()[row];
            long date = SiteRecords.date(samples, row);
            double gap = (day + samples.calendar().lead(day) - date < 1e-5 ? daily.getOrDefault(date, Double.NaN)
                    : near(probe, day)) - samples.values()[row];
            if (Double.isFinite(gap)) {
                line.addData(day, gap);
                gaps.addValue(gap);
                times.addValue(day);
            }
        }
        double allowed = Math.max(LEAST_GAP, SHARE * StatUtils.mean(samples.values()));
        if (gaps.getN() < LEAST_SAMPLES) {
            return Optional.empty();
        }
        double change = line.getSlope() * (times.getMax() - times.getMin());
        if (Math.abs(change) > allowed && line.getSignificance() < 1e-3) {
            return Optional.of(whole(DataFault.Kind.UNLIKE_LABORATORY, probe, change, "it drifts "
                    + (change > 0 ? "up" : "down") + " by " + DataFault.amount(Math.abs(change), probe) + " against "
                    + gaps.getN() + " samples of the laboratory. Correct its readings, or use the samples alone."));
        }
        return Math.abs(gaps.getMean()) <= allowed + 2 * gaps.getStandardDeviation() / Math.sqrt(gaps.getN())
                ? Optional.empty() : Optional.of(whole(DataFault.Kind.UNLIKE_LABORATORY, probe, gaps.getMean(),
                        "it reads " + DataFault.amount(Math.abs(gaps.getMean()), probe) + (gaps.getMean() > 0 ? " more"
                                : " less") + " than " + gaps.getN() + " samples of the laboratory. Check its "
                                + "calibration and its unit, and where the samples are taken."));
    }

    private static double near(LoggedColumn probe, double day) {
        int found = Arrays.binarySearch(probe.days(), day);
        int after = found >= 0 ? found : -found - 1;
        return IntStream.of(after - 1, after).filter(row -> row >= 0 && row < probe.size()).boxed()
                .filter(row -> Math.abs(probe.days()[row] - day) <= NEAR)
                .min(Comparator.comparingDouble(row -> Math.abs(probe.days()[row] - day)))
                .map(row -> probe.values()[row]).orElse(Double.NaN);
    }

    private static DataFault whole(DataFault.Kind kind, LoggedColumn column, double level, String text) {
        return new DataFault(kind, column, column.days()[0], column.days()[column.size() - 1], level, text);
    }
}

package org.floc.solver.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.result.Result;
import org.floc.api.study.Variable;
import org.floc.data.Column;
import org.floc.data.Numbers;
import org.floc.data.Table;

/** The fitted parameters as a result tells them, with their intervals. */
record Estimates(List<Variable> parameters, double[] point) {
    private static final int DIGITS = 6;
    /** A value this share of its range from a bound is at that bound. */
    private static final double AT_BOUND = 2e-3;

    /** Rounded, as they are written into the plant. */
    Map<String, String> changes() {
        Map<String, String> changes = new LinkedHashMap<>();
        IntStream.range(0, point.length).forEach(k -> changes.put(path(k), Numbers.exact(value(k))));
        return changes;
    }

    void reportValues(Result.Builder result) {
        IntStream.range(0, point.length)
                .forEach(k -> result.metric("fitted." + path(k), value(k), parameters.get(k).unit()));
    }

    void reportIntervals(Confidence confidence, Result.Builder result) {
        List<List<Object>> rows = new ArrayList<>();
        for (int k = 0; k < point.length; k++) {
            Variable parameter = parameters.get(k);
            double margin = confidence.margin(k);
            result.metric("margin." + path(k), Math.min(1, margin) * (parameter.high() - parameter.low()),
                    parameter.unit());
            rows.add(List.of(path(k), parameter.unit(),
                    parameter.present().isPresent() ? parameter.present().getAsDouble() : "", value(k),
                    parameter.at(Math.max(0, point[k] - margin)), parameter.at(Math.min(1, point[k] + margin)),
                    parameter.low(), parameter.high()));
        }
        result.table("parameters", new Table(Column.plain("parameter", "unit", "before", "fitted", "95 % from",
                "95 % to", "lower bound", "upper bound"), rows));
        if (point.length > 1) {
            result.table("correlations", correlations(confidence));
        }
    }

    private Table correlations(Confidence confidence) {
        List<List<Object>> rows = new ArrayList<>();
        for (int one = 0; one < point.length; one++) {
            for (int other = one + 1; other < point.length; other++) {
                rows.add(List.of(path(one), path(other), confidence.correlation(one, other)));
            }
        }
        rows.sort(Comparator.comparingDouble(row -> -Math.abs((Double) row.getLast())));
        return new Table(Column.plain("parameter", "with", "correlation"), rows);
    }

    boolean isAtBound(int k) {
        return Math.min(point[k], 1 - point[k]) < AT_BOUND;
    }

    private double value(int k) {
        Variable parameter = parameters.get(k);
        return Math.clamp(Numbers.rounded(parameter.at(point[k]), DIGITS), parameter.low(), parameter.high());
    }

    private String path(int k) {
        return parameters.get(k).path();
    }

    String paths(Stream<Integer> indices) {
        return indices.map(this::path).collect(Collectors.joining(", "));
    }
}

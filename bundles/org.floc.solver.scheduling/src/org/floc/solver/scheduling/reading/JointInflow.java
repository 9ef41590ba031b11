package org.floc.solver.scheduling.reading;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;
import org.floc.engine.influent.Feed;
import org.floc.kinetics.Biology;
import org.floc.model.Sewage;
import org.floc.solver.scheduling.problem.Dates;
import org.floc.solver.scheduling.problem.Forecast;
import org.floc.solver.scheduling.problem.Steps;

/**
 * A plant's influents together, in pieces of constant flow. Rows that are held stay as they are, down to a quarter of
 * an hour. What varies between rows becomes hourly means, which keep its volume and its load.
 */
final class JointInflow {
    private static final double SLACK = 1e-9;
    private static final double QUARTER_HOUR = 1.0 / 96;

    private final Steps flow;
    /** Of COD, in g/d. */
    private final Steps load;
    private final double days;
    private final Dates dates;
    private final double temperature;
    private final double firstCod;
    private final double meanCod;

    /** Over so many whole days. */
    JointInflow(Flowsheet flowsheet, int days) {
        this.days = days;
        dates = new Dates(flowsheet.calendar(), days);
        Biology biology = flowsheet.biology();
        List<Feed> feeds = flowsheet.feeds();
        double[] row = new double[Feed.COMPONENTS + biology.components().size()];
        double[] slopes = new double[row.length];
        ToDoubleFunction<double[]> cod =
                values -> biology.measure("COD", Arrays.copyOfRange(values, Feed.COMPONENTS, values.length));
        TimeSeries.Builder pieces = new TimeSeries.Builder(List.of(new Column("flow", ""), new Column("load", "")));
        double[] sums = new double[2];
        double warmth = 0;
        double opened = 0;
        for (double time = 0; time < days;) {
            double midnight = dates.end(time + SLACK);
            double hour = Math.min(midnight, Math.floor(24 * time + 1 + SLACK) / 24);
            double end = Math.min(midnight, Math.floor(time + SLACK) + 1);
            boolean varies = false;
            for (Feed feed : feeds) {
                end = Math.min(end, feed.piece(time, SLACK, row, slopes));
                varies |= Arrays.stream(slopes).anyMatch(slope -> slope != 0);
            }
            end = varies ? Math.min(end, hour) : end;
            for (Feed feed : feeds) {
                feed.piece((time + end) / 2, 0, row, slopes);
                sums[0] += row[Feed.FLOW] * (end - time);
                sums[1] += row[Feed.FLOW] * (end - time) * cod.applyAsDouble(row);
                warmth += row[Feed.FLOW] * (end - time) * row[Feed.TEMPERATURE];
            }
            time = end;
            if (time >= days || time >= (varies ? hour : opened + 0.9 * QUARTER_HOUR) - SLACK) {
                pieces.add(opened, new double[] {sums[0] / (time - opened), sums[1] / (time - opened)});
                Arrays.fill(sums, 0);
                opened = time;
            }
        }
        TimeSeries series = pieces.build();
        flow = new Steps(series.times(), series.values(0));
        load = new Steps(series.times(), series.values(1));
        if (flow.integral(0, days) <= 0) {
            throw new InputException("No water arrives in " + days + " days, so there is nothing to schedule. Give the "
                    + "influent a flow.");
        }
        temperature = warmth / flow.integral(0, days);
        firstCod = biology.measure("COD", feeds.getFirst().first());
        Arrays.fill(sums, 0);
        for (Feed feed : flowsheet.meanFeeds()) {
            feed.piece(0, 0, row, slopes);
            sums[0] += row[Feed.FLOW];
            sums[1] += row[Feed.FLOW] * cod.applyAsDouble(row);
        }
        meanCod = sums[1] / sums[0];
    }

    double meanFlow() {
        return flow.integral(0, days) / days;
    }

    double temperature() {
        return temperature;
    }

    /** Water is as strong as its COD. Where that is always the same, it is as thin as the flow of its day is high. */
    Forecast forecast(double today, double dryBelow, double rainAbove) {
        if (codVaries()) {
            double daily = load.integral(0, days) / days;
            return new Forecast(flow, load.times(time -> 1 / daily),
                    today == 0 ? firstCod / daily : strength(Math.max(0, today - 1), today), dryBelow, rainAbove,
                    dates);
        }
        DoubleUnaryOperator strength = time -> 1 / Math.max(1, dates.mean(flow, dates.at(time)));
        return new Forecast(flow, flow.times(strength), strength.applyAsDouble(Math.max(0, today - SLACK)), dryBelow,
                rainAbove, dates);
    }

    private double strength(double from, double to) {
        double water = flow.integral(from, to);
        return water > 0 ? load.integral(from, to) / water * days / load.integral(0, days) : 1 / meanFlow();
    }

    private boolean codVaries() {
        DoubleSummaryStatistics cod = IntStream.range(0, flow.size()).filter(i -> flow.value(i) > 0)
                .mapToDouble(i -> load.value(i) / flow.value(i)).summaryStatistics();
        return cod.getMax() > cod.getMin() * (1 + 1e-6);
    }

    /** For each kind of water that some day brings, its COD over that of the influents' mean. */
    Map<Sewage, Double> loads(Forecast forecast) {
        if (!codVaries()) {
            return Map.of(Sewage.ANY, 1.0);
        }
        Map<Sewage, Double> loads = new EnumMap<>(Sewage.class);
        double daily = load.integral(0, days) / days;
        IntStream.range(0, dates.size()).filter(date -> dates.mean(flow, date) > 0).boxed()
                .collect(Collectors.groupingBy(
                        date -> forecast.ofStrength(dates.mean(load, date) / dates.mean(flow, date) / daily)))
                .forEach((water, own) -> loads.put(water, own.stream().mapToDouble(date -> dates.mean(load, date)).sum()
                        / own.stream().mapToDouble(date -> dates.mean(flow, date)).sum() / meanCod));
        return loads;
    }
}

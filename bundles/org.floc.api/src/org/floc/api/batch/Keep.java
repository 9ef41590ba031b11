package org.floc.api.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

import org.floc.api.result.Result;
import org.floc.data.TimeSeries;

/**
 * What a batch keeps of each run.
 *
 * @param metrics their keys; all are kept if there is none
 * @param probes columns of the series {@link Result#PROBES}, which are read off on the given days
 */
public record Keep(List<String> metrics, List<String> probes, List<Double> days) {
    public static final Keep ALL_METRICS = new Keep(List.of(), List.of(), List.of());

    public Keep {
        metrics = List.copyOf(metrics);
        probes = List.copyOf(probes);
        days = List.copyOf(days);
    }

    /** What is left of a result. */
    public Outcome of(Result result) {
        TimeSeries series = result.series().get(Result.PROBES);
        return new Outcome(
                result.metrics().stream().filter(each -> metrics.isEmpty() || metrics.contains(each.key())).toList(),
                result.limits().stream().map(each -> new Outcome.Limit(each.label(), each.value(), each.limit(),
                        each.form().isLeast())).toList(),
                probes.stream().map(probe -> trace(series, probe)).toList(), result.warnings(), Optional.empty(),
                result.verdict());
    }

    /** A run counts as unknown after its end. */
    private List<Double> trace(TimeSeries series, String probe) {
        int column = series == null || series.size() == 0 ? -1 : series.indexOf(probe);
        return days.stream().map(day -> column < 0 || day > series.time(series.size() - 1) + 1e-6 ? Double.NaN
                : series.interpolate(column, day)).toList();
    }

    void write(DataOutput out) throws IOException {
        BatchCodec.list(out, metrics, BatchCodec::text);
        BatchCodec.list(out, probes, BatchCodec::text);
        BatchCodec.list(out, days, DataOutput::writeDouble);
    }

    static Keep read(DataInput in) throws IOException {
        return new Keep(BatchCodec.list(in, BatchCodec::text), BatchCodec.list(in, BatchCodec::text),
                BatchCodec.list(in, DataInput::readDouble));
    }
}

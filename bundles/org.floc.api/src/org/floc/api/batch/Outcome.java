package org.floc.api.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.floc.api.result.Verdict;
import org.floc.engine.Metric;

/**
 * What became of one run of a batch. A run that failed has nothing but the reason.
 *
 * @param traces for each probe that is {@link Keep kept}, its value on each of the days; NaN where the run has none
 * @param limits those that are met or broken
 */
public record Outcome(List<Metric> metrics, List<Limit> limits, List<List<Double>> traces, List<String> warnings,
        Optional<String> failure, Verdict verdict) {
    /** Leads a stored outcome that has a verdict. One without starts with the number of its metrics. */
    private static final int WITH_VERDICT = -2;

    /** A figure of the effluent beside the most that the permit allows, or the least that it demands. */
    public record Limit(String label, double value, double limit, boolean isLeast) {
        /** Beside the most that is allowed. */
        public Limit(String label, double value, double limit) {
            this(label, value, limit, false);
        }

        public boolean isMet() {
            return isLeast ? value >= limit : value <= limit;
        }
    }

    /** One whose verdict follows from its limits alone. */
    public Outcome(List<Metric> metrics, List<Limit> limits, List<List<Double>> traces, List<String> warnings,
            Optional<String> failure) {
        this(metrics, limits, traces, warnings, failure, failure.map(reason -> new Verdict(Verdict.Status.NOT_JUDGED,
                "The run failed, so the permit is not judged.", List.of())).orElseGet(() -> verdict(limits)));
    }

    private static Verdict verdict(List<Limit> limits) {
        return limits.isEmpty() ? Verdict.notApplicable() : Verdict.of(
                limits.stream().filter(limit -> !limit.isMet()).map(Limit::label).toList(), List.of(), List.of());
    }

    static Outcome failed(String reason) {
        return new Outcome(List.of(), List.of(), List.of(), List.of(), Optional.of(reason));
    }

    public OptionalDouble metric(String key) {
        return metrics.stream().filter(metric -> metric.key().equals(key)).mapToDouble(Metric::value).findFirst();
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(WITH_VERDICT);
        BatchCodec.list(out, metrics, (to, metric) -> {
            BatchCodec.text(to, metric.key());
            to.writeDouble(metric.value());
            BatchCodec.text(to, metric.unit());
        });
        BatchCodec.list(out, limits, (to, limit) -> {
            BatchCodec.text(to, limit.label());
            to.writeDouble(limit.value());
            to.writeDouble(limit.limit());
            to.writeBoolean(limit.isLeast());
        });
        BatchCodec.list(out, traces, (to, trace) -> BatchCodec.list(to, trace, DataOutput::writeDouble));
        BatchCodec.list(out, warnings, BatchCodec::text);
        BatchCodec.list(out, failure.stream().toList(), BatchCodec::text);
        BatchCodec.text(out, verdict.status().name());
        BatchCodec.text(out, verdict.headline());
        BatchCodec.list(out, verdict.reasons(), BatchCodec::text);
    }

    static Outcome read(DataInput in) throws IOException {
        int first = in.readInt();
        boolean hasVerdict = first == WITH_VERDICT;
        List<Metric> metrics = BatchCodec.items(in, hasVerdict ? in.readInt() : first,
                from -> new Metric(BatchCodec.text(from), from.readDouble(), BatchCodec.text(from)));
        List<Limit> limits = BatchCodec.list(in, from ->
                new Limit(BatchCodec.text(from), from.readDouble(), from.readDouble(),
                hasVerdict && from.readBoolean()));
        List<List<Double>> traces = BatchCodec.list(in, from -> BatchCodec.list(from, DataInput::readDouble));
        List<String> warnings = BatchCodec.list(in, BatchCodec::text);
        Optional<String> failure = BatchCodec.list(in, BatchCodec::text).stream().findFirst();
        return hasVerdict ? new Outcome(metrics, limits, traces, warnings, failure, readVerdict(in))
                : new Outcome(metrics, limits, traces, warnings, failure);
    }

    private static Verdict readVerdict(DataInput in) throws IOException {
        String status = BatchCodec.text(in);
        return new Verdict(Stream.of(Verdict.Status.values()).filter(each -> each.name().equals(status)).findFirst()
                .orElseThrow(EOFException::new), BatchCodec.text(in), BatchCodec.list(in, BatchCodec::text));
    }
}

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
        Wire.list(out, metrics, (to, metric) -> {
            Wire.text(to, metric.key());
            to.writeDouble(metric.value());
            Wire.text(to, metric.unit());
        });
        Wire.list(out, limits, (to, limit) -> {
            Wire.text(to, limit.label());
            to.writeDouble(limit.value());
            to.writeDouble(limit.limit());
            to.writeBoolean(limit.isLeast());
        });
        Wire.list(out, traces, (to, trace) -> Wire.list(to, trace, DataOutput::writeDouble));
        Wire.list(out, warnings, Wire::text);
        Wire.list(out, failure.stream().toList(), Wire::text);
        Wire.text(out, verdict.status().name());
        Wire.text(out, verdict.headline());
        Wire.list(out, verdict.reasons(), Wire::text);
    }

    static Outcome read(DataInput in) throws IOException {
        int first = in.readInt();
        boolean hasVerdict = first == WITH_VERDICT;
        List<Metric> metrics = Wire.items(in, hasVerdict ? in.readInt() : first,
                from -> new Metric(Wire.text(from), from.readDouble(), Wire.text(from)));
        List<Limit> limits = Wire.list(in, from -> new Limit(Wire.text(from), from.readDouble(), from.readDouble(),
                hasVerdict && from.readBoolean()));
        List<List<Double>> traces = Wire.list(in, from -> Wire.list(from, DataInput::readDouble));
        List<String> warnings = Wire.list(in, Wire::text);
        Optional<String> failure = Wire.list(in, Wire::text).stream().findFirst();
        return hasVerdict ? new Outcome(metrics, limits, traces, warnings, failure, readVerdict(in))
                : new Outcome(metrics, limits, traces, warnings, failure);
    }

    private static Verdict readVerdict(DataInput in) throws IOException {
        String status = Wire.text(in);
        return new Verdict(Stream.of(Verdict.Status.values()).filter(each -> each.name().equals(status)).findFirst()
                .orElseThrow(EOFException::new), Wire.text(in), Wire.list(in, Wire::text));
    }
}

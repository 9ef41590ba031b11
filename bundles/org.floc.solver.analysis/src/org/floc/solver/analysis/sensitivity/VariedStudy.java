package org.floc.solver.analysis.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

import org.floc.api.Setting;
import org.floc.api.batch.Keep;
import org.floc.api.batch.MetricTable;
import org.floc.api.batch.Outcome;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.kinetics.Biology;

/** A study, the factors that are varied in it and the outputs that are watched, checked by one run as it is. */
final class VariedStudy {
    static final Setting OUTPUTS = Setting.text("metrics", "effluent.TN, energy", "The outputs, " + MetricTable.SYNTAX);

    private final InnerStudy study;
    private final List<Factor> factors;
    private final Result nominal;
    private final List<Column> outputs;
    private final SolverNoise noise;

    VariedStudy(Job job, Result.Builder result) {
        study = new InnerStudy(job, result);
        factors = Factor.list(study.plant(), job.settings());
        nominal = study.asItIs();
        var metrics = new MetricTable(job.settings().list(OUTPUTS.name()));
        metrics.add(nominal.metrics());
        outputs = study.columns(metrics, complaint -> {
            throw new InputException("setting metrics: " + complaint);
        });
        if (outputs.isEmpty()) {
            throw new InputException("setting metrics: it matches no metric of the study that is run. Name one.");
        }
        noise = new SolverNoise(study, outputs, factors.size());
    }

    List<Factor> factors() {
        return factors;
    }

    List<Column> outputs() {
        return outputs;
    }

    /** Known once a design has been run. */
    SolverNoise noise() {
        return noise;
    }

    /** That of the study that is run. */
    Biology biology() {
        return study.biology();
    }

    /** The result of the study with no factor changed. */
    Result nominal() {
        return nominal;
    }

    /** An output of a run, or NaN if the run has failed or lacks it. */
    double value(Outcome outcome, int output) {
        return outcome.metric(outputs.get(output).name()).orElse(Double.NaN);
    }

    /** The values of the factors at a point of the unit cube. */
    double[] values(double[] point) {
        return IntStream.range(0, point.length).mapToDouble(k -> factors.get(k).quantile(point[k])).toArray();
    }

    /** Runs a design, and tells the reader of each output its values in the order of the runs. */
    void run(SampleDesign design, List<? extends DoubleConsumer> readers) {
        run(design, List.of(), List.of(), (outcome, run) -> IntStream.range(0, readers.size())
                .forEach(output -> readers.get(output).accept(value(outcome, output))));
    }

    /** Runs a design, and keeps some probes on some days beside the outputs. */
    void run(SampleDesign design, List<String> probes, List<Double> days, ObjIntConsumer<Outcome> each) {
        IntFunction<Map<String, String>> texts = run -> texts(design.point(run));
        double[][] recent = new double[factors.size() + 2][];
        study.run(design.size(), texts, new Keep(outputs.stream().map(Column::name).toList(), probes, days),
                (outcome, run) -> {
                    double[] now = IntStream.range(0, outputs.size()).mapToDouble(k -> value(outcome, k)).toArray();
                    design.move(run).ifPresent(move -> IntStream.range(0, now.length).forEach(k -> noise.add(k,
                            move.factor(), new SolverNoise.Value(move.from(), recent[move.from() % recent.length][k]),
                            new SolverNoise.Value(run, now[k]))));
                    recent[run % recent.length] = now;
                    each.accept(outcome, run);
                }, () -> noise.test(texts));
    }

    private Map<String, String> texts(double[] point) {
        Map<String, String> texts = new LinkedHashMap<>();
        double[] values = values(point);
        for (int k = 0; k < values.length; k++) {
            texts.put(factors.get(k).path(), Numbers.exact(values[k]));
        }
        return texts;
    }
}

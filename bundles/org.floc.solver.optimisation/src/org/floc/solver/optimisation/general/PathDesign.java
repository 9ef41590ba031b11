package org.floc.solver.optimisation.general;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.SearchAxis;
import org.floc.api.result.ParetoSet;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.api.study.Variable;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.EffluentLimit;
import org.floc.engine.Flowsheet;
import org.floc.engine.Metric;
import org.floc.engine.Monitor;
import org.floc.kinetics.Biology;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.solver.optimisation.core.Assessment;
import org.floc.solver.optimisation.core.Bound;
import org.floc.solver.optimisation.core.DesignSpace;

/** Numbers of a plant by their paths. A candidate is a run of another study, with those numbers as overrides. */
final class PathDesign implements DesignSpace {
    private static final String EFFLUENT = "effluent.";

    private final Job job;
    private final PlantCase plant;
    private final String study;
    private final List<Variable> paths;
    private final Monitor quiet;
    private final Flowsheet compiled;
    /** The limits that a candidate must keep. */
    private final List<EffluentLimit> held;

    PathDesign(Job job) {
        this.job = job;
        plant = job.otherStudies();
        Study inner = job.innerStudy();
        study = inner.getName();
        PlantCase studied = plant.with(Entries.texts(inner.getOverrides()));
        paths = job.settings().parse("variables", text -> Variable.list(studied, text));
        if (paths.isEmpty()) {
            throw new InputException("setting variables: there is nothing to vary. " + Variable.SYNTAX);
        }
        quiet = job.monitor().quiet();
        compiled = studied.flowsheet(warning -> { });
        held = job.settings().flag("permit") ? compiled.limits() : List.of();
    }

    List<Bound> permit() {
        return held.stream().map(limit -> Bound.of(limit, EFFLUENT + limit.label())).toList();
    }

    @Override
    public Biology biology() {
        return compiled.biology();
    }

    @Override
    public List<SearchAxis> variables() {
        return paths.stream().map(each -> SearchAxis.real(each.path(), each.unit(), each.low(), each.high())).toList();
    }

    @Override
    public double[] present() {
        return paths.stream().mapToDouble(each -> each.present().orElse(Double.NaN)).toArray();
    }

    @Override
    public List<String> shown() {
        return List.of();
    }

    @Override
    public List<Assessment> judge(double[] values) {
        return List.of(assess(StudyRunner.runKeeping(List.of(), request(changes(values)), quiet)));
    }

    @Override
    public List<Assessment> judgePresent() {
        return List.of(assess(StudyRunner.runKeeping(List.of(), request(Map.of()), quiet)));
    }

    /** With a figure for each limit that is judged. */
    private Assessment assess(Result result) {
        return new Assessment(Stream.concat(result.metrics().stream(), result.limits().stream().map(limit -> new Metric(
                EFFLUENT + limit.label(), limit.value(), result.unit(limit.quantity(), limit.form())))).toList(),
                held.isEmpty() ? List.of() : result.unjudged());
    }

    @Override
    public ParetoSet.Choice choice(double[] values) {
        Request request = request(changes(values));
        return new ParetoSet.Choice(request.overrides(), () -> request);
    }

    Map<String, String> changes(double[] values) {
        Map<String, String> changes = new LinkedHashMap<>();
        IntStream.range(0, values.length).forEach(i -> changes.put(paths.get(i).path(), Numbers.exact(values[i])));
        return changes;
    }

    /** Every candidate gets the same seed, so that chance does not decide between them. */
    private Request request(Map<String, String> overrides) {
        return new Request(plant, study, overrides, job.seed(), 1);
    }
}

package org.floc.solver.control;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.batch.Batch;
import org.floc.api.batch.Keep;
import org.floc.api.batch.MetricTable;
import org.floc.api.batch.Run;
import org.floc.api.batch.VerdictTally;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.data.Table;
import org.floc.engine.SimulationException;
import org.floc.model.Study;
import org.floc.model.edit.Entries;

/** Runs other studies of the plant, each a scenario with its own overrides, and gives one row for each. */
public final class Comparison implements Solver {
    private static final List<String> SHARED_FILES = List.of("warmUp", "weather");

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.text("studies", "", "The studies, as a list. If empty, all dynamic ones."),
                // The star keeps a plant without controllers, which has no CI, from being warned of.
                Setting.text("metrics",
                        "EQI, CI*, OCI, cost, violations, effluent.TN, effluent.TKN, ISE.*, fallbacks.*",
                        "The columns, " + MetricTable.SYNTAX),
                Setting.file("warmUp", "A data file for the warm-up of every study."),
                Setting.file("weather", "A data file for the run of every study."));
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        List<String> studies = studies(job);
        Map<String, String> files = new LinkedHashMap<>();
        SHARED_FILES.forEach(name -> job.settings().file(name)
                .ifPresent(file -> files.put("study." + name, file.toAbsolutePath().toString())));
        var metrics = new MetricTable(job.settings().list("metrics"));
        List<String> failures = new ArrayList<>();
        var tally = new VerdictTally("study", "studies");
        Map<String, List<String>> warned = new LinkedHashMap<>();
        new Batch(studies.size(), run -> new Run(studies.get(run), files), Keep.ALL_METRICS).run(job, result,
                job.monitor(), (outcome, run) -> {
                    metrics.add(outcome);
                    tally.add(studies.get(run), outcome);
                    result.scenario(studies.get(run), outcome.verdict());
                    outcome.warnings().forEach(
                            warning -> warned.computeIfAbsent(warning, key -> new ArrayList<>()).add(studies.get(run)));
                    outcome.failure().ifPresent(
                            reason -> failures.add("The study " + studies.get(run) + " failed: " + reason));
                });
        if (failures.size() == studies.size()) {
            throw new SimulationException(failures.getFirst());
        }
        result.verdict(tally.verdict());
        failures.forEach(result::warn);
        warned.forEach((warning, names) -> result.warn(
                names.size() == studies.size() ? warning : String.join(", ", names) + ": " + warning));
        List<Column> figures = metrics.columns(result::warn);
        for (int run = 0; run < studies.size(); run++) {
            for (Column figure : figures) {
                String key = studies.get(run) + "." + figure.name();
                metrics.value(run, figure.name()).ifPresent(value -> result.metric(key, value, figure.unit()));
            }
        }
        result.table("comparison", metrics.table(Column.plain("study"), run -> List.of(studies.get(run))));
        result.table("scenarios", scenarios(job, studies));
    }

    /** What tells the studies apart. */
    private static Table scenarios(Job job, List<String> names) {
        List<Study> studies = job.plant().plant().getStudies();
        return new Table(Column.plain("study", "description", "overrides"),
                names.stream().flatMap(name -> studies.stream().filter(study -> name.equals(study.getName())))
                        .map(study -> List.<Object>of(study.getName(), Objects.toString(study.getDescription(), ""),
                                Entries.texts(study.getOverrides()).entrySet().stream()
                                        .map(each -> each.getKey() + " = " + each.getValue())
                                        .collect(Collectors.joining(", ")))).toList());
    }

    private static List<String> studies(Job job) {
        Map<String, String> solvers = new LinkedHashMap<>();
        job.plant().plant().getStudies().forEach(study -> solvers.put(study.getName(), study.getSolver()));
        solvers.values().removeIf("compare"::equals);
        List<String> names = job.settings().has("studies") ? job.settings().list("studies")
                : solvers.keySet().stream().filter(name -> "dynamic".equals(solvers.get(name))).toList();
        for (String name : names) {
            if (!solvers.containsKey(name)) {
                throw new InputException("setting studies: there is no study \"" + name + "\" to compare. "
                        + Suggestions.hint(name, solvers.keySet()));
            }
        }
        if (names.isEmpty()) {
            throw new InputException("There is no study to compare. Add a dynamic one for each scenario.");
        }
        return names;
    }
}

package org.floc.solver.analysis.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.batch.Batch;
import org.floc.api.batch.Keep;
import org.floc.api.batch.MetricTable;
import org.floc.api.batch.Outcome;
import org.floc.api.batch.Run;
import org.floc.api.batch.Workers;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.api.study.Request;
import org.floc.api.study.StudyRunner;
import org.floc.data.Column;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.engine.SimulationException;
import org.floc.kinetics.Biology;
import org.floc.model.Element;
import org.floc.model.Influent;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Range;
import org.floc.solver.analysis.measured.Uncarried;

/** The study of the plant that a batch runs again and again, with other values each time. */
final class InnerStudy {
    private static final List<String> FILES = List.of("warmUp", "weather");
    /** The settings that decide how exact a run is. */
    private static final List<String> EXACTNESS = List.of("tolerance", "closure");
    /** A finer run divides them by so much. The error of a time mean falls only slowly with the tolerance. */
    private static final double FINER = 100;

    private final Job job;
    private final Result.Builder result;
    private final Study study;
    private final PlantCase plant;
    private final Map<String, String> passedOn = new LinkedHashMap<>();
    /** The warnings that the result has, without the name of the study before them. */
    private final List<String> told;

    InnerStudy(Job job, Result.Builder result) {
        this.job = job;
        this.result = result;
        told = new ArrayList<>(result.warnings());
        study = job.innerStudy();
        plant = job.plant().with(Entries.texts(study.getOverrides()));
        FILES.forEach(name -> job.settings().file(name)
                .ifPresent(file -> passedOn.put("study." + name, file.toAbsolutePath().toString())));
        if (job.settings().has("days")) {
            passedOn.put("study.days", Numbers.exact(job.settings().number("days")));
        }
    }

    /** A solver's own settings between those that choose the inner study and those that are passed on to it. */
    static List<Setting> settings(Setting... own) {
        return Stream.of(List.of(Job.INNER_STUDY), List.of(own),
                List.of(Setting.number("days", "d", Range.above(0), 0,
                        "Length of each run. If empty, as that study says.").optional(),
                        Setting.file("warmUp", "A data file for the warm-up of each run."),
                        Setting.file("weather", "A data file for each run."))).flatMap(List::stream).toList();
    }

    /** With the study's overrides. */
    PlantCase plant() {
        return plant;
    }

    List<Setting> declared() {
        return Catalog.SOLVERS.get(study.getSolver()).create().settings();
    }

    /** That of its integrator; empty if it has none. */
    Optional<Double> tolerance() {
        return number("tolerance");
    }

    private Optional<Double> number(String name) {
        Settings own = Settings.read(declared().stream().filter(each -> each.type() == Setting.Type.NUMBER).toList(),
                Entries.texts(study.getSettings()), plant.folder(), (setting, trouble) -> { });
        return own.has(name) ? Optional.of(own.number(name)) : Optional.empty();
    }

    /** Whether a path chooses how a run is solved, so that its effect is the solver's error. */
    static boolean isNumerical(String path) {
        return Stream.concat(EXACTNESS.stream(), Stream.of("integrator"))
                .anyMatch(name -> path.equals("study." + name));
    }

    /** Runs the study here with each set of values, more exactly than it says itself. A run that fails is empty. */
    List<Optional<Result>> finer(List<Map<String, String>> runs) {
        Map<String, String> exact = new LinkedHashMap<>();
        declared().stream().filter(setting -> EXACTNESS.contains(setting.name()))
                .forEach(setting -> number(setting.name()).ifPresent(value -> exact.put("study." + setting.name(),
                        Numbers.exact(Math.max(setting.range().low(), value / FINER)))));
        List<Request> requests = runs.stream().map(values -> {
            Map<String, String> all = new LinkedHashMap<>(values);
            all.putAll(exact);
            return request(all);
        }).toList();
        job.monitor().progress(1, "Telling small effects from the solver's error");
        try (Workers workers = new Workers(job.threads())) {
            return workers.map(requests, this::attempt).toList();
        }
    }

    private Optional<Result> attempt(Request request) {
        try {
            return Optional.of(StudyRunner.runKeeping(List.of(), request, job.monitor().quiet()));
        } catch (InputException | SimulationException e) {
            return Optional.empty();
        }
    }

    private Request request(Map<String, String> values) {
        return run(values).request(job.otherStudies(), job.seed(), job.execution().folder());
    }

    /** The columns of a table, with a complaint for each of the setting's metrics that no run has. */
    List<Column> columns(MetricTable table, Consumer<String> complaints) {
        List<String> wanted = job.settings().list("metrics");
        List<Column> found = table.columns(complaint -> complaints.accept(wanted.stream()
                .filter(key -> complaint.contains('"' + key + '"')).flatMap(key -> Uncarried.reason(key, biology())
                        .map(reason -> "No run has the metric \"" + key + "\". " + reason).stream())
                .findFirst().orElse(complaint)));
        wanted.stream().filter(key -> key.endsWith("*") && !found.isEmpty() && found.stream()
                .noneMatch(column -> column.name().startsWith(key.substring(0, key.length() - 1))))
                .forEach(key -> result.warn("setting metrics: \"" + key + "\" matches no metric. Take it out."));
        return found;
    }

    Biology biology() {
        return plant.flowsheet(warning -> { }).biology();
    }

    /** Runs the study once, here, with no value changed. Its warnings become the result's. */
    Result asItIs() {
        job.monitor().progress(0, "Running " + study.getName() + " as it is");
        try {
            Result found = StudyRunner.run(request(Map.of()), job.monitor().quiet());
            found.warnings().stream().filter(warning -> !told.contains(warning))
                    .forEach(warning -> result.warn(study.getName() + ": " + warning));
            told.addAll(found.warnings());
            return found;
        } catch (InputException e) {
            throw new InputException(study.getName() + ": " + e.getMessage(), e);
        } catch (SimulationException e) {
            throw new SimulationException(study.getName() + ": " + e.getMessage(), e);
        }
    }

    /**
     * Runs the batch and hands on each outcome in order. Failures become one warning, unless all runs fail, and the
     * runs' own warnings one of each kind.
     *
     * @param last follows the last outcome. If it is cancelled, the batch can still be resumed.
     */
    void run(long size, IntFunction<Map<String, String>> values, Keep keep, ObjIntConsumer<Outcome> each,
            Runnable last) {
        requireFew(size);
        warnOfDataFiles(values.apply(0).keySet());
        var failures = new RunMessages(values);
        var warnings = new RunMessages(values);
        var batch = new Batch((int) size, number -> run(values.apply(number)), keep);
        batch.run(job, result, job.monitor(), (outcome, number) -> {
            failures.add(number, outcome.failure().stream().toList());
            warnings.add(number, outcome.warnings());
            each.accept(outcome, number);
            if (number == size - 1) {
                last.run();
            }
        });
        if (failures.runs() == size) {
            throw new SimulationException("All runs of " + study.getName() + " failed. " + failures.first());
        }
        if (failures.runs() > 0) {
            result.warn(failures.runs() + " of " + size + " runs failed, and are left out. " + failures.first());
        }
        warnings.tell(size, told, result::warn);
        result.metric("runs", size, "").metric("failures", failures.runs(), "");
    }

    static void requireFew(double runs) {
        if (runs > Batch.MOST_RUNS) {
            throw new InputException("The study asks for " + Numbers.format(runs) + " runs, but a batch holds at most "
                    + Batch.MOST_RUNS + ". Ask for fewer values or paths.");
        }
    }

    private Run run(Map<String, String> values) {
        Map<String, String> overrides = new LinkedHashMap<>(passedOn);
        overrides.putAll(values);
        return new Run(study.getName(), overrides);
    }

    /** A column of a data file goes over the influent's own value, which then varies in vain. */
    private void warnOfDataFiles(Set<String> paths) {
        boolean standIn = passedOn.containsKey("study.weather")
                || !Entries.texts(study.getSettings()).getOrDefault("weather", "").isBlank();
        for (Element element : plant.plant().getElements()) {
            if (element instanceof Influent influent) {
                if ((standIn || !Labels.isBlank(influent.getSeries())) && paths.stream().anyMatch(
                        path -> path.startsWith(influent.getName() + ".") && !path.endsWith(".series"))) {
                    result.warn(influent.getName() + ": it is read from a data file. Its own values, which this "
                            + "study varies, count only where that file has no column for them.");
                }
                standIn = false;
            }
        }
    }
}

package org.floc.api.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.core.runtime.Platform;
import org.floc.api.Catalog;
import org.floc.api.Contribution;
import org.floc.api.Settings;
import org.floc.api.Solver;
import org.floc.api.result.Provenance;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.engine.Monitor;
import org.floc.engine.SimulationException;
import org.floc.model.Plant;
import org.floc.model.Study;
import org.floc.model.edit.Entries;
import org.floc.model.meta.Input;
import org.floc.model.meta.NoEffect;
import org.floc.model.validation.Problem;
import org.osgi.framework.Version;

/** Runs a study on the calling thread. */
public final class StudyRunner {
    private StudyRunner() {
    }

    /**
     * Applies the study's overrides and then the request's, checks the plant, and calls the solver.
     *
     * @throws InputException if the plant, the study or an override is wrong
     * @throws SimulationException if the solver fails, however it does so
     * @throws CancellationException if the monitor has asked for it
     */
    public static Result run(Request request, Monitor monitor) {
        return run(request, monitor, soFar -> { });
    }

    /** The same, and hands on what the solver {@link Job#publish publishes}, from the solver's thread. */
    public static Result run(Request request, Monitor monitor, Consumer<Result> soFar) {
        return run(request, monitor, soFar, Optional.empty(), Optional.empty());
    }

    /**
     * The same for the run that a user has asked for. Its warnings also name what the file holds in vain. In a run for
     * another solver, that would include what the solver's own changes have switched off.
     *
     * @param remarks gives further warnings once the job is done
     */
    public static Result runForUser(Request request, Monitor monitor, Consumer<Result> soFar,
            Function<Job, List<String>> remarks) {
        return run(request, monitor, soFar, Optional.empty(), Optional.of(remarks));
    }

    /** The same with the same figures, for a caller that reads only these probes. The result may lack the others. */
    public static Result runKeeping(List<String> probes, Request request, Monitor monitor) {
        return run(request, monitor, soFar -> { }, Optional.of(List.copyOf(probes)), Optional.empty());
    }

    private static Result run(Request request, Monitor monitor, Consumer<Result> soFar, Optional<List<String>> probes,
            Optional<Function<Job, List<String>>> user) {
        Plant plant = request.plant().plant();
        Path folder = request.plant().folder();
        StudyChoice choice = StudyChoice.of(plant, folder, request.study(), request.overrides());
        Study study = choice.study();
        Map<Input, NoEffect> idle = user.isPresent() ? IgnoredInput.inFile(plant, folder, List.of(study)) : Map.of();
        long start = System.nanoTime();
        Result.Builder result = new Result.Builder();
        choice.warnings().forEach(result::warn);
        List<Problem> problems = new ArrayList<>();
        Optional<Contribution<Solver>> entry =
                PlantCheck.attempt(study, "solver", problems, () -> Catalog.SOLVERS.get(study.getSolver()));
        Problem.raise(problems, result::warn);
        new ContinuedRun(request).admit(entry.orElseThrow());
        Solver solver = entry.orElseThrow().create();
        try {
            override(request.with(choice.overrides()), study, idle, result::warn);
            Settings settings = PlantCheck.settings(study, solver.settings(), study.getSettings(), folder, problems);
            Problem.raise(problems, result::warn);
            // Those of the job tell which of them the solver has read.
            Map<String, String> texts =
                    PlantCheck.settings(study, solver.settings(), study.getSettings(), folder, problems).texts();
            PlantCase changed = PlantCase.of(plant, folder);
            String hash = changed.hash();
            Function<Result.Builder, Result> sealed = builder -> builder.build(new Provenance(
                    Objects.requireNonNullElse(plant.getName(), ""), hash, choice.name(), study.getSolver(),
                    texts, request.overrides(), request.seed(), version(),
                    (System.nanoTime() - start) / 1e9), changed);
            Job job = new Job(changed, Objects.toString(study.getName(), ""), changed.flowsheet(result::warn), settings,
                    request, monitor, probes, builder -> soFar.accept(sealed.apply(builder).unfinished()),
                    (inner, kept) -> run(inner, monitor.quiet(), ignored -> { }, kept, Optional.empty()));
            solve(solver, job, result);
            choice.standIn().filter(warning -> job.usedInnerStudy()).ifPresent(result::warn);
            job.idleLog().ifPresent(result::warn);
            job.continued.report(job.usedInnerStudy() || job.usedBatches(), result);
            user.ifPresent(remarks -> Stream.concat(job.isResumed() ? job.continued.idleOverrides(settings)
                    : IgnoredInput.unread(study, folder, settings),
                    remarks.apply(job).stream()).forEach(result::warn));
            return sealed.apply(result);
        } catch (SimulationException e) {
            throw withSourceOfKinetics(e, plant);
        } catch (InputException e) {
            throw choice.explained(e);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new SimulationException("The solver \"" + study.getSolver() + "\" of the plug-in "
                    + entry.get().plugin() + " failed: " + e + ". Report it to the plug-in's authors.", e);
        }
    }

    /** Candidates that have failed are named whether the solver ends well or not, as they may be why it does not. */
    private static void solve(Solver solver, Job job, Result.Builder result) {
        try {
            solver.solve(job, result);
        } catch (SimulationException e) {
            throw job.failures().map(text -> new SimulationException(e.getMessage() + " " + text, e)).orElse(e);
        }
        job.failures().ifPresent(result::warn);
    }

    /** Changes the study's plant. What the request switches off of the study's overrides is not in vain. */
    private static void override(Request request, Study study, Map<Input, NoEffect> idle, Consumer<String> warnings) {
        Plant plant = (Plant) study.eContainer();
        Path folder = request.plant().folder();
        Map<Input, String> own =
                Overrides.apply(new Targets(plant, folder), Entries.texts(study.getOverrides()), warnings);
        Map<Input, String> suspects = new LinkedHashMap<>(own);
        suspects.keySet().retainAll(IgnoredInput.amongOverrides(plant, folder, study, own).keySet());
        Map<Input, String> asked = Overrides.apply(new Targets(plant, folder, Path.of(""), Optional.of(study)),
                request.overrides(), warnings);
        suspects.putAll(asked);
        IgnoredInput.still(plant, folder, idle, suspects.keySet()).forEach(warnings);
        IgnoredInput.amongOverrides(plant, folder, study, suspects).values().forEach(warnings);
    }

    /** A rate that is no number shows only as a run that diverges, which does not say whose rate it was. */
    private static SimulationException withSourceOfKinetics(SimulationException failure, Plant plant) {
        return Catalog.KINETIC_MODELS.all().stream()
                .filter(model -> !model.isBuiltIn() && model.id().equals(plant.getKinetics().getModel())).findFirst()
                .map(model -> new SimulationException(failure.getMessage() + " The kinetic model \"" + model.id()
                        + "\" is of the plug-in " + model.plugin() + ".", failure)).orElse(failure);
    }

    private static String version() {
        Version version = Platform.getBundle("org.floc.api").getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}

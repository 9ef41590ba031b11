package org.floc.api.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.floc.api.Catalog;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.api.batch.Execution;
import org.floc.api.batch.Workers;
import org.floc.api.result.Result;
import org.floc.data.InputException;
import org.floc.data.Suggestions;
import org.floc.data.series.SeriesMapping;
import org.floc.engine.Flowsheet;
import org.floc.engine.Monitor;
import org.floc.engine.Simulation;
import org.floc.engine.influent.Feed;
import org.floc.engine.ode.Tolerance;
import org.floc.model.Plant;
import org.floc.model.Sensor;
import org.floc.model.Study;
import org.floc.model.edit.Calendars;
import org.floc.model.edit.Mappings;
import org.floc.model.edit.Plants;
import org.floc.model.flow.Signals;
import org.floc.model.meta.Labels;
import org.floc.model.meta.Range;

/** What a solver is given: the plant with all overrides applied, its settings, and whom to report to. */
public final class Job {
    /** For a solver that runs another study again and again. */
    public static final Setting INNER_STUDY = Setting.text(SolverSwitch.INNER, "",
            "The study that is run each time. If empty, the plant's first simulation.");

    private static final String USUAL_INTEGRATOR = "auto";
    private static final double USUAL_TOLERANCE = 1e-5;

    final ContinuedRun continued;
    private final PlantCase plant;
    private final String studyName;
    private final Flowsheet flowsheet;
    private final Settings settings;
    private final Request request;
    private final Monitor monitor;
    private final Optional<List<String>> wantedProbes;
    private final Consumer<Result.Builder> audience;
    private final CandidateRunner.Runner runner;
    private CandidateRunner evaluator;
    private volatile boolean innerAsked;
    private volatile boolean logFollowed;
    private volatile boolean seedAsked;
    private volatile boolean executionAsked;

    Job(PlantCase plant, String studyName, Flowsheet flowsheet, Settings settings, Request request, Monitor monitor,
            Optional<List<String>> wantedProbes, Consumer<Result.Builder> audience, CandidateRunner.Runner runner) {
        this.studyName = studyName;
        this.runner = runner;
        this.wantedProbes = wantedProbes;
        this.audience = audience;
        this.plant = plant;
        this.flowsheet = flowsheet;
        this.settings = settings;
        this.request = request;
        continued = new ContinuedRun(request);
        this.monitor = monitor;
    }

    /** A solver declares these among its own settings if users are to choose how {@link #simulate} integrates. */
    public static List<Setting> integrationSettings(double defaultTolerance) {
        return List.of(Setting.choice("integrator", Catalog.INTEGRATORS.ids(), USUAL_INTEGRATOR,
                        "The integration method."),
                Setting.number("tolerance", "", Range.between(1e-12, 0.1), defaultTolerance,
                        "The error allowed in one step, as a share of each concentration."));
    }

    /** A valid plant. Variants of it come from {@link PlantCase#with}. */
    public PlantCase plant() {
        return plant;
    }

    /** The plant, compiled. */
    public Flowsheet flowsheet() {
        return flowsheet;
    }

    public Settings settings() {
        return settings;
    }

    /** How the study says that its {@link MeasuredFile} is to be read, in the plant's time zone. */
    public SeriesMapping mapping() {
        Study study = StudyChoice.find(plant.plant(), studyName);
        return Mappings.in(Calendars.zone(study), Mappings.of(study.getMapping()));
    }

    /** All chance must come from this. */
    public long seed() {
        seedAsked = true;
        return request.seed();
    }

    /** Whether the solver has asked for the {@link #seed}, or a sensor takes its noise from it. */
    public boolean usedChance() {
        return seedAsked || continued.start().filter(start -> start.seed() != request.seed()).isEmpty() && isNoisy();
    }

    /** Whether any sensor has noise. */
    public boolean isNoisy() {
        return Plants.all(plant.plant(), Sensor.class).stream().anyMatch(each -> Signals.noise(each) > 0);
    }

    /** How many threads it may keep busy. */
    public int threads() {
        return request.threads();
    }

    /** Where its batches run. */
    public Execution execution() {
        executionAsked = true;
        return request.execution();
    }

    /** Whether the solver has asked for the {@link #execution}. */
    public boolean usedBatches() {
        return executionAsked;
    }

    /** The plant without the study that is running, so that no study can come to run itself. */
    public PlantCase otherStudies() {
        Plant others = plant.plant();
        others.getStudies().remove(StudyChoice.find(others, studyName));
        return PlantCase.of(others, plant.folder());
    }

    /**
     * The other study that the setting {@link #INNER_STUDY} names.
     *
     * @throws InputException if there is none
     */
    public Study innerStudy() {
        innerAsked = true;
        List<Study> studies = otherStudies().plant().getStudies().stream()
                .filter(each -> !Labels.isBlank(each.getName())).toList();
        if (settings.has("study")) {
            String name = settings.text("study").strip();
            return studies.stream().filter(each -> name.equals(each.getName())).findFirst()
                    .orElseThrow(() -> new InputException("setting study: the plant has no other study \"" + name
                            + "\". " + Suggestions.hint(name, studies.stream().map(Study::getName).toList())));
        }
        return studies.stream().filter(SolverSwitch::simulates).findFirst()
                .orElseThrow(() -> new InputException("The plant has no simulation that could be run with other "
                        + "values. Add one, or name another study in the setting study."));
    }

    /**
     * Runs the {@link #innerStudy} with these values, in memory and with the job's seed. It can be called from any
     * thread. A candidate that is no valid plant, or whose run fails, is an evaluation like any other, and the job's
     * result gets one warning about all of them.
     *
     * @param values by path, as for {@code --set}: each a number in the path's own unit, or a text
     * @throws InputException if a path leads nowhere, or a text cannot stand there
     */
    public Evaluation evaluate(Map<String, ?> values) {
        monitor.checkCancelled();
        return evaluator().evaluate(values);
    }

    /** The same for several candidates, on the job's threads. The evaluations are in the order of the candidates. */
    public List<Evaluation> evaluate(List<? extends Map<String, ?>> candidates) {
        try (var workers = new Workers(threads())) {
            return workers.map(candidates, each -> evaluate(each)).toList();
        }
    }

    /**
     * Makes a candidate the job's answer. It is run once more, and the result gets its figures, charts, warnings and
     * verdict, and its values as {@link Result#changes}. It throws what that run throws.
     */
    public void report(Map<String, ?> values, Result.Builder result) {
        evaluator().report(values, result);
    }

    private synchronized CandidateRunner evaluator() {
        if (evaluator == null) {
            evaluator = new CandidateRunner(new Request(otherStudies(), innerStudy().getName(), Map.of(), seed(), 1),
                    runner);
        }
        return evaluator;
    }

    /** A sentence on the candidates that have failed, if any has. */
    synchronized Optional<String> failures() {
        return Optional.ofNullable(evaluator).flatMap(CandidateRunner::failures);
    }

    /** A warning if the plant has a log, and the solver has neither read measurements by it nor followed it. */
    Optional<String> idleLog() {
        return flowsheet.log().filter(log -> !logFollowed && !innerAsked && !executionAsked
                && !settings.wasRead(MeasuredFile.PROBES)).map(log -> "log: it has no effect, because this study does "
                        + "not run the whole plant, and takes it as it is drawn.");
    }

    boolean usedInnerStudy() {
        return innerAsked;
    }

    /** The only probes whose series will be read, as in the runs of a batch. If absent, any may be. */
    public Optional<List<String>> wantedProbes() {
        return wantedProbes;
    }

    public Monitor monitor() {
        return monitor;
    }

    /**
     * Shows what has been found so far. If the run is cancelled, the last of these is what it leaves. The builder is
     * copied at once, and can be used on. A few calls a second are plenty.
     */
    public void publish(Result.Builder soFar) {
        audience.accept(soFar);
    }

    /**
     * A new run of the plant with its controllers. It follows the {@link #integrationSettings} if the solver declares
     * them, and else takes the automatic method with a tolerance of 1e-5. If the solver makes no other run,
     * users can save its end and {@link #isResumed resume} it.
     */
    public Simulation simulate() {
        return simulate(plant, flowsheet);
    }

    /** The same on other feeds than the plant's own, one for each influent. */
    public Simulation simulate(List<Feed> feeds) {
        Simulation simulation = start(plant, flowsheet);
        simulation.restart(feeds);
        return continued.begin(simulation, true);
    }

    /** The same for a variant of the plant, and what that was compiled to. */
    public Simulation simulate(PlantCase variant, Flowsheet compiled) {
        return continued.begin(start(variant, compiled), compiled == flowsheet);
    }

    /** Whether its simulation goes on from a saved state, and so needs no warm-up and need not begin on day 0. */
    public boolean isResumed() {
        return continued.start().isPresent();
    }

    private Simulation start(PlantCase variant, Flowsheet compiled) {
        if (compiled.log().isPresent()) {
            logFollowed = true;
        }
        // Without the integrator beside it, a setting called tolerance is the solver's own.
        boolean declared = settings.has("integrator");
        return compiled.start(
                Catalog.INTEGRATORS.get(declared ? settings.text("integrator") : USUAL_INTEGRATOR).create(),
                Tolerance.of(declared ? settings.number("tolerance") : USUAL_TOLERANCE), variant.controlLaws(),
                request.seed(), monitor);
    }
}

package org.floc.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.api.study.LoneReactor;
import org.floc.api.study.PlantCase;
import org.floc.data.InputException;
import org.floc.engine.EffluentLimit;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judge;
import org.floc.engine.Judgement;
import org.floc.engine.Metric;
import org.floc.engine.Recording;
import org.floc.engine.Simulation;
import org.floc.engine.influent.Feed;
import org.floc.model.BatchReactor;
import org.floc.model.LimitSample;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.meta.Range;

/**
 * Proves a batch site in two stages. Each reactor is brought to its periodic state alone, which works at any flow. The
 * whole plant then starts from these states and is judged, so that store, turns and overflow count too. Limits
 * on days or months are judged on the weeks that follow, under the influent with its swings.
 */
public final class Proof implements Solver {
    static final String ID = "site-proof";
    static final String CALCULATION = "calculation";
    static final String KINDS = "kinds";

    /** The per cent by which the sludge of the whole plant may leave its periodic state unremarked. */
    private static final double MOST_DRIFT = 2;
    private static final int LEAST_CYCLES = 6;
    private static final int MOST_CYCLES = 200;
    private static final double MOST_DAYS = 4;
    /** What is simulated for limits on days, and for those on months: no shorter run always holds a whole one. */
    private static final double SAMPLED_DAYS = 28;
    private static final double SAMPLED_DAYS_OF_MONTHS = 62;
    private static final double SAMPLE = 5.0 / 1440;

    @Override
    public List<Setting> settings() {
        return Stream.concat(Stream.of(
                Setting.integer("cycles", Range.between(1, 10_000), 0, "The cycles in which the whole plant comes to "
                        + "rest, before a day of whole cycles is judged. If empty, those of a sludge age.").optional(),
                Setting.lines(CALCULATION, "How the site was sized, for the report. It does not follow later edits. "
                        + "Each line is: topic | step | value | unit | how."),
                Setting.lines(KINDS, "The kinds of site that were compared, for the report. It does not follow later "
                        + "edits. Each line is a row, with | between its cells, and the first has the headers.")),
                Job.integrationSettings(1e-4).stream()).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        List<String> reactors = job.flowsheet().batchReactors();
        if (reactors.isEmpty()) {
            throw new InputException("The plant has no batch reactor, and so no cycle to prove. Look for its steady "
                    + "state instead.");
        }
        Plant plant = job.plant().plant();
        List<Periodic> states = new ArrayList<>();
        for (String name : reactors) {
            job.monitor().progress(states.size() / (reactors.size() + 1.0), "Finding the periodic state of " + name);
            Periodic state = Periodic.of(job.plant(), job.flowsheet(), name, job.monitor());
            state.start(plant);
            states.add(state);
            if (!state.closed()) {
                result.doubt(name + ": no cycle was found that repeats, so the figures are those after "
                        + Periodic.PLAIN_CYCLES + " cycles, and prove nothing. See that it wastes sludge, and run a "
                        + "long dynamic study.");
            }
        }
        job.monitor().progress(reactors.size() / (reactors.size() + 1.0), "Simulating the whole plant");
        Periodic first = states.getFirst();
        Judgement judgement = judge(job, PlantCase.of(plant, job.plant().folder()),
                job.settings().has("cycles") ? job.settings().integer("cycles") : cycles(first.result()), result);

        double drift = 100 * (judgement.metric("final." + first.reactor() + ".sludge").orElseThrow()
                / Math.max(1e-9, first.held("sludge")) - 1);
        result.metric("sludgeDrift", drift, "%");
        if (Math.abs(drift) > MOST_DRIFT) {
            result.warn(WorkedLine.fill(
                    "{}: in the whole plant its sludge has moved {} % from the periodic state, so it "
                    + "does not get its share of the sewage. Raise study.cycles, or run a dynamic study.",
                    first.reactor(), drift));
        }
        if (job.settings().has(KINDS)) {
            result.table(KINDS, TableText.parse(job.settings().text(KINDS)));
        }
        if (job.settings().has(CALCULATION)) {
            result.table(CALCULATION, WorkedLine.table(job.settings().text(CALCULATION)));
        }
    }

    /** The reactors need a few to find their turns, and what that does to their sludge takes its age to pass. */
    private static int cycles(Result periodic) {
        return (int) Math.clamp(periodic.metric("sludgeAge").orElse(0) / periodic.metric("judgedDays").orElseThrow(),
                LEAST_CYCLES, MOST_CYCLES);
    }

    private static Judgement judge(Job job, PlantCase plant, int cycles, Result.Builder result) {
        Flowsheet flowsheet = plant.flowsheet(result::warn);
        Simulation simulation = job.simulate(plant, flowsheet);
        simulation.restart(flowsheet.meanFeeds());
        for (int cycle = 0; cycle < cycles; cycle++) {
            simulation.advanceCycle();
        }
        simulation.restart(flowsheet.meanFeeds());
        Recording recording = simulation.record(SAMPLE);
        double turn = Optional.ofNullable(Plants.all(plant.plant(), BatchReactor.class).getFirst().getCycleTime())
                .orElseGet(() -> LoneReactor.of(plant, flowsheet, "").turn()) / 24;
        simulation.repeatEvery(turn);
        Judge judge = simulation.judge();
        // Reactors that are fed in steps take uneven turns, which even out after a few.
        while (simulation.day() < 0.95 || simulation.day() < MOST_DAYS
                && Math.abs(Math.IEEEremainder(simulation.day(), turn)) > 0.02 * turn) {
            simulation.advanceCycle();
        }
        Judgement judgement = judge.judgement();
        result.recording(recording);
        simulation.warnings().forEach(result::warn);
        if (flowsheet.limits().stream().anyMatch(Proof::isSampled)) {
            judgement = withSamples(judgement, sample(simulation, flowsheet, result));
        }
        result.judgement(judgement);
        return judgement;
    }

    private static boolean isSampled(EffluentLimit limit) {
        return limit.form().sample() != LimitSample.MEAN && limit.season().isEmpty();
    }

    private static Judgement sample(Simulation simulation, Flowsheet flowsheet, Result.Builder result) {
        boolean monthly = flowsheet.limits().stream().anyMatch(limit -> limit.form().sample() == LimitSample.MONTHLY);
        double days = flowsheet.feeds().stream().mapToDouble(Feed::span)
                .reduce(monthly ? SAMPLED_DAYS_OF_MONTHS : SAMPLED_DAYS, Math::min);
        simulation.restart(flowsheet.feeds());
        Judge judge = simulation.judge();
        simulation.advance(days);
        simulation.warnings().forEach(result::warn);
        result.basis(WorkedLine.fill(
                "Limits on days and months are judged on {} days of the influent as it is drawn, from "
                + "the periodic state.", days));
        return judge.judgement();
    }

    private static Judgement withSamples(Judgement mean, Judgement sampled) {
        List<Judgement.Verdict> limits = merge(mean.limits(), sampled.limits(), each -> isSampled(each.judged()));
        List<Metric> metrics = mean.metrics().stream().map(metric -> "violations".equals(metric.key())
                ? new Metric(metric.key(), limits.stream().filter(limit -> !limit.isMet()).count(), "") : metric)
                .toList();
        return new Judgement(metrics, mean.balances(), limits,
                merge(mean.unjudged(), sampled.unjudged(), each -> isSampled(each.limit())));
    }

    private static <T> List<T> merge(List<T> mean, List<T> sampled, Predicate<T> isSampled) {
        return Stream.concat(mean.stream().filter(isSampled.negate()), sampled.stream().filter(isSampled)).toList();
    }
}

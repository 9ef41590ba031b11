package org.floc.solver.control.oxygen;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Solver;
import org.floc.api.result.Result;
import org.floc.api.study.Job;
import org.floc.data.Column;
import org.floc.data.Table;
import org.floc.data.TimeSeries;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judgement;
import org.floc.engine.influent.Feed;
import org.floc.model.LimitMeasure;
import org.floc.model.LimitSample;
import org.floc.model.meta.Range;

/** Compares oxygen controllers on one batch reactor, or varies what the papers vary. */
public final class OxygenStudy implements Solver {
    private static final String COMPARISON = "comparison";
    private static final String ALONE = "alone";
    private static final String ALL = "all";
    private static final String COMPARING = "experiment=" + COMPARISON + "|" + ALL;
    /** With the sampling time that Piotrowski et al. (2021) settle on. */
    private static final ControlCase OF_2021 = ControlCase.of(OxygenNmpc.Of2021.VARIANT_ID, 2);

    @Override
    public List<Setting> settings() {
        return Stream.concat(Stream.of(
                Setting.text("reactor", "", "The batch reactor. If empty, the first with a blower of its own."),
                Setting.choice("experiment", Stream.of(List.of(COMPARISON, ALONE), CaseTable.NAMES, List.of(ALL))
                        .flatMap(List::stream).toList(), COMPARISON, "Compare the controllers, run NMPC alone, or vary "
                        + "its weights, horizon, sampling time, error of respiration or load."),
                Setting.integer("warmUpCycles", Range.between(0, 1000), 0, "Cycles that run before the judged ones."),
                Setting.integer("cycles", Range.between(1, 1000), 1, "Cycles that are judged."),
                Setting.integer("tuningRuns", Range.between(1, 10_000), 80,
                        "The most runs with which the PI controller is refined after a coarse grid.").when(COMPARING),
                Setting.number("hysteresis", "g/m3", Range.atLeast(0), 0.5, "The band of on/off control.")
                        .when(COMPARING)),
                Job.integrationSettings(1e-6).stream()).toList();
    }

    @Override
    public void solve(Job job, Result.Builder result) {
        try (CaseRunner bench = new CaseRunner(job)) {
            experiment(job, bench, result);
        }
    }

    private static void experiment(Job job, CaseRunner bench, Result.Builder result) {
        String experiment = job.settings().text("experiment");
        CaseRunner.Outcome own = bench.run(bench.drawn, true);
        report("nmpc", own, result);
        result.recording(own.recording().orElseThrow());
        if (COMPARISON.equals(experiment) || ALL.equals(experiment)) {
            compare(job, bench, own, result);
        }
        Judgement judgement = forWholePlant(own.judgement(), job.flowsheet());
        result.judgement(judgement);
        if (!judgement.limits().isEmpty()) {
            result.basis("The verdict rests on the judged cycles of one reactor alone, under NMPC.");
        }
        for (CaseTable sweep : CaseTable.all(bench.drawn, OF_2021)) {
            if (ALL.equals(experiment) || sweep.name().startsWith(experiment)) {
                job.publish(result);
                AtomicInteger done = new AtomicInteger();
                result.table(sweep.name(), sweep.run(bench, outcome -> {
                    warn(sweep.name(), outcome, result);
                    job.monitor().progress((double) done.incrementAndGet() / sweep.points().size(),
                            "Varying the " + sweep.name());
                }));
            }
        }
    }

    /** Takes back the verdicts that a reactor alone, fed with the components of the mean influent, cannot give. */
    private static Judgement forWholePlant(Judgement alone, Flowsheet whole) {
        boolean constant = whole.feeds().stream().allMatch(Feed::isConstant);
        List<Judgement.Verdict> limits = new ArrayList<>();
        List<Judgement.Unjudged> unjudged = new ArrayList<>(alone.unjudged());
        for (Judgement.Verdict verdict : alone.limits()) {
            boolean needsWhole = verdict.form().measure() == LimitMeasure.LOAD
                    || !constant && verdict.form().sample() != LimitSample.MEAN;
            whole.baseless(verdict.judged()).or(() -> Optional.of(new Judgement.Unjudged(verdict.judged(),
                    "one reactor runs alone, under the mean influent. Run a dynamic study", false))
                    .filter(open -> needsWhole)).ifPresentOrElse(unjudged::add, () -> limits.add(verdict));
        }
        return alone.with(limits, unjudged);
    }

    private static void compare(Job job, CaseRunner bench, CaseRunner.Outcome own, Result.Builder result) {
        PiSearch search = new PiSearch(bench, job.settings().integer("tuningRuns"), job.monitor());
        Map<String, ControlCase> trials = new LinkedHashMap<>();
        trials.put("pi", search.tuned());
        trials.put("onOff", ControlCase.of("on-off", bench.drawn.minutes()).with("below", bench.path.range.high())
                .with("hysteresis", job.settings().number("hysteresis")));
        trials.put("thesis", ControlCase.of(OxygenNmpc.ID, 1));
        trials.put("nmpc2021", OF_2021);
        trials.put("supervised", OF_2021.underSupervisor(1, 1));
        Map<String, CaseRunner.Outcome> outcomes = new LinkedHashMap<>(Map.of("nmpc", own));
        Iterator<CaseRunner.Outcome> rivals = bench.run(List.copyOf(trials.values()), true).iterator();
        trials.keySet().forEach(name -> outcomes.put(name, rivals.next()));
        List<List<Object>> rows = new ArrayList<>();
        Map<String, TimeSeries> probes = new LinkedHashMap<>();
        outcomes.forEach((name, outcome) -> {
            report(name, outcome, result);
            rows.add(Stream.concat(Stream.of(name), outcome.figures().stream()).toList());
            probes.put(name, outcome.recording().orElseThrow().series());
        });
        Stream.of("gain", "integralTime", "trackingTime").forEach(name -> result.metric("pi." + name,
                Double.parseDouble(search.tuned().settings().get(name)), "gain".equals(name) ? "" : "min"));
        result.table(COMPARISON, new Table(
                Stream.concat(Stream.of(new Column("controller", "")), CaseRunner.FIGURES.stream()).toList(), rows));
        result.table("pi-tuning", search.table());
        chart(bench, probes, result);
    }

    /** On/off control would hide any curve beside it, and the supervisory sequence has times of its own. */
    private static void chart(CaseRunner bench, Map<String, TimeSeries> probes, Result.Builder result) {
        String air = bench.path.blower.getName() + ".airFlow";
        String setPoint = bench.controller + ".setPoint";
        Function<String, Stream<Trace>> overlaid = probe -> Stream.of("pi", "nmpc2021", "nmpc")
                .map(name -> new Trace(name, probes.get(name), probe));
        Function<String, Stream<Trace>> alone = name -> Stream.of(bench.oxygen, setPoint, air)
                .map(probe -> new Trace(probe, probes.get(name), probe));
        result.series("oxygen", Trace.together(Stream.concat(overlaid.apply(bench.oxygen),
                Stream.of(new Trace("setPoint", probes.get("nmpc"), setPoint)))));
        result.series("air", Trace.together(overlaid.apply(air)));
        result.series("on-off", Trace.together(alone.apply("onOff")));
        result.series("supervised", Trace.together(alone.apply("supervised")));
    }

    private static void report(String name, CaseRunner.Outcome outcome, Result.Builder result) {
        List<Object> figures = outcome.figures();
        for (int i = 0; i < CaseRunner.OF_CONTROL; i++) {
            if (figures.get(i) instanceof Double value) {
                result.metric(CaseRunner.FIGURES.get(i).name() + "." + name, value, CaseRunner.FIGURES.get(i).unit());
            }
        }
        warn(name, outcome, result);
    }

    private static void warn(String place, CaseRunner.Outcome outcome, Result.Builder result) {
        outcome.warnings().forEach(warning -> result.warn("In \"" + place + "\", " + warning));
        if (outcome.judgement().metric("fallbacks." + outcome.controller()).orElse(0) > 0) {
            result.warn("In \"" + place + "\", " + outcome.controller() + " found no plan at times, and gave the air "
                    + "that holds the set point at rest. Shorten its period, or raise its smoothness.");
        }
    }
}

package org.floc.solver.optimisation.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

import org.floc.api.study.Job;
import org.floc.api.study.PlantCase;
import org.floc.engine.EffluentLimit;
import org.floc.engine.Flowsheet;
import org.floc.engine.Judgement;
import org.floc.engine.Metric;
import org.floc.engine.influent.Feed;
import org.floc.model.BatchReactor;
import org.floc.model.Limit;
import org.floc.model.LimitMeasure;
import org.floc.model.LimitSample;
import org.floc.model.Plant;
import org.floc.model.edit.Plants;
import org.floc.model.flow.CycleOutline;
import org.floc.model.meta.LimitForm;
import org.floc.solver.optimisation.core.Assessment;
import org.floc.solver.optimisation.core.Bound;

/**
 * The plant's permit as it bears on one cycle of one reactor. The reactor alone is judged by the means of the cycle,
 * in no season. That is then restated for each limit, with a load scaled up to that of all the batch reactors.
 */
final class CyclePermit {
    private final Flowsheet whole;
    private final String choice;
    /** Whether a cycle at the mean inflow stands for every day, and whether for every season. */
    private final boolean showsDays;
    private final boolean showsSeasons;
    /** The water of all batch reactors over that of the one. */
    private final double scale;

    CyclePermit(Job job, String reactor) {
        whole = job.flowsheet();
        choice = job.settings().text("permit");
        boolean constant = whole.feeds().stream().allMatch(Feed::isConstant);
        showsDays = constant && "periodic".equals(job.settings().text("judged"));
        showsSeasons = constant || job.settings().has("temperatures");
        List<BatchReactor> all = Plants.all(job.plant().plant(), BatchReactor.class);
        ToDoubleFunction<BatchReactor> volume = each -> CycleOutline.of(each).volume();
        double own = all.stream().filter(each -> reactor.equals(each.getName())).mapToDouble(volume).sum();
        scale = own > 0 ? all.stream().mapToDouble(volume).sum() / own : all.size();
    }

    /** The plant with one limit on the mean, all year round, for each quantity and measure that its permit has. */
    static PlantCase onMeans(PlantCase plant, Flowsheet compiled) {
        Map<String, Limit> means = new LinkedHashMap<>();
        compiled.limits().forEach(limit -> means.putIfAbsent(key(limit),
                mean(limit.form()).create(limit.quantity(), limit.maximum())));
        Plant changed = plant.plant();
        changed.getPermit().getLimits().clear();
        changed.getPermit().getLimits().addAll(means.values());
        return PlantCase.of(changed, plant.folder());
    }

    private static LimitForm mean(LimitForm form) {
        return new LimitForm(form.measure(), LimitSample.MEAN, 100);
    }

    /** Of the figure of a cycle that a limit bounds, such as "TN" or "TN load". */
    private static String key(EffluentLimit limit) {
        return mean(limit.form()).label(limit.quantity(), Optional.empty());
    }

    private boolean isHeld(EffluentLimit limit) {
        return whole.baseless(limit).isEmpty()
                && ("strictest".equals(choice) || "all-year".equals(choice) && limit.season().isEmpty());
    }

    /** The strictest on each figure, of the limits that the search is to hold. */
    List<Bound> bounds() {
        Map<String, EffluentLimit> strictest = new LinkedHashMap<>();
        whole.limits().stream().filter(this::isHeld).forEach(limit -> strictest.merge(key(limit), limit,
                BinaryOperator.minBy(Comparator.comparingDouble(each -> worse(each.form(), each.maximum())))));
        return strictest.entrySet().stream().map(each -> Bound.of(each.getValue(), each.getKey())).toList();
    }

    /** Rises as a value gets worse. */
    private static double worse(LimitForm form, double value) {
        return form.isLeast() ? -value : value;
    }

    /** Adds the loads and removals that the permit limits to a cycle's figures. */
    Assessment assess(Judgement cycle, List<Metric> figures) {
        Stream<Metric> further = cycle.limits().stream()
                .filter(limit -> limit.form().measure() != LimitMeasure.CONCENTRATION)
                .map(limit -> new Metric(limit.label(), value(limit), limit.form().bound().unit()));
        return new Assessment(Stream.concat(figures.stream(), further).toList(), cycle.unjudged().stream()
                .filter(open -> whole.limits().stream()
                        .anyMatch(limit -> isHeld(limit) && key(limit).equals(open.limit().label()))).toList());
    }

    private double value(Judgement.Verdict limit) {
        return limit.form().measure() == LimitMeasure.LOAD ? scale * limit.value() : limit.value();
    }

    /** The figures of one cycle, with each limit of the plant as it comes out in the worst of some others. */
    Judgement restate(Judgement shown, List<Judgement> cycles) {
        List<Judgement.Verdict> verdicts = new ArrayList<>();
        List<Judgement.Unjudged> unjudged = new ArrayList<>();
        for (EffluentLimit limit : whole.limits()) {
            Optional<Judgement.Verdict> worst = cycles.stream().flatMap(cycle -> cycle.limits().stream())
                    .filter(each -> each.label().equals(key(limit))).map(this::value)
                    .max(Comparator.comparingDouble(value -> worse(limit.form(), value)))
                    .map(value -> new Judgement.Verdict(limit.quantity(), value, limit.maximum(), limit.season(),
                            limit.form()));
            whole.baseless(limit).or(() -> obstacle(limit, cycles, worst.filter(each -> !each.isMet()).isPresent()))
                    .ifPresentOrElse(unjudged::add, () -> verdicts.add(worst.orElseThrow()));
        }
        return shown.with(verdicts, unjudged);
    }

    /** What keeps a limit from being judged. A mean that breaks it is enough to tell that some sample does. */
    private Optional<Judgement.Unjudged> obstacle(EffluentLimit limit, List<Judgement> cycles, boolean isBroken) {
        if (limit.season().isPresent() && ("all-year".equals(choice) || "off".equals(choice) && !showsSeasons)) {
            return Optional.of(new Judgement.Unjudged(limit, "the setting permit leaves the seasons out", true));
        }
        Optional<String> reason = cycles.stream().flatMap(cycle -> cycle.unjudged().stream())
                .filter(open -> !isBroken && open.limit().label().equals(key(limit))).map(Judgement.Unjudged::reason)
                .findFirst();
        boolean provedByMean = limit.form().sample() == LimitSample.MEAN
                || isBroken && limit.form().percentile() == 100;
        if (!provedByMean && !showsDays || limit.season().isPresent() && !showsSeasons) {
            reason = reason.or(() -> Optional.of("it is about single days or seasons, and this is one cycle under the "
                    + "mean influent. Apply the cycle, and run a dynamic study"));
        }
        return reason.map(words -> new Judgement.Unjudged(limit, words, false));
    }
}

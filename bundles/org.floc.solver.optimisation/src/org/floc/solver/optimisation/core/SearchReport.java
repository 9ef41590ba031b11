package org.floc.solver.optimisation.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.api.Scored;
import org.floc.api.result.ParetoSet;
import org.floc.api.result.Result;
import org.floc.data.Column;
import org.floc.data.Table;
import org.hipparchus.linear.ArrayRealVector;

/** Makes the front, the table {@code picks} and the metrics of a search from its archive. */
final class SearchReport {
    private final DesignSpace design;
    private final List<Aim> objectives;
    private final Scorer scorer;
    private final Picking picking;
    private final Optional<Scored> present;
    private final Map<Scored, ParetoSet.Choice> choices = new WeakHashMap<>();
    /** The trial that beats the present plant by most in its weakest objective. Thinning the front must not lose it. */
    private Optional<Scored> improved = Optional.empty();

    SearchReport(DesignSpace design, List<Aim> objectives, Scorer scorer, Picking picking, Optional<Scored> present) {
        this.design = design;
        this.objectives = objectives;
        this.scorer = scorer;
        this.picking = picking;
        this.present = present;
    }

    /** Is shown every trial. With one objective the archive loses nothing. */
    void note(Scored trial) {
        if (objectives.size() > 1 && beatsPresent(trial)
                && improved.map(best -> gain(trial) > gain(best) || trial.dominates(best)).orElse(true)) {
            improved = Optional.of(trial);
        }
    }

    private boolean beatsPresent(Scored trial) {
        return trial.isFeasible()
                && present.filter(own -> trial.dominates(new Scored(own.point(), own.objectives(), 0))).isPresent();
    }

    private double gain(Scored trial) {
        double[] own = present.orElseThrow().objectives();
        return IntStream.range(0, own.length)
                .mapToDouble(k -> (own[k] - trial.objectives()[k]) / (own[k] == 0 ? 1 : Math.abs(own[k]))).min()
                .orElseThrow();
    }

    /** Takes feasible trials of which none dominates another, and returns the picked one. */
    Scored write(List<Scored> archive, Result.Builder result) {
        List<Scored> front = Stream.concat(improved.stream(), archive.stream()
                .filter(trial -> improved.filter(best -> best.dominates(trial)
                        || Arrays.equals(best.objectives(), trial.objectives())).isEmpty()))
                .sorted(Comparator.comparingDouble(trial -> trial.objectives()[0])).toList();
        double[] grades = picking.grading().grades(front.stream().map(Scored::objectives).toList(), picking.weights());
        Map<String, Scored> picks = picks(front, grades);
        if (!picks.containsKey(picking.pick())) {
            result.warn("No point beats the plant as it is in every objective, so the balanced one is picked.");
        }
        Scored picked = picks.getOrDefault(picking.pick(), picks.get(Picking.BALANCED));
        List<Aim> shown = scorer.shown(scorer.figures(picked));
        List<Column> columns = columns(picked, shown);
        List<Object> row = row(picked, shown);
        IntStream.range(0, row.size()).forEach(
                i -> result.metric("picked." + columns.get(i).name(), (Double) row.get(i), columns.get(i).unit()));
        present.map(scorer::figures).ifPresent(own -> objectives.forEach(
                aim -> result.metric("present." + aim.key(), own.worst(aim), own.unit(aim.key()))));
        choice(picked).changes().forEach(result::change);
        result.metric("points", front.size(), "");
        present.ifPresent(own -> result.metric("dominating", front.stream().filter(this::beatsPresent).count(), ""));
        scorer.count(result);
        scorer.failures().ifPresent(result::warn);
        result.front("front", new ParetoSet(new Table(columns, front.stream().map(each -> row(each, shown)).toList()),
                objectives.stream().map(Aim::column).toList(), front.stream().map(this::choice).toList(),
                present.map(own -> row(own, shown))));
        if (objectives.size() > 1) {
            Stream<Column> heads = Column.plain("pick", "grade").stream();
            result.table("picks", new Table(Stream.concat(heads, columns.stream()).toList(), picks.entrySet().stream()
                    .map(pick -> Stream.concat(Stream.of(pick.getKey(), grades[front.indexOf(pick.getValue())]),
                            row(pick.getValue(), shown).stream()).toList()).toList()));
        }
        return picked;
    }

    private ParetoSet.Choice choice(Scored trial) {
        return choices.computeIfAbsent(trial, key -> design.choice(key.point()));
    }

    private Map<String, Scored> picks(List<Scored> front, double[] grades) {
        Map<String, Scored> picks = new LinkedHashMap<>();
        picks.put(Picking.BALANCED, front.get(new ArrayRealVector(grades).getMaxIndex()));
        front.stream().filter(this::beatsPresent).max(Comparator.comparingDouble(this::gain))
                .ifPresent(trial -> picks.put(Picking.IMPROVED, trial));
        IntStream.range(0, objectives.size()).forEach(k -> picks.put(objectives.get(k).key(),
                Collections.min(front, Comparator.comparingDouble(trial -> trial.objectives()[k]))));
        return picks;
    }

    private List<Column> columns(Scored any, List<Aim> shown) {
        return Stream.concat(design.variables().stream().map(each -> new Column(each.name(), each.unit())),
                shown.stream().map(aim -> new Column(objectives.contains(aim) ? aim.column() : aim.key(),
                        scorer.figures(any).unit(aim.key())))).toList();
    }

    private List<Object> row(Scored trial, List<Aim> shown) {
        CaseFigures figures = scorer.figures(trial);
        return Table.cells(trial.point(), shown.stream()
                .mapToDouble(aim -> (objectives.contains(aim) ? aim.sign() : 1) * figures.worst(aim)).toArray());
    }
}

package org.floc.solver.optimisation.core;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

import org.floc.api.Scored;
import org.floc.api.SearchAxis;
import org.floc.api.SearchMethod;
import org.floc.api.SearchProblem;
import org.floc.api.Settings;
import org.floc.solver.optimisation.search.Evolution;

/** What a search method sees of an {@link Optimisation}. It gets copies, and so cannot spoil what has been found. */
final class BudgetedProblem implements SearchProblem {
    private final DesignSpace design;
    private final int objectives;
    private final Settings study;
    private final Settings own;
    private final Evolution.Problem judge;
    private final RandomGenerator random;
    private final Consumer<String> warnings;
    private int evaluated;

    /** Ends a search that asks for more than its budget. */
    private static final class Spent extends CancellationException {
        private static final long serialVersionUID = 1;
    }

    BudgetedProblem(DesignSpace design, int objectives, Settings study, Settings own, Evolution.Problem judge,
            RandomGenerator random, Consumer<String> warnings) {
        this.design = design;
        this.objectives = objectives;
        this.study = study;
        this.own = own;
        this.judge = judge;
        this.random = random;
        this.warnings = warnings;
    }

    /** Returns whether the method has tried any point. */
    boolean searchBy(SearchMethod method) {
        try {
            method.search(this);
            return evaluated > 0;
        } catch (Spent e) {
            return true;
        }
    }

    @Override
    public List<SearchAxis> variables() {
        return List.copyOf(design.variables());
    }

    @Override
    public int objectives() {
        return objectives;
    }

    @Override
    public double[] present() {
        return design.present().clone();
    }

    @Override
    public int budget() {
        return study.integer("evaluations");
    }

    @Override
    public int resolution() {
        return study.integer("boxes");
    }

    @Override
    public Settings settings() {
        return own;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public synchronized void warn(String warning) {
        warnings.accept(warning);
    }

    @Override
    public synchronized List<Scored> evaluate(List<double[]> points) {
        if (evaluated >= budget() && !points.isEmpty()) {
            throw new Spent();
        }
        evaluated += points.size();
        List<SearchAxis> variables = design.variables();
        return judge.judge(points.stream().map(point -> nearest(point, variables)).toList()).stream()
                .map(each -> new Scored(each.point().clone(), each.objectives().clone(), each.violation())).toList();
    }

    private static double[] nearest(double[] point, List<SearchAxis> variables) {
        if (point.length != variables.size() || Arrays.stream(point).anyMatch(Double::isNaN)) {
            throw new IllegalArgumentException("the point " + Arrays.toString(point) + " needs one number for each of "
                    + variables.stream().map(SearchAxis::name).toList());
        }
        return IntStream.range(0, point.length).mapToDouble(i -> variables.get(i).nearest(point[i])).toArray();
    }
}

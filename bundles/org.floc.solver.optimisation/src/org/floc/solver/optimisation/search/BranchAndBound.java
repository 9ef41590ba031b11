package org.floc.solver.optimisation.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

import org.floc.api.Scored;
import org.floc.api.SearchAxis;

/**
 * Branch and bound over one whole variable, around a {@link Genetic} algorithm (Ujazdowski 2026, appendix C). The
 * problem must also judge values between the whole ones. The best that the algorithm finds with those allowed bounds a
 * branch: an estimate, and no proof. The branch with the best bound is searched first.
 */
public final class BranchAndBound {
    private final List<SearchAxis> variables;
    private final Evolution.Problem problem;
    private final BoxArchive incumbent;
    private final List<Branch> searched = new ArrayList<>();

    /** A range of the whole variable, and the best trial that bounds it. */
    public record Branch(double low, double high, Scored bound) {
    }

    /**
     * Takes the variables, of which the first is to be whole.
     *
     * @param incumbent is offered every trial in which it is
     */
    public BranchAndBound(List<SearchAxis> variables, Evolution.Problem problem, BoxArchive incumbent) {
        this.variables = variables;
        this.problem = problem;
        this.incumbent = incumbent;
    }

    /** Returns the branches in the order in which they were searched, each within the budget. */
    public List<Branch> run(Genetic method, Evolution.Budget budget, RandomGenerator random) {
        Queue<Branch> open = new PriorityQueue<>(Comparator.comparing(Branch::bound).reversed());
        BiConsumer<SearchAxis, List<double[]>> search = (range, given) -> {
            List<SearchAxis> narrowed = new ArrayList<>(variables);
            narrowed.set(0, range);
            BoxArchive best = new BoxArchive(1);
            new Evolution(narrowed, this::judge, best).run(method, budget, given, random);
            searched.add(new Branch(range.low(), range.high(), best.trials().getFirst()));
            open.add(searched.getLast());
        };
        SearchAxis whole = variables.getFirst();
        search.accept(whole, List.of());
        while (!open.isEmpty()) {
            Branch branch = open.remove();
            double[] point = branch.bound.point();
            if (incumbent.trials().stream().allMatch(branch.bound::dominates)) {
                search.accept(whole.between(branch.low, Math.floor(point[0])), List.of(point));
                search.accept(whole.between(Math.ceil(point[0]), branch.high), List.of(point));
            }
        }
        return List.copyOf(searched);
    }

    private List<Scored> judge(List<double[]> points) {
        List<Scored> trials = problem.judge(points);
        trials.stream().filter(trial -> trial.point()[0] == Math.rint(trial.point()[0])).forEach(incumbent::offer);
        return trials;
    }
}

package org.floc.kinetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/**
 * The reactions of a {@link Biology} as expressions in a graph, for any number of reactors at one temperature.
 *
 * <p>Rates see a negative concentration as zero. A process whose own rate would go on consuming a component that has
 * run out, as growth does with ammonium in ASM1, is slowed as a whole over the last {@value #EXHAUSTED} g/m³. So no
 * concentration runs away below zero, and continuity holds. A lack of alkalinity slows only the processes whose rates
 * say so: the others go on, and the acid that they then make is not followed.
 */
public final class Rates {
    /** In g/m³. */
    public static final double EXHAUSTED = 1e-3;

    private final Biology biology;
    private final Graph graph;
    /** Its place among the components, or -1. */
    private final int alkalinity;
    private final Map<String, Expr> parameters = new HashMap<>();
    /** By component and process. */
    private final Expr[][] coefficients;
    /** By process, the components that it would overdraw. */
    private final List<List<Integer>> unguarded = new ArrayList<>();
    private final List<Integer> populations = new ArrayList<>();

    public Rates(Biology biology, Expr temperature) {
        this.biology = biology;
        graph = temperature.graph();
        alkalinity = biology.index(KineticModel.Role.ALKALINITY).orElse(-1);
        KineticModel model = biology.model();
        parameters.put("T", temperature);
        for (Parameter parameter : model.parameters()) {
            Expr warming = temperature.plus(-model.temperature()).times(parameter.theta()).exp();
            parameters.put(parameter.name(), graph.parameter(biology.value(parameter.name())).times(warming));
        }
        coefficients = new Expr[model.components().size()][model.reactions().size()];
        for (int k = 0; k < coefficients.length; k++) {
            for (int r = 0; r < model.reactions().size(); r++) {
                coefficients[k][r] = graph.factor(biology.coefficient(r, k));
            }
        }
        tryWithoutEach();
    }

    /** Tries every rate with each component absent in turn and some of all the others, on constants alone. */
    private void tryWithoutEach() {
        KineticModel model = biology.model();
        Graph numbers = new Graph();
        Map<String, Expr> fixed = new HashMap<>(Map.of("T", numbers.constant(model.temperature())));
        model.parameters().forEach(each -> fixed.put(each.name(), numbers.constant(biology.value(each.name()))));
        model.reactions().forEach(reaction -> unguarded.add(new ArrayList<>()));
        Expr[] ones = new Expr[biology.components().size()];
        Arrays.fill(ones, numbers.one());
        Map<String, Expr> plenty = scope(numbers, fixed, ones);
        for (int k = 0; k < ones.length; k++) {
            Expr[] trial = ones.clone();
            trial[k] = numbers.zero();
            Map<String, Expr> scope = scope(numbers, fixed, trial);
            boolean isFormed = false;
            boolean formsAnew = false;
            for (int r = 0; r < unguarded.size(); r++) {
                double coefficient = biology.coefficient(r, k);
                boolean runs = coefficient != 0
                        && Math.abs(model.reactions().get(r).rate().in(numbers, scope::get).number()) > 1e-12;
                if (coefficient < 0 && runs) {
                    unguarded.get(r).add(k);
                }
                isFormed |= coefficient > 0 && model.reactions().get(r).rate()
                        .in(numbers, plenty::get).number() > 0;
                formsAnew |= coefficient > 0 && runs;
            }
            if (isFormed && !formsAnew && biology.components().get(k).settles()) {
                populations.add(k);
            }
        }
    }

    /** The components that are living things: solids that form only where there are some already. */
    public List<Integer> populations() {
        return List.copyOf(populations);
    }

    /** The components of which some process could take more than there is, were it not slowed. */
    public List<Integer> guarded() {
        return unguarded.stream().flatMap(List::stream).distinct().sorted().toList();
    }

    /** How fast each component of the model, gases last, is formed in water of the given concentrations. */
    public Expr[] formation(Expr[] concentrations) {
        Expr[] rates = processes(concentrations);
        Expr[] formed = Arrays.stream(coefficients).map(column -> graph.dot(column, rates)).toArray(Expr[]::new);
        if (alkalinity >= 0) {
            Expr left = lack(concentrations[alkalinity]).complement();
            formed[alkalinity] = graph.dot(coefficients[alkalinity], IntStream.range(0, rates.length)
                    .mapToObj(r -> unguarded.get(r).contains(alkalinity) ? rates[r].times(left) : rates[r])
                    .toArray(Expr[]::new));
        }
        return formed;
    }

    /** The rate of each process. */
    public Expr[] processes(Expr[] concentrations) {
        Expr[] rates = asStated(concentrations);
        for (int r = 0; r < rates.length; r++) {
            for (int k : unguarded.get(r)) {
                rates[r] = k == alkalinity ? rates[r] : rates[r].times(lack(concentrations[k]).complement());
            }
        }
        return rates;
    }

    /** How much more of a component the model would consume, in g/m³ a day, if nothing kept it from going negative. */
    public Expr withheld(Expr[] concentrations, int component) {
        Expr[] rates = asStated(concentrations);
        return graph.sum(IntStream.range(0, rates.length).filter(r -> unguarded.get(r).contains(component))
                .mapToObj(r -> rates[r].times(coefficients[component][r]))).negate()
                .times(lack(concentrations[component]));
    }

    private Expr[] asStated(Expr[] concentrations) {
        Map<String, Expr> scope = scope(graph, parameters, concentrations);
        return biology.model().reactions().stream().map(reaction -> reaction.rate().in(graph, scope::get))
                .toArray(Expr[]::new);
    }

    private static Expr lack(Expr concentration) {
        return concentration.positive().times(1 / EXHAUSTED).complement().positive();
    }

    private Map<String, Expr> scope(Graph target, Map<String, Expr> fixed, Expr[] concentrations) {
        Map<String, Expr> scope = new HashMap<>(fixed);
        for (int k = 0; k < concentrations.length; k++) {
            scope.put(biology.components().get(k).name(), concentrations[k].positive());
        }
        biology.model().terms().forEach((name, formula) -> scope.put(name, formula.in(target, scope::get)));
        return scope;
    }
}

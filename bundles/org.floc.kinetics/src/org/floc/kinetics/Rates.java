package org.floc.kinetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/**
 * The reactions of a {@link Biology} as expressions in a graph, for any number of reactors at one temperature.
 *
 * <p>Rates see a negative concentration as zero. A process whose own rate would go on consuming a component that has
 * run out, as growth does with ammonium in ASM1, is slowed as a whole over the last {@value #EXHAUSTED} g/m³. So no
 * concentration runs away below zero, and continuity holds.
 */
public final class Rates {
    private static final double EXHAUSTED = 1e-3;

    private final Biology biology;
    private final Graph graph;
    private final Map<String, Expr> parameters = new HashMap<>();
    /** By component and process. */
    private final Expr[][] coefficients;
    /** By process, the components that it would overdraw. */
    private final List<List<Integer>> unguarded = new ArrayList<>();

    public Rates(Biology biology, Expr temperature) {
        this.biology = biology;
        graph = temperature.graph();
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
        findUnguarded();
    }

    /** Tries every rate with each component absent in turn and some of all the others, on constants alone. */
    private void findUnguarded() {
        KineticModel model = biology.model();
        Graph numbers = new Graph();
        Map<String, Expr> fixed = new HashMap<>(Map.of("T", numbers.constant(model.temperature())));
        model.parameters().forEach(each -> fixed.put(each.name(), numbers.constant(biology.value(each.name()))));
        model.reactions().forEach(reaction -> unguarded.add(new ArrayList<>()));
        for (int k = 0; k < biology.components().size(); k++) {
            Expr[] trial = new Expr[biology.components().size()];
            Arrays.fill(trial, numbers.one());
            trial[k] = numbers.zero();
            Map<String, Expr> scope = scope(numbers, fixed, trial);
            for (int r = 0; r < unguarded.size(); r++) {
                if (biology.coefficient(r, k) < 0
                        && Math.abs(model.reactions().get(r).rate().in(numbers, scope::get).number()) > 1e-12) {
                    unguarded.get(r).add(k);
                }
            }
        }
    }

    /** How fast each component of the model, gases last, is formed in water of the given concentrations. */
    public Expr[] formation(Expr[] concentrations) {
        Map<String, Expr> scope = scope(graph, parameters, concentrations);
        Expr[] rates = new Expr[unguarded.size()];
        for (int r = 0; r < rates.length; r++) {
            rates[r] = biology.model().reactions().get(r).rate().in(graph, scope::get);
            for (int k : unguarded.get(r)) {
                Expr lack = concentrations[k].positive().times(1 / EXHAUSTED).complement().positive();
                rates[r] = rates[r].times(lack.complement());
            }
        }
        return Arrays.stream(coefficients).map(column -> graph.dot(column, rates)).toArray(Expr[]::new);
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

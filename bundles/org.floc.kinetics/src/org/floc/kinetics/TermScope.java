package org.floc.kinetics;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/** The value of every name that a rate may use, in one water. The unknowns are solved first, each in its turn. */
final class TermScope {
    private final KineticModel model;
    private final Graph graph;
    private final Map<String, Expr> values;

    /** The parameters include the temperature. Without a head space, every gas is 0. */
    TermScope(KineticModel model, Map<String, Expr> parameters, Expr[] concentrations, Expr[] headSpace) {
        this.model = model;
        graph = parameters.get("T").graph();
        values = new HashMap<>(parameters);
        for (int k = 0; k < model.components().size(); k++) {
            int gas = k - concentrations.length;
            values.put(model.components().get(k).name(), gas < 0 ? concentrations[k].positive()
                    : headSpace.length == 0 ? graph.zero() : headSpace[gas].positive());
        }
        for (AlgebraicUnknown unknown : model.unknowns()) {
            values.put(unknown.name(), graph.root(x -> residual(unknown, x), of(unknown.low()), of(unknown.high())));
        }
        model.terms().forEach((name, formula) -> values.put(name, of(formula)));
    }

    /** The names that a formula uses, itself or through terms. */
    static Set<String> reach(Formula formula, Map<String, Formula> terms) {
        Set<String> names = new HashSet<>(formula.names());
        for (String term : List.copyOf(terms.keySet()).reversed()) {
            if (names.contains(term)) {
                names.addAll(terms.get(term).names());
            }
        }
        return names;
    }

    Map<String, Expr> values() {
        return values;
    }

    Expr of(Formula formula) {
        return formula.in(graph, values::get);
    }

    /** Negative while the equation has one sign at both bounds. */
    Expr crossing(AlgebraicUnknown unknown) {
        Expr atLow = residual(unknown, of(unknown.low()));
        Expr atHigh = residual(unknown, of(unknown.high()));
        return atLow.max(atHigh).min(atLow.min(atHigh).negate());
    }

    private Expr residual(AlgebraicUnknown unknown, Expr value) {
        Map<String, Expr> trial = new HashMap<>(values);
        trial.put(unknown.name(), value);
        Set<String> needed = reach(unknown.equation(), model.terms());
        model.terms().forEach((name, formula) -> {
            if (needed.contains(name)) {
                trial.put(name, formula.in(graph, trial::get));
            }
        });
        return unknown.equation().in(graph, trial::get);
    }
}

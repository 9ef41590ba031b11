package org.floc.kinetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.floc.data.Column;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/**
 * The reactions of a {@link Biology} as expressions in a graph, for any number of reactors at one temperature.
 *
 * <p>Rates see a negative concentration as zero. A process whose own rate would go on consuming a component that has
 * run out, as growth does with ammonium in ASM1, is slowed as a whole over the last {@value #EXHAUSTED} of its scale.
 * So no concentration runs away below zero, and continuity holds. A lack of alkalinity slows only the processes whose
 * rates say so: the others go on, and the acid that they then make is not followed.
 *
 * <p>A head space is an array of the concentrations of {@link Biology#gases}. An empty one stands for an open vessel,
 * above which every gas is 0.
 */
public final class Rates {
    /** As a share of the {@link Biology#scale} of a component, which is mostly 1 g/m³. */
    public static final double EXHAUSTED = 1e-3;
    private static final Expr[] OPEN = {};

    private final Biology biology;
    private final Graph graph;
    /** Its place among the components, or -1. */
    private final int alkalinity;
    /** The parameters at the reference temperature, in the order of the model. */
    private final List<Expr> stated;
    private final Map<String, Expr> parameters = new HashMap<>();
    /** By component and process. */
    private final Expr[][] coefficients;
    /** By process, the components that it would overdraw. */
    private final List<List<Integer>> unguarded;
    private final List<Integer> populations;

    public Rates(Biology biology, Expr temperature) {
        this.biology = biology;
        graph = temperature.graph();
        alkalinity = biology.index(KineticModel.Role.ALKALINITY).orElse(-1);
        KineticModel model = biology.model();
        stated = model.parameters().stream().map(each -> graph.parameter(biology.value(each.name()))).toList();
        warmTo(temperature);
        unguarded = new ArrayList<>();
        populations = new ArrayList<>();
        coefficients = new Expr[model.components().size()][model.reactions().size()];
        for (int k = 0; k < coefficients.length; k++) {
            for (int r = 0; r < model.reactions().size(); r++) {
                coefficients[k][r] = graph.factor(biology.coefficient(r, k));
            }
        }
        tryWithoutEach();
    }

    private Rates(Rates original, Expr temperature) {
        biology = original.biology;
        graph = original.graph;
        alkalinity = original.alkalinity;
        stated = original.stated;
        coefficients = original.coefficients;
        unguarded = original.unguarded;
        populations = original.populations;
        warmTo(temperature);
    }

    /** The same reactions, with the same parameters of the graph, at another temperature in °C. */
    public Rates at(Expr temperature) {
        return temperature == parameters.get("T") ? this : new Rates(this, temperature);
    }

    private void warmTo(Expr temperature) {
        KineticModel model = biology.model();
        parameters.put("T", temperature);
        Expr warmer = temperature.plus(-model.temperature());
        Map<Double, Expr> factors = new HashMap<>();
        for (int i = 0; i < stated.size(); i++) {
            Parameter parameter = model.parameters().get(i);
            parameters.put(parameter.name(), stated.get(i)
                    .times(factors.computeIfAbsent(parameter.theta(), theta -> warmer.times(theta).exp())));
        }
    }

    /** Tries every rate with each component absent in turn and some of all the others, on constants alone. */
    private void tryWithoutEach() {
        KineticModel model = biology.model();
        Graph numbers = new Graph();
        Map<String, Expr> fixed = new HashMap<>(Map.of("T", numbers.constant(model.temperature())));
        model.parameters().forEach(each -> fixed.put(each.name(), numbers.constant(biology.value(each.name()))));
        model.reactions().forEach(reaction -> unguarded.add(new ArrayList<>()));
        Expr[] some = new Expr[biology.components().size()];
        Arrays.setAll(some, k -> numbers.constant(biology.scale(k)));
        TermScope plenty = new TermScope(model, fixed, some, OPEN);
        for (int k = 0; k < some.length; k++) {
            Expr[] trial = some.clone();
            trial[k] = numbers.zero();
            TermScope scope = new TermScope(model, fixed, trial, OPEN);
            boolean isFormed = false;
            boolean formsAnew = false;
            for (int r = 0; r < unguarded.size(); r++) {
                double coefficient = biology.coefficient(r, k);
                Formula rate = model.reactions().get(r).rate();
                boolean runs = coefficient != 0 && Math.abs(scope.of(rate).number()) > 1e-12 * biology.scale(k);
                if (coefficient < 0 && runs) {
                    unguarded.get(r).add(k);
                }
                isFormed |= coefficient > 0 && plenty.of(rate).number() > 0;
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
        return formation(concentrations, OPEN);
    }

    /** As {@link #formation(Expr[])}, under a head space. Gases too are formed for each m³ of liquid. */
    public Expr[] formation(Expr[] concentrations, Expr[] headSpace) {
        Expr[] rates = processes(concentrations, headSpace);
        Expr[] formed = Arrays.stream(coefficients).map(column -> graph.dot(column, rates)).toArray(Expr[]::new);
        if (alkalinity >= 0) {
            Expr left = lack(concentrations, alkalinity).complement();
            formed[alkalinity] = graph.dot(coefficients[alkalinity], IntStream.range(0, rates.length)
                    .mapToObj(r -> unguarded.get(r).contains(alkalinity) ? rates[r].times(left) : rates[r])
                    .toArray(Expr[]::new));
        }
        return formed;
    }

    /** The rate of each process. */
    public Expr[] processes(Expr[] concentrations) {
        return processes(concentrations, OPEN);
    }

    private Expr[] processes(Expr[] concentrations, Expr[] headSpace) {
        Expr[] rates = asStated(concentrations, headSpace);
        for (int r = 0; r < rates.length; r++) {
            for (int k : unguarded.get(r)) {
                rates[r] = k == alkalinity ? rates[r] : rates[r].times(lack(concentrations, k).complement());
            }
        }
        return rates;
    }

    /** How much more of a component the model would consume in a day, if nothing kept it from going negative. */
    public Expr withheld(Expr[] concentrations, int component) {
        Expr[] rates = asStated(concentrations, OPEN);
        return graph.sum(IntStream.range(0, rates.length).filter(r -> unguarded.get(r).contains(component))
                .mapToObj(r -> rates[r].times(coefficients[component][r]))).negate()
                .times(lack(concentrations, component));
    }

    /** The terms and unknowns that the model reports, for an open vessel. */
    public Map<Column, Expr> reported(Expr[] concentrations) {
        return reported(concentrations, OPEN);
    }

    /** The terms and unknowns that the model reports, in the order of {@link KineticModel#reported}. */
    public Map<Column, Expr> reported(Expr[] concentrations, Expr[] headSpace) {
        Map<Column, Expr> reported = new LinkedHashMap<>();
        if (!biology.model().reported().isEmpty()) {
            Map<String, Expr> terms = terms(concentrations, headSpace);
            biology.model().reported()
                    .forEach(term -> reported.put(new Column(term.name(), term.unit()), terms.get(term.name())));
        }
        return reported;
    }

    /** All that a rate can name, as it sees it: terms, unknowns, parameters, components and the temperature T. */
    public Map<String, Expr> terms(Expr[] concentrations, Expr[] headSpace) {
        return Collections.unmodifiableMap(scope(concentrations, headSpace).values());
    }

    /** By unknown, something that is negative while its equation has no root within its bounds. */
    public Map<String, Expr> unsolved(Expr[] concentrations, Expr[] headSpace) {
        Map<String, Expr> unsolved = new LinkedHashMap<>();
        if (!biology.model().unknowns().isEmpty()) {
            TermScope scope = scope(concentrations, headSpace);
            biology.model().unknowns().forEach(unknown -> unsolved.put(unknown.name(), scope.crossing(unknown)));
        }
        return unsolved;
    }

    private Expr[] asStated(Expr[] concentrations, Expr[] headSpace) {
        return biology.model().reactions().stream().map(Reaction::rate).map(scope(concentrations, headSpace)::of)
                .toArray(Expr[]::new);
    }

    private Expr lack(Expr[] concentrations, int k) {
        return concentrations[k].positive().times(1 / (EXHAUSTED * biology.scale(k))).complement().positive();
    }

    private TermScope scope(Expr[] concentrations, Expr[] headSpace) {
        return new TermScope(biology.model(), parameters, concentrations, headSpace);
    }
}

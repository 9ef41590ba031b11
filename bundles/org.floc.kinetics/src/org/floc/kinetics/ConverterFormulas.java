package org.floc.kinetics;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/** The formulas of a converter for the components that hold no COD, nitrogen or phosphorus, such as alkalinity. */
final class ConverterFormulas {
    private static final String VESSEL = "vessel.";
    private static final String CHARGE = "charge";

    private final ConverterFile file;
    private final ConverterPools pools;
    private final Map<String, Double> defaults = new HashMap<>();
    private final Set<String> needs = new LinkedHashSet<>();
    private final Set<Integer> targets = new HashSet<>();

    ConverterFormulas(ConverterFile file, ConverterPools pools) {
        this.file = file;
        this.pools = pools;
        Set<String> known = new LinkedHashSet<>(pools.names.subList(0, pools.firstOwn));
        known.addAll(pools.parameters.keySet());
        known.addAll(List.of(ConverterPools.IN + CHARGE, ConverterPools.OUT + CHARGE, VESSEL + "T"));
        Stream.of(pools.from.model(), pools.to.model()).flatMap(model -> Stream.of(model.terms().keySet().stream(),
                model.unknowns().stream().map(AlgebraicUnknown::name), model.parameters().stream().map(Parameter::name),
                model.components().stream().map(Component::name))).flatMap(names -> names)
                .forEach(name -> known.add(VESSEL + name));
        for (ConverterFile.Line term : file.terms) {
            checkNames(term, known);
            known.add(term.entry().key());
        }
        for (ConverterFile.Line line : file.set) {
            checkNames(line, known);
            line.entry().check(() -> targets.add(target(line.entry().key())));
        }
        file.defaults.forEach(line -> line.entry().check(() -> defaults.put(
                Phrases.known(line.entry().key(), needs, "is no term of the vessel that a formula uses"),
                pools.value(line.formula()))));
    }

    private void checkNames(ConverterFile.Line line, Set<String> known) {
        line.entry().check(() -> line.formula().names().stream()
                .map(name -> Phrases.known(name, known, "is no earlier term, and nothing of " + pools.models()))
                .filter(name -> name.startsWith(VESSEL)).forEach(name -> needs.add(name.substring(VESSEL.length()))));
    }

    private int target(String name) {
        int pool = pools.index(name);
        if (!pools.isTarget(pool) || pools.holdsLoad(pool)) {
            throw new InputException("a formula can set only a component of " + pools.to.model().name()
                    + " (out.) that holds no COD, N or P. Use a step for any other.");
        }
        return pool;
    }

    Set<String> needs() {
        return Collections.unmodifiableSet(needs);
    }

    boolean sets(int pool) {
        return targets.contains(pool);
    }

    /** Writes what the formulas give, and at least 0, among the concentrations that the steps have made. */
    void apply(Expr[] source, Expr[] made, Function<String, Expr> vessel) {
        Graph graph = source[0].graph();
        Map<String, Expr> scope = new HashMap<>();
        describe(ConverterPools.IN, pools.from, source, scope);
        describe(ConverterPools.OUT, pools.to, made, scope);
        for (String name : needs) {
            Expr given = vessel.apply(name);
            if (given == null && !defaults.containsKey(name)) {
                throw new InputException(file.source + ": it needs " + name + " of a vessel beside it, and none has "
                        + "that. Link it to such a vessel, or state a value under [vessel].");
            }
            scope.put(VESSEL + name, given == null ? graph.parameter(defaults.get(name)) : given);
        }
        Function<String, Expr> values =
                name -> scope.computeIfAbsent(name, parameter -> graph.parameter(pools.parameters.get(parameter)));
        file.terms.forEach(term -> scope.put(term.entry().key(), term.formula().in(graph, values)));
        for (ConverterFile.Line line : file.set) {
            Expr value = line.formula().in(graph, values).positive();
            made[pools.index(line.entry().key()) - pools.firstTarget] = value;
            scope.put(line.entry().key(), value);
        }
    }

    private static void describe(String side, Biology biology, Expr[] water, Map<String, Expr> scope) {
        scope.put(side + CHARGE, water[0].graph().sum(IntStream.range(0, water.length)
                .mapToObj(k -> water[k].times(water[k].graph().factor(biology.content(Content.CHARGE, k))))));
        for (int k = 0; k < water.length; k++) {
            scope.put(side + biology.components().get(k).name(), water[k]);
        }
    }
}

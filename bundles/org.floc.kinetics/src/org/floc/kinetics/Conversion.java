package org.floc.kinetics;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.floc.data.InputException;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/** A {@link ModelConverter} that is fitted to two models, and whose every step conserves COD, N and P. */
public final class Conversion {
    /**
     * What becomes of some water. The flow stays the same.
     *
     * @param concentrations in the order of the target's components, and never negative
     * @param released the g/m³ of each of {@link Content#LOADS} that leave the water: the gases, what cannot be
     *         converted, and any part of the source below zero
     * @param alarms by a sentence that says what is wrong, something that is negative while it is so
     */
    public record Converted(Expr[] concentrations, Map<Content, Expr> released, Map<String, Expr> alarms) {
    }

    private final ConverterPools pools;
    private final List<Transfer> transfers;
    private final ConverterFormulas formulas;

    Conversion(ConverterFile file, Biology from, Biology to) {
        pools = new ConverterPools(file, from, to);
        transfers = Transfer.of(file, pools);
        formulas = new ConverterFormulas(file, pools);
        for (int pool = 0; pool < pools.firstTarget; pool++) {
            String name = pools.names.get(pool);
            if (pools.holdsLoad(pool) && pools.twin(pool).isEmpty() && !file.absent.contains(name)
                    && file.steps.stream().noneMatch(step -> step.uses(name))) {
                throw new InputException(file.source + ": no step takes " + pools.shortName(pool) + " of "
                        + from.model().name() + ", and " + to.model().name() + " has no component of the same name "
                        + "and contents. Write a converter that extends this one by a step with take = " + name + ".");
            }
        }
    }

    /** The names that it asks the vessel beside it for, as in {@link Rates#terms}. */
    public Set<String> needs() {
        return formulas.needs();
    }

    /**
     * Converts water with the concentrations of the source.
     *
     * @param vessel gives each of the {@link #needs}, or null if there is no such vessel; the file's value then holds
     * @throws InputException if neither the vessel nor the file gives one of them
     */
    public Converted apply(Expr[] source, Function<String, Expr> vessel) {
        Graph graph = source[0].graph();
        Expr[] present = Arrays.stream(source).map(Expr::positive).toArray(Expr[]::new);
        Expr[] amounts = new Expr[pools.names.size()];
        Arrays.setAll(amounts, k -> k < source.length ? present[k].times(pools.grams(k)) : graph.zero());
        Map<String, Expr> amiss = new LinkedHashMap<>();
        for (Transfer transfer : transfers) {
            Expr extent = transfer.run(amounts);
            if (!transfer.warning.isEmpty() && !extent.is(0)) {
                amiss.merge(transfer.warning, extent, Expr::plus);
            }
        }
        passTwins(amounts);
        for (int pool = 0; pool < pools.firstGas; pool++) {
            if (!pools.isTarget(pool) && pools.holdsMatter(pool) && !amounts[pool].is(0)) {
                amiss.merge(leftOver(pool), amounts[pool], Expr::plus);
            }
        }
        amiss.replaceAll((sentence, amount) -> amount.negate().plus(Rates.EXHAUSTED));
        Expr[] made = IntStream.range(pools.firstTarget, pools.firstOwn)
                .mapToObj(pool -> amounts[pool].times(1 / pools.grams(pool))).toArray(Expr[]::new);
        formulas.apply(present, made, vessel);
        for (int k = 0; k < source.length; k++) {
            amounts[k] = amounts[k].plus(source[k].minus(present[k]).times(pools.grams(k)));
        }
        return new Converted(made, released(amounts), Collections.unmodifiableMap(amiss));
    }

    private void passTwins(Expr[] amounts) {
        for (int pool = 0; pool < pools.firstTarget; pool++) {
            int twin = pools.twin(pool).orElse(-1);
            if (twin >= 0 && !formulas.sets(twin)) {
                amounts[twin] = amounts[twin].plus(amounts[pool]);
                amounts[pool] = amounts[pool].graph().zero();
            }
        }
    }

    private String leftOver(int pool) {
        String lacking = transfers.stream().flatMapToInt(transfer -> transfer.partners(pool))
                .mapToObj(pools::shortName).distinct().collect(Collectors.joining(", "));
        return "Some " + pools.shortName(pool) + " cannot be converted from " + pools.from.model().name() + " to "
                + pools.to.model().name() + ", and is counted as having left the water. "
                + (lacking.isEmpty() ? "Choose a model that has a place for it, or a converter that takes it."
                        : "There is too little of what it needs (" + lacking + "), so check what the stream holds.");
    }

    private Map<Content, Expr> released(Expr[] amounts) {
        Graph graph = amounts[0].graph();
        Map<Content, Expr> released = new EnumMap<>(Content.class);
        for (Content content : Content.LOADS) {
            released.put(content, graph.sum(IntStream.range(0, amounts.length).filter(pool -> !pools.isTarget(pool))
                    .mapToObj(pool -> amounts[pool].times(graph.factor(pools.content(content, pool))))));
        }
        return Collections.unmodifiableMap(released);
    }
}

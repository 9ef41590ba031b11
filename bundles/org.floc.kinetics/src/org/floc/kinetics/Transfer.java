package org.floc.kinetics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.floc.data.InputException;
import org.floc.kinetics.symbolic.Expr;
import org.floc.kinetics.symbolic.Graph;

/** A step of a converter for one of the things that it takes and one choice of what balances it. It conserves. */
final class Transfer {
    private static final int MOST = 1000;

    final String warning;
    /** By pool, for each gram that is taken. */
    private final double[] row;
    private final int[] inputs;

    private Transfer(double[] row, String warning) {
        this.row = row;
        this.warning = warning;
        inputs = IntStream.range(0, row.length).filter(pool -> row[pool] < 0).toArray();
    }

    /** All of a file's, in the order in which they run. */
    static List<Transfer> of(ConverterFile file, ConverterPools pools) {
        Stoichiometry stoichiometry = pools.stoichiometry();
        List<Transfer> transfers = new ArrayList<>();
        for (ConverterFile.Step step : file.steps) {
            String what = "step \"" + step.section().title() + "\"";
            if (transfers.size() + step.balance().stream().mapToDouble(List::size)
                    .reduce(step.take().size(), (a, b) -> a * b) > MOST) {
                throw step.section().error(what + ": the converter is over the limit of " + MOST
                        + " steps, counting each thing that is taken and each choice. Remove some.");
            }
            for (String taken : step.take()) {
                try {
                    choices(step.balance()).forEach(balanced -> transfers.add(
                            new Transfer(row(step, taken, balanced, pools, stoichiometry), step.warning())));
                } catch (InputException e) {
                    throw step.section().error(what + ", taking " + taken + ": " + e.getMessage());
                }
            }
        }
        return transfers;
    }

    private static List<List<Reaction.Unknown>> choices(List<List<Reaction.Unknown>> balance) {
        List<List<Reaction.Unknown>> all = List.of(List.of());
        for (List<Reaction.Unknown> choices : balance) {
            all = all.stream().flatMap(before -> choices.stream()
                    .map(choice -> Stream.concat(before.stream(), Stream.of(choice)).toList())).toList();
        }
        return all;
    }

    private static double[] row(ConverterFile.Step step, String taken, List<Reaction.Unknown> balanced,
            ConverterPools pools, Stoichiometry stoichiometry) {
        Map<String, Double> given = new HashMap<>(Map.of(taken, -1.0));
        step.give().forEach((name, share) -> given.merge(name, pools.value(share), Double::sum));
        Stream.concat(given.keySet().stream(), balanced.stream()
                .flatMap(each -> Stream.concat(Stream.of(each.component()), each.product().stream()))).forEach(name -> {
                    if (!pools.holdsMatter(pools.index(name))) {
                        throw new InputException(name + " holds no COD, N, P or solids, so no step can move it. Such "
                                + "components are given by formulas under [set].");
                    }
                });
        double[] row = stoichiometry.row(given, balanced);
        if (row[pools.index(taken)] >= 0) {
            throw new InputException("it gives back all that it takes. Remove " + taken + " from give and balance.");
        }
        for (int gas = pools.firstGas; gas < row.length; gas++) {
            if (row[gas] < 0) {
                throw new InputException("it consumes " + pools.names.get(gas) + ", but a gas can only leave.");
            }
        }
        return row;
    }

    /** What else it needs in order to use a pool up; nothing if it does not take from the pool. */
    IntStream partners(int pool) {
        return IntStream.of(inputs).filter(other -> row[pool] < 0 && other != pool);
    }

    /** Runs as far as its scarcest input allows, changing the amounts, and returns how far that is. */
    Expr run(Expr[] amounts) {
        Graph graph = amounts[0].graph();
        if (IntStream.of(inputs).anyMatch(pool -> amounts[pool].is(0))) {
            return graph.zero();
        }
        Expr extent = IntStream.of(inputs).mapToObj(pool -> amounts[pool].times(graph.factor(-1 / row[pool])))
                .reduce(Expr::min).orElseThrow();
        for (int pool = 0; pool < row.length; pool++) {
            if (row[pool] > 0) {
                amounts[pool] = amounts[pool].plus(extent.times(graph.factor(row[pool])));
            } else if (row[pool] < 0) {
                amounts[pool] = inputs.length == 1 ? graph.zero()
                        : amounts[pool].minus(extent.times(graph.factor(-row[pool]))).positive();
            }
        }
        return extent;
    }
}

package org.floc.engine.influent;

import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.kinetics.Biology;
import org.floc.kinetics.Component;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;

/**
 * Divides the totals of one sample among the components of a model. COD goes by fractions, which {@link CodSplit}
 * shifts. Nitrogen and phosphorus go first to the organic matter, then by fractions, and what is left is
 * ammonium and phosphate. A component that is given keeps its value.
 */
final class Fractionation {
    /** A total that comes out within this share of what was given needs no warning. */
    static final double AGREEMENT = 0.01;

    private final Biology biology;
    private final Fractions fractions;
    private final Map<Total, Double> totals;
    private final Set<Total> yielding;
    private final double[] water;
    private final boolean[] given;
    private final int ammonium;

    /**
     * @param yielding the totals that are reported, and not refused, where the organic matter holds more
     * @param parts the concentrations of the components, with NaN for those that are not given
     */
    Fractionation(Fractions fractions, Map<Total, Double> totals, Set<Total> yielding, double[] parts) {
        biology = fractions.biology();
        this.fractions = fractions;
        this.totals = totals;
        this.yielding = yielding;
        water = new double[parts.length];
        given = new boolean[parts.length];
        for (int k = 0; k < parts.length; k++) {
            given[k] = !Double.isNaN(parts[k]);
            water[k] = given[k] ? parts[k] : 0;
        }
        ammonium = biology.index(KineticModel.Role.AMMONIUM).orElse(-1);
    }

    /**
     * The concentrations of all components. It is called once.
     *
     * @param excessIsMineral as for a {@link CodSplit}
     * @param misses is told of each total that the model cannot give back, and why
     * @throws InputException if the totals contradict each other
     */
    double[] components(boolean excessIsMineral, BiConsumer<Total, Supplier<String>> misses) {
        requireWithin(Total.TKN, Total.TN);
        requireWithin(Total.AMMONIUM, Total.TKN);
        requireWithin(Total.AMMONIUM, Total.TN);
        requireWithin(Total.BOD5, Total.COD);
        requireWithin(Total.FILTERED, Total.COD);
        requireWithin(Total.FLOCCULATED, Total.COD);
        requireWithin(Total.FLOCCULATED, Total.FILTERED);
        requireWithin(Total.VSS, Total.TSS);
        if (!yielding.contains(Total.MINERALS)) {
            requireWithin(Total.MINERALS, Total.TSS);
        }
        divideCod(excessIsMineral);
        divideNitrogen();
        divide(Total.TP, Content.PHOSPHORUS, biology.index(KineticModel.Role.PHOSPHATE).orElse(-1));
        totals.forEach((total, amount) -> {
            if (isMissed(total) && !isExcused(total)) {
                misses.accept(total, () -> new Shortfall(fractions, totals, water, given).of(total));
            }
        });
        return water;
    }

    private boolean isMissed(Total total) {
        return totals.containsKey(total)
                && Math.abs(measure(total) - totals.get(total)) > AGREEMENT * totals.get(total) + Fractions.ROUNDING;
    }

    /** Filtered COD holds colloids, which are solids to a model. Biomass has some ash, however few the minerals. */
    private boolean isExcused(Total total) {
        return switch (total) {
            case FILTERED -> totals.containsKey(Total.FLOCCULATED);
            case TSS -> isMissed(Total.VSS);
            case MINERALS -> !(totals.containsKey(Total.TSS) && totals.containsKey(Total.VSS))
                    && biology.index(KineticModel.Role.MINERALS).stream().anyMatch(k -> !given[k]);
            default -> false;
        };
    }

    private void requireWithin(Total part, Total whole) {
        if (totals.containsKey(part) && totals.containsKey(whole) && exceeds(totals.get(part), totals.get(whole))) {
            throw new InputException(part.is(totals.get(part)) + ", but " + whole.is(totals.get(whole))
                    + " and includes it. Correct one of them"
                    + (part.gives(Content.NITROGEN) ? ", and give both as nitrogen." : "."));
        }
    }

    /** Fills in the components of a total that are not given; one of them may take what the fractions leave. */
    private void divide(Total total, Content family, int remainder) {
        if (!totals.containsKey(total)) {
            return;
        }
        int rest = remainder >= 0 && !given[remainder] ? remainder : -1;
        double open = open(family, rest);
        if (rest < 0 && open == 0) {
            return;
        }
        double amount = totals.get(total);
        double bound = measure(total);
        double shared = rest >= 0 ? amount * open : Math.max(0, amount - bound);
        requireRoom(total, bound + shared);
        share(family, shared, rest);
        if (rest >= 0) {
            put(rest, family, Math.max(0, amount - bound - shared));
        }
    }

    private void divideCod(boolean excessIsMineral) {
        if (totals.containsKey(Total.BOD5) && !totals.containsKey(Total.COD)) {
            share(Content.COD, totals.get(Total.BOD5), -1);
        }
        divide(Total.COD, Content.COD, -1);
        CodSplit split = new CodSplit(fractions, totals, water, given, excessIsMineral);
        split.fit();
        Total solids = CodSplit.splitting(totals).orElse(null);
        if ((solids == Total.TSS || solids == Total.VSS) && totals.containsKey(Total.COD) && split.canSplit()) {
            requireRoom(solids, measure(solids));
            if (exceeds(totals.get(solids), measure(solids))) {
                throw new InputException(solids.is(totals.get(solids)) + ", but " + Total.COD.is(totals.get(Total.COD))
                        + ", which makes at most " + Numbers.format(measure(solids)) + " g/m³ of solids in "
                        + biology.model().name() + ". Correct one of them" + (solids == Total.VSS ? "."
                                : ", or say how much of TSS is mineral, by vss, minerals or labColumns."));
            }
        }
    }

    private void divideNitrogen() {
        Total total = totals.containsKey(Total.TKN) ? Total.TKN : Total.TN;
        if (total == Total.TKN) {
            settleNitrate();
        }
        if (ammonium < 0 || given[ammonium] || !totals.containsKey(Total.AMMONIUM)) {
            divide(total, Content.NITROGEN, ammonium);
            return;
        }
        double measured = totals.get(Total.AMMONIUM);
        double open = open(Content.NITROGEN, ammonium);
        if (totals.containsKey(total)) {
            // The load of nitrogen matters more than its form, so ammonium yields where both cannot be met.
            requireRoom(total, measure(total));
            double left = Math.max(0, totals.get(total) - measure(total));
            double organic = open > 0 ? Math.max(0, left - measured) : 0;
            share(Content.NITROGEN, organic, ammonium);
            put(ammonium, Content.NITROGEN, left - organic);
        } else {
            put(ammonium, Content.NITROGEN, measured);
            if ((totals.containsKey(Total.COD) || totals.containsKey(Total.BOD5)) && open < 1) {
                share(Content.NITROGEN, measure(Total.TN) * open / (1 - open), ammonium);
            }
        }
    }

    /** Oxidised nitrogen is no part of TKN. Its first component that is not given takes what TN holds beyond TKN. */
    private void settleNitrate() {
        double missing = totals.containsKey(Total.TN)
                ? totals.get(Total.TN) - totals.get(Total.TKN) - (measure(Total.TN) - measure(Total.TKN)) : 0;
        for (int k = 0; k < water.length; k++) {
            if (!given[k] && fractions.isPartOf(Content.NITROGEN, k) && biology.content(Content.COD, k) < 0) {
                given[k] = true;
                if (biology.components().get(k).kind() != Component.Kind.DISSOLVED_GAS) {
                    put(k, Content.NITROGEN, Math.max(0, missing));
                    missing = 0;
                }
            }
        }
    }

    /** The sum of the shares of a family's components that are not given, but for one. */
    private double open(Content family, int except) {
        return fractions.sum(family, k -> given[k] || k == except ? 0 : fractions.share(k));
    }

    private void share(Content family, double amount, int except) {
        double open = open(family, except);
        for (int k = 0; k < water.length && open > 0; k++) {
            if (fractions.isPartOf(family, k) && !given[k] && k != except) {
                put(k, family, amount * fractions.share(k) / open);
            }
        }
    }

    private void put(int component, Content content, double amount) {
        water[component] = amount / biology.content(content, component);
    }

    private void requireRoom(Total total, double held) {
        if (!yielding.contains(total) && exceeds(held, totals.get(total))) {
            throw new InputException(total.is(totals.get(total)) + ", but the other components hold "
                    + Numbers.format(held) + " already. Raise " + total.label() + ", or lower what holds it.");
        }
    }

    private static boolean exceeds(double part, double whole) {
        return part > whole + Fractions.ROUNDING * Math.max(whole, 1);
    }

    private double measure(Total total) {
        return fractions.assay().measure(total, water);
    }
}

package org.floc.engine.influent;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

import org.floc.kinetics.Biology;
import org.floc.kinetics.Content;
import org.floc.kinetics.KineticModel;

/**
 * Moves the COD of one sample between its components until it has the analyses that were made of it, after the STOWA
 * protocol (Roeleveld and van Loosdrecht 2002), and adds the minerals. The effluent's filtered COD decides the inert
 * solutes, the first of {@link #SPLITTING} that is given decides the solutes, and BOD5 decides the inert solids. Each
 * move keeps the COD, and the proportions on either side. One that cannot reach its aim goes as far as it can.
 */
final class CodSplit {
    /** What can tell the solutes from the solids, the best first. */
    private static final Total[] SPLITTING = {Total.FLOCCULATED, Total.FILTERED, Total.VSS, Total.TSS};
    /** A move disturbs the others a little, so they are repeated until they have come to rest. */
    private static final int MOST_ROUNDS = 200;
    private static final double REST = 1e-11;
    /** The share that a move leaves of a side, by which its proportions are still known. */
    private static final double TRACE = 1e-13;

    private final Biology biology;
    private final Fractions fractions;
    private final Assay assay;
    private final Map<Total, Double> totals;
    private final double[] water;
    private final boolean[] given;
    /** Negative if the model has none, or they are given as a component. */
    private final int minerals;
    private final boolean excessIsMineral;

    /**
     * @param water is changed in place
     * @param excessIsMineral whether TSS beyond that of the organic matter is minerals, if nothing else tells them
     */
    CodSplit(Fractions fractions, Map<Total, Double> totals, double[] water, boolean[] given, boolean excessIsMineral) {
        this.fractions = fractions;
        this.totals = totals;
        this.water = water;
        this.given = given;
        biology = fractions.biology();
        assay = fractions.assay();
        int place = biology.index(KineticModel.Role.MINERALS).orElse(-1);
        minerals = place >= 0 && !given[place] ? place : -1;
        this.excessIsMineral = excessIsMineral && minerals >= 0 && has(Total.TSS) && !has(Total.MINERALS);
    }

    /** The analysis that tells the solutes from the solids. */
    static Optional<Total> splitting(Map<Total, ?> totals) {
        for (Total total : SPLITTING) {
            if (totals.containsKey(total)) {
                return Optional.of(total);
            }
        }
        return Optional.empty();
    }

    /** Whether a filtered or flocculated COD tells them, and not the solids. */
    static boolean isFiltered(Map<Total, ?> totals) {
        return totals.containsKey(Total.FLOCCULATED) || totals.containsKey(Total.FILTERED);
    }

    /** Meets the analyses as far as it can. Without COD and BOD5 it only adds the minerals. */
    void fit() {
        Total splitting = splitting(totals).orElse(null);
        boolean divided = has(Total.COD) || has(Total.BOD5);
        for (int round = 0; divided && round < MOST_ROUNDS; round++) {
            double moved = has(Total.EFFLUENT) ? move(Total.EFFLUENT, this::isInertSolute, k -> true) : 0;
            moved += splitting == null ? 0 : split(splitting);
            if (has(Total.BOD5)) {
                moved += has(Total.COD) ? move(Total.BOD5, k -> !assay.isSoluble(k) && !assay.isInert(k),
                        k -> !assay.isSoluble(k)) : scaleToBod();
            }
            if (moved == 0 || moved <= REST * assay.measure(Total.COD, water)) {
                break;
            }
        }
        addMinerals(excessIsMineral);
    }

    /** Whether the model was left both solutes and solids, between which COD can move. */
    boolean canSplit() {
        return cod(k -> isFree(k) && holdsSolids(k)) > 0 && cod(k -> isFree(k) && !holdsSolids(k)) > 0;
    }

    private double split(Total total) {
        addMinerals(false);
        if (total == Total.TSS && excessIsMineral && totals.get(total) >= assay.measure(total, water)) {
            return 0;
        }
        return move(total, total == Total.TSS || total == Total.VSS ? this::holdsSolids : assay::isSoluble,
                k -> !(has(Total.EFFLUENT) && isInertSolute(k)));
    }

    /** The ash of the other components counts towards what a laboratory finds. */
    private void addMinerals(boolean toFillSolids) {
        if (minerals < 0) {
            return;
        }
        water[minerals] = 0;
        double ash = assay.measure(Total.MINERALS, water);
        double lacking = has(Total.TSS) && has(Total.VSS) ? totals.get(Total.TSS) - totals.get(Total.VSS) - ash
                : has(Total.MINERALS) ? totals.get(Total.MINERALS) - ash
                : toFillSolids ? totals.get(Total.TSS) - assay.measure(Total.TSS, water) : 0;
        water[minerals] = Math.max(0, lacking) / assay.weight(Total.TSS, minerals);
    }

    /** Moves COD between some free components and the rest of a wider set, and returns how much. */
    private double move(Total total, IntPredicate some, IntPredicate among) {
        IntPredicate one = k -> isFree(k) && among.test(k) && some.test(k);
        IntPredicate other = k -> isFree(k) && among.test(k) && !some.test(k);
        double inOne = cod(one);
        double inOther = cod(other);
        double gain = inOne > 0 && inOther > 0 ? sum(total, one) / inOne - sum(total, other) / inOther : 0;
        if (gain == 0) {
            return 0;
        }
        double both = inOne + inOther;
        double wanted = Math.clamp(inOne + (totals.get(total) - assay.measure(total, water)) / gain, TRACE * both,
                (1 - TRACE) * both);
        scale(one, wanted / inOne);
        scale(other, (both - wanted) / inOther);
        return Math.abs(wanted - inOne);
    }

    private double scaleToBod() {
        IntPredicate open = k -> fractions.isPartOf(Content.COD, k) && !given[k];
        double own = sum(Total.BOD5, open);
        if (own == 0) {
            return 0;
        }
        double factor = Math.max(TRACE, 1 + (totals.get(Total.BOD5) - assay.measure(Total.BOD5, water)) / own);
        double change = cod(open) * Math.abs(factor - 1);
        scale(open, factor);
        return change;
    }

    private void scale(IntPredicate which, double factor) {
        for (int k = 0; k < water.length; k++) {
            water[k] *= which.test(k) ? factor : 1;
        }
    }

    private double cod(IntPredicate which) {
        return fractions.sum(Content.COD, k -> which.test(k) ? water[k] * biology.content(Content.COD, k) : 0);
    }

    private double sum(Total total, IntPredicate which) {
        return fractions.sum(Content.COD, k -> which.test(k) ? water[k] * assay.weight(total, k) : 0);
    }

    private boolean isFree(int component) {
        return fractions.isPartOf(Content.COD, component) && !given[component] && !fractions.isPinned(component);
    }

    private boolean holdsSolids(int component) {
        return assay.weight(Total.TSS, component) > 0;
    }

    private boolean isInertSolute(int component) {
        return assay.isSoluble(component) && assay.isInert(component);
    }

    private boolean has(Total total) {
        return totals.containsKey(total);
    }
}

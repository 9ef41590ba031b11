package org.floc.design;

import java.util.ArrayList;
import java.util.List;

import org.floc.data.Numbers;
import org.floc.model.FlocFactory;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;

/**
 * The cycle of every reactor. Each feed is filled, mixed without air, and then aerated. Times are in hours.
 *
 * @param turn from one start to the next at the mean flow
 * @param exchange the share of the reactor that is filled and drawn
 * @param fill all fills together
 * @param anoxic the share of the reaction time in which it is filled and mixed
 * @param fillsUnderAir whether the fills are aerated, which leaves phosphorus accumulators little to store
 */
record SiteCycle(double turn, double exchange, int feeds, double fill, double anoxic, boolean fillsUnderAir) {
    /** The share of its turn for which a reactor works. It waits for the rest, and so can take more water. */
    static final double BUSY = 0.8;
    static final double SETTLE = 1;
    static final double DECANT = 0.75;
    /** The solids in decanted water, in per cent of those in the reactor. */
    static final double CARRY_OVER = 0.3;
    /** The least and the most of the reaction time that the balances leave without air. */
    static final double LEAST_ANOXIC = 0.25;
    static final double MOST_ANOXIC = 0.45;
    /** Times are set in steps of this. */
    private static final double TICK = 0.05;
    /** The part of a feed's aerated time that follows a dose of carbon, to burn what is left of it. */
    private static final double POLISH = 0.25;

    static double reaction(double turn) {
        return BUSY * turn - SETTLE - DECANT;
    }

    double mixed() {
        return Math.max(0, anoxic * reaction(turn) - fill);
    }

    /** After the fills. */
    double aerated() {
        return reaction(turn) - fill - mixed();
    }

    /** What the waste phase is set to for a sludge age, in days. The solids in the effluent count towards that age. */
    double wasting(double sludgeAge) {
        double decanted = CARRY_OVER / 100 * exchange * 24 / turn;
        return Numbers.rounded(1 / Math.max(1 / sludgeAge - decanted, 0.5 / sludgeAge), 3);
    }

    double bottomLevel() {
        return Numbers.rounded(100 * (1 - exchange), 3);
    }

    /** With the reactions shortened, so that the reactor keeps up with turns of this length. */
    SiteCycle hurried(double shorterTurn) {
        double least = (SETTLE + DECANT + fill / Math.max(anoxic, LEAST_ANOXIC)) / BUSY;
        return new SiteCycle(Math.max(least, shorterTurn), exchange, feeds, fill, anoxic, fillsUnderAir);
    }

    /**
     * @param carbon kg of COD in each cycle
     * @param metal kg of metal hydroxide in each cycle
     */
    List<Phase> phases(double storeLevel, double sludgeAge, double carbon, double metal) {
        List<Phase> phases = new ArrayList<>();
        add(phases, PhaseKind.IDLE, "wait").setStoreLevel(storeLevel);
        double mixed = (carbon > 0 ? mixed() / 2 : mixed()) / feeds;
        double each = aerated() / feeds;
        for (int feed = 1; feed <= feeds; feed++) {
            add(phases, fillsUnderAir ? PhaseKind.AERATED_FILL : PhaseKind.FILL, "fill" + feed)
                    .setLevel(Numbers.rounded(100 - (100 - bottomLevel()) * (feeds - feed) / feeds, 3));
            if (mixed > TICK / 2) {
                timed(phases, PhaseKind.MIX, "mix" + feed, mixed);
            }
            timed(phases, PhaseKind.AERATE, "aerate" + feed, carbon > 0 && feed == feeds ? each * (1 - POLISH) : each);
        }
        if (carbon > 0) {
            Phase dose = timed(phases, PhaseKind.MIX, "carbon", mixed() / 2);
            dose.setCarbonDose(Numbers.rounded(24 * carbon / dose.getDuration(), 3));
            timed(phases, PhaseKind.AERATE, "polish", each * POLISH);
        }
        phases.getLast().setMetalDose(Numbers.rounded(24 * metal / phases.getLast().getDuration(), 3));
        timed(phases, PhaseKind.SETTLE, "settle", SETTLE);
        add(phases, PhaseKind.WASTE, "waste").setSludgeAge(sludgeAge);
        add(phases, PhaseKind.DECANT, "decant").setLevel(bottomLevel());
        return phases;
    }

    private static Phase timed(List<Phase> phases, PhaseKind kind, String name, double hours) {
        Phase phase = add(phases, kind, name);
        phase.setDuration(Numbers.rounded(TICK * Math.max(1, Math.rint(hours / TICK)), 4));
        return phase;
    }

    private static Phase add(List<Phase> phases, PhaseKind kind, String name) {
        Phase phase = FlocFactory.eINSTANCE.createPhase();
        phase.setKind(kind);
        phase.setName(name);
        phases.add(phase);
        return phase;
    }
}

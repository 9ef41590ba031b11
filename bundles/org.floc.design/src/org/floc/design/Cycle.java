package org.floc.design;

import java.util.ArrayList;
import java.util.List;

import org.floc.data.Numbers;
import org.floc.model.FlocFactory;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;

/**
 * The cycle of every reactor. Each feed is filled and mixed without air, and then aerated. Times are in hours.
 *
 * @param turn from one start to the next at the mean flow
 * @param exchange the share of the reactor that is filled and drawn
 * @param fill all fills together
 * @param anoxic the share of the reaction time without air, fills included
 */
record Cycle(double turn, double exchange, int feeds, double fill, double anoxic) {
    /** The share of its turn for which a reactor works. It waits for the rest, and so can take more water. */
    static final double BUSY = 0.8;
    static final double SETTLE = 1;
    static final double DECANT = 0.75;
    /** The part of a feed's aerated time that follows a dose of carbon, to burn what is left of it. */
    private static final double POLISH = 0.25;

    static double reaction(double turn) {
        return BUSY * turn - SETTLE - DECANT;
    }

    double aerated() {
        return (1 - anoxic) * reaction(turn);
    }

    double bottomLevel() {
        return Numbers.rounded(100 * (1 - exchange), 3);
    }

    /** With the reactions shortened, so that the reactor keeps up with turns of this length. */
    Cycle hurried(double shorterTurn) {
        double least = (SETTLE + DECANT + fill / anoxic) / BUSY;
        return new Cycle(Math.max(least, shorterTurn), exchange, feeds, fill, anoxic);
    }

    /**
     * @param carbon kg of COD in each cycle
     * @param metal kg of metal hydroxide in each cycle
     */
    List<Phase> phases(double storeLevel, double sludgeAge, double carbon, double metal) {
        List<Phase> phases = new ArrayList<>();
        add(phases, PhaseKind.IDLE, "wait").setStoreLevel(storeLevel);
        double mixed = anoxic * reaction(turn) - fill;
        double each = aerated() / feeds;
        for (int feed = 1; feed <= feeds; feed++) {
            add(phases, PhaseKind.FILL, "fill" + feed)
                    .setLevel(Numbers.rounded(100 - (100 - bottomLevel()) * (feeds - feed) / feeds, 3));
            timed(phases, PhaseKind.MIX, "mix" + feed, (carbon > 0 ? mixed / 2 : mixed) / feeds);
            timed(phases, PhaseKind.AERATE, "aerate" + feed, carbon > 0 && feed == feeds ? each * (1 - POLISH) : each);
        }
        if (carbon > 0) {
            Phase dose = timed(phases, PhaseKind.MIX, "carbon", mixed / 2);
            dose.setCarbonDose(Numbers.rounded(24 * carbon / dose.getDuration(), 3));
            timed(phases, PhaseKind.AERATE, "polish", each * POLISH);
        }
        phases.getLast().setMetalDose(Numbers.rounded(24 * metal / phases.getLast().getDuration(), 3));
        timed(phases, PhaseKind.SETTLE, "settle", SETTLE);
        add(phases, PhaseKind.WASTE, "waste").setSludgeAge(sludgeAge);
        add(phases, PhaseKind.DECANT, "decant").setLevel(bottomLevel());
        return phases;
    }

    /** To a twentieth of an hour. */
    private static Phase timed(List<Phase> phases, PhaseKind kind, String name, double hours) {
        Phase phase = add(phases, kind, name);
        phase.setDuration(Math.max(1, Math.rint(20 * hours)) / 20);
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

package org.floc.design;

import java.util.ArrayList;
import java.util.List;

import org.floc.data.Numbers;
import org.floc.model.FlocFactory;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;

/**
 * The cycle of every reactor. Each feed is filled, mixed without air, and then aerated. Without a store there is one
 * such round, and the water comes while it runs. Times are in hours.
 *
 * @param turn from one start to the next at the mean flow
 * @param exchange the share of the reactor that is filled and drawn at the mean flow
 * @param drawdown the share that lies above the bottom level. What it has beyond the exchange is freeboard
 * @param fill all fills from the store together
 * @param anoxic the share of the reaction time in which it is filled and mixed
 * @param fillsUnderAir whether those fills are aerated, which leaves phosphorus accumulators little to store
 */
record SiteCycle(SiteKind kind, double turn, double exchange, double drawdown, int feeds, double fill, double anoxic,
        boolean fillsUnderAir) {
    /** The solids in decanted water, in per cent of those in the reactor. */
    static final double CARRY_OVER = 0.3;
    /** The least and the most of the reaction time that the balances leave without air. */
    static final double LEAST_ANOXIC = 0.25;
    static final double MOST_ANOXIC = 0.45;
    /** Times are set in steps of this. */
    static final double TICK = 0.05;
    /** The part of a feed's aerated time that follows a dose of carbon, to burn what is left of it. */
    private static final double POLISH = 0.25;

    double reaction() {
        return kind.reaction(turn);
    }

    /** The share of the reactor that a cycle fills it to at the mean flow. */
    double top() {
        return 1 - drawdown + exchange;
    }

    double mixed() {
        return Math.max(0, anoxic * reaction() - fill);
    }

    /** After the fills. */
    double aerated() {
        return reaction() - fill - mixed();
    }

    /** What the waste phase is set to for a sludge age, in days. The solids in the effluent count towards that age. */
    double wasting(double sludgeAge) {
        double decanted = CARRY_OVER / 100 * exchange / top() * 24 / turn;
        return Numbers.rounded(1 / Math.max(1 / sludgeAge - decanted, 0.5 / sludgeAge), 3);
    }

    double bottomLevel() {
        return Numbers.rounded(100 * (1 - drawdown), 3);
    }

    /** With the reactions shortened, so that the reactor keeps up with turns of this length. */
    SiteCycle hurried(double shorterTurn) {
        double least = (SiteKind.SETTLE + kind.decant + fill / Math.max(anoxic, LEAST_ANOXIC)) / kind.busy;
        return new SiteCycle(kind, Math.max(least, shorterTurn), exchange, drawdown, feeds, fill, anoxic,
                fillsUnderAir);
    }

    /** With another use of its reaction time. */
    SiteCycle with(double otherAnoxic, boolean underAir) {
        return new SiteCycle(kind, turn, exchange, drawdown, feeds, fill, otherAnoxic, underAir);
    }

    /**
     * The phases from the first feed to the last air.
     *
     * @param carbon kg of COD in each cycle
     */
    List<Phase> reacting(double carbon) {
        List<Phase> phases = new ArrayList<>();
        double mixed = (carbon > 0 ? mixed() / 2 : mixed()) / feeds;
        double each = aerated() / feeds;
        for (int feed = 1; feed <= feeds; feed++) {
            if (!kind.isClocked()) {
                add(phases, fillsUnderAir ? PhaseKind.AERATED_FILL : PhaseKind.FILL, "fill" + feed)
                        .setLevel(Numbers.rounded(100 - (100 - bottomLevel()) * (feeds - feed) / feeds, 3));
            }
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
        return phases;
    }

    /** The phases that follow the last air. */
    List<Phase> drawing(double sludgeAge) {
        List<Phase> phases = new ArrayList<>();
        timed(phases, PhaseKind.SETTLE, "settle", SiteKind.SETTLE);
        add(phases, PhaseKind.WASTE, "waste").setSludgeAge(sludgeAge);
        add(phases, PhaseKind.DECANT, "decant").setLevel(bottomLevel());
        return phases;
    }

    private static Phase timed(List<Phase> phases, PhaseKind kind, String name, double hours) {
        Phase phase = add(phases, kind, name);
        phase.setDuration(Numbers.rounded(TICK * Math.max(1, Math.rint(hours / TICK)), 4));
        return phase;
    }

    static Phase add(List<Phase> phases, PhaseKind kind, String name) {
        Phase phase = FlocFactory.eINSTANCE.createPhase();
        phase.setKind(kind);
        phase.setName(name);
        phases.add(phase);
        return phase;
    }
}

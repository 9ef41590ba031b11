package org.floc.data.weather;

import java.util.SplittableRandom;

/** Spells of rain that begin at random, and drain through the sewers as through one linear reservoir. */
final class Runoff {
    private static final int SHORTEST_HOURS = 12;
    private static final int LONGEST_HOURS = 60;
    /** The lightest spell as a share of the heaviest. */
    private static final double LIGHTEST = 0.4;
    /** The share of the stored water that drains in an hour. */
    private static final double DRAINING = 0.25;
    /** Below this the sewers have run dry. */
    private static final double TRICKLE = 1e-3;

    private Runoff() {
    }

    /** The flow at each hour, from 0 to 1. */
    static double[] hourly(Seasons seasons, SplittableRandom random, int days) {
        Climate.Rain rain = seasons.climate().rain();
        double dryHours = 24 * Seasons.YEAR / rain.spellsAYear() - (SHORTEST_HOURS + LONGEST_HOURS) / 2.0;
        double[] flow = new double[24 * days + 1];
        double intensity = 0;
        int hoursLeft = 0;
        for (int day = 0; day < days; day++) {
            double chance = (1 + rain.summerSwing() * seasons.summer(day)) / dryHours;
            for (int hour = 24 * day; hour < 24 * (day + 1); hour++) {
                if (hoursLeft == 0 && random.nextDouble() < chance) {
                    hoursLeft = random.nextInt(SHORTEST_HOURS, LONGEST_HOURS + 1);
                    intensity = random.nextDouble(LIGHTEST, 1);
                }
                double next = flow[hour] + DRAINING * ((hoursLeft > 0 ? intensity : 0) - flow[hour]);
                flow[hour + 1] = next < TRICKLE ? 0 : next;
                hoursLeft = Math.max(0, hoursLeft - 1);
            }
        }
        return flow;
    }
}

package org.floc.design;

import org.floc.data.Numbers;

/**
 * What takes the water of the peak hours and of the storm.
 *
 * @param fillFlow of each feed pump, in m³/d; 0 without a store
 * @param decantFlow of each decanter, in m³/d
 * @param store in m³; 0 if there is none
 * @param storeLevel at which a cycle starts, in per cent
 * @param stormAbove the store's level in per cent, or else the inflow in m³/d, above which the storm cycle runs
 * @param stormTurn the length of the storm cycle, in h
 */
record Hydraulics(double fillFlow, double decantFlow, double store, double storeLevel, double stormAbove,
        double stormTurn) {
    /** What a reactor without a store can take beyond its largest batch, as a factor. */
    static final double SPARE = 1.05;
    /** What wasting takes of a cycle, in h. */
    static final double WASTING = 0.1;

    private static final double PEAK_HOURS = 4;
    /** The swings of the generated dry weather come to this, whatever the brief says. */
    private static final double LEAST_PEAK = 1.5;
    /** What a storm leaves at least for mixing and air behind a store, in h. */
    private static final double LEAST_REACTION = 1;
    /** Reactors that wait for a store take uneven turns, and so less water than their cycles could. */
    private static final double LAG = 1.1;

    /** The largest batch of a reactor on a clock, over its mean one. */
    static double surge(Brief brief) {
        return Math.max(Math.max(LEAST_PEAK, brief.number("peakFactor")),
                Clockwork.STORM * brief.number("stormFactor"));
    }

    static double surge(Brief brief, Worksheet sheet) {
        return sheet.put("Largest batch over the mean", surge(brief), "", "The larger of the peak of {}, which counts "
                + "as at least {}, and the storm's {} in a cycle of {} % of the time", brief.number("peakFactor"),
                LEAST_PEAK, brief.number("stormFactor"), 100 * Clockwork.STORM);
    }

    static Hydraulics of(Brief brief, Biotreatment treatment) {
        treatment.sheet.topic("Water");
        return brief.kind().isClocked() ? clocked(brief, treatment) : stored(brief, treatment);
    }

    private static Hydraulics clocked(Brief brief, Biotreatment treatment) {
        Worksheet sheet = treatment.sheet;
        SiteCycle cycle = treatment.cycle;
        sheet.put("Freeboard", (1 - cycle.top()) * treatment.depth, "m",
                "What the largest batch takes above the level of {} % that the mean one reaches", 100 * cycle.top());
        double stormTurn = sheet.put("Storm cycle", Clockwork.STORM * cycle.turn(), "h",
                "Every time is cut to {} %", 100 * Clockwork.STORM);
        double above = sheet.put("It runs above", Numbers.rounded(surge(brief) * brief.number("flow"), 3), "m3/d",
                "The inflow that the usual cycle can take");
        double batch = cycle.drawdown() * treatment.volume;
        double hours = Clockwork.STORM * cycle.kind().decant - WASTING;
        double decant = sheet.put("Each decanter", Sizing.size(batch / hours), "m3/h",
                "The largest batch of {} m³ / the {} h that the storm cycle has after wasting", batch, hours);
        return new Hydraulics(0, 24 * decant, 0, 0, above, stormTurn);
    }

    private static Hydraulics stored(Brief brief, Biotreatment treatment) {
        Worksheet sheet = treatment.sheet;
        SiteCycle cycle = treatment.cycle;
        SiteKind kind = cycle.kind();
        double batch = cycle.exchange() * treatment.volume;
        double fill = sheet.put("Each feed pump", Sizing.size(batch / cycle.fill()), "m3/h", "{} m³ / {} h", batch,
                cycle.fill());
        double decant = sheet.put("Each decanter", Sizing.size(batch / kind.decant), "m3/h", "{} m³ / {} h", batch,
                kind.decant);
        double peak = sheet.put("Kept for the peak",
                (brief.number("peakFactor") - 1) * brief.number("flow") * PEAK_HOURS / 24, "m3",
                "{} h at {} times the mean flow", PEAK_HOURS, brief.number("peakFactor"));
        double factor = brief.number("stormFactor");
        double least = Math.max(cycle.fill() + LEAST_REACTION + SiteKind.SETTLE + WASTING + kind.decant,
                treatment.reactors * cycle.fill());
        double stormTurn = sheet.put("Storm cycle",
                Math.min(kind.busy * cycle.turn() + WASTING, Math.max(least, cycle.turn() / factor / LAG)), "h",
                "{} h / the storm's {} with a tenth to spare, but at least the {} h that leave {} h to react and let "
                + "the reactors fill one by one", cycle.turn(), factor, least, LEAST_REACTION);
        double taken = cycle.turn() / stormTurn / LAG;
        double storm = sheet.put("Kept for the storm",
                1.5 * batch + Math.max(0, factor - taken) * brief.number("flow") * brief.number("stormHours") / 24,
                "m3", "A batch and a half + {} h at {} times the mean flow, of which the storm cycle takes {}",
                brief.number("stormHours"), factor, Math.min(factor, taken));
        double promised = sheet.put("Kept for later feeds",
                batch * (cycle.feeds() - 1) / cycle.feeds() * treatment.reactors / 2, "m3",
                "What half of the reactors have still to take after their first feed");
        double store = sheet.put("Store", Sizing.size(2 * batch + promised + Math.max(peak, storm)), "m3",
                "Two batches of {} m³ + {} m³ + the larger of {} and {} m³", batch, promised, peak, storm);
        double level = sheet.put("A cycle starts at", Math.ceil(100 * (1.05 * batch + promised) / store) + 2, "%",
                "A batch and a twentieth in the store, over what is kept and its dead 2 %");
        double above = sheet.put("The storm cycle runs above", Math.floor(100 * (2 * batch + promised) / store), "%",
                "A second batch in the store");
        return new Hydraulics(24 * fill, 24 * decant, store, level, above, stormTurn);
    }
}

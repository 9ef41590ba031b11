package org.floc.design;

import org.floc.api.result.Result;

/**
 * What a site makes of its storm, over the days that are judged.
 *
 * @param spilt in m³
 * @param solids that leave with the effluent, in kg
 * @param washedOut whether the effluent has more solids than clear water carries over
 * @param text all of it as a sentence
 */
public record StormOutcome(double spilt, double solids, boolean washedOut, String text) {
    /** Less overflow than this, in m³, is rounding. */
    static final double SPILL = 1e-3;
    /** Effluent with so many times the solids of dry weather has come from the blanket. */
    private static final double WASHOUT = 1.5;

    static StormOutcome of(Brief brief, Result storm, Result dry, Worksheet sheet) {
        sheet.topic("Storm");
        double days = storm.metric("judgedDays").orElseThrow();
        double overflow = storm.metric("overflow").orElse(0);
        double spilt = sheet.put("Spilt", overflow < SPILL ? 0 : overflow, "m3",
                "In {} days with {} times the mean flow for {} h, at the lowest temperature", days,
                brief.number("stormFactor"), brief.number("stormHours"));
        double solids = sheet.put("Solids lost", days * solids(storm), "kg",
                "With the effluent of these days, against {} in as many dry ones", days * solids(dry));
        for (String quantity : new String[] {"TSS", "TN", "S_NH", "TP"}) {
            sheet.put(quantity + " in the storm", effluent(storm, quantity), "g/m3",
                    "The mean of these days, against {} in dry weather", effluent(dry, quantity));
        }
        boolean washedOut = effluent(storm, "TSS") > WASHOUT * effluent(dry, "TSS");
        return new StormOutcome(spilt, solids, washedOut, WorkedLine.fill("In a storm of {} times the mean flow for {} "
                + "h, {}, and {}. The effluent of {} days takes {} kg of solids, against {} in dry weather, and has TN "
                + "{}, S_NH {} and TP {} g/m³.", brief.number("stormFactor"), brief.number("stormHours"),
                spilt == 0 ? "nothing spills" : WorkedLine.fill("{} m³ spill", spilt),
                washedOut ? "the decanters draw sludge" : "the sludge stays in", days, solids, days * solids(dry),
                effluent(storm, "TN"), effluent(storm, "S_NH"), effluent(storm, "TP")));
    }

    /** Those in the effluent of a run, in kg/d. */
    static double solids(Result run) {
        return effluent(run, "TSS") * effluent(run, "flow") / 1000;
    }

    private static double effluent(Result run, String quantity) {
        return run.metric("effluent." + quantity).orElseThrow();
    }

    /** Whether the site keeps its water and its sludge. */
    public boolean isWeathered() {
        return spilt == 0 && !washedOut;
    }
}

package org.floc.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

import org.floc.data.Numbers;
import org.floc.kinetics.KineticModel;
import org.floc.model.Phase;

/**
 * A site in numbers: the biological treatment, the equipment that it needs, and how it is run in one season. Flows are
 * those of one reactor.
 *
 * @param airFlow in m³/h
 * @param store in m³
 * @param storeLevel at which a cycle starts, in per cent
 */
record Sizing(Brief brief, Biotreatment treatment, double airFlow, double fillFlow, double decantFlow, double store,
        double storeLevel, Season season) {
    static final double ALPHA = 0.6;
    /** Of clean water, in per cent for each metre. */
    static final double TRANSFER = 6;
    static final double DIFFUSER_HEIGHT = 0.3;

    /** The uptake just after a feed in the busiest hours, over its mean while the air is on. */
    private static final double PEAK_UPTAKE = 2;
    private static final double PEAK_HOURS = 4;
    private static final double OXYGEN_IN_AIR = 0.2786;

    /** What an operator can change in the built site, and the temperature for which that is set. */
    record Season(double celsius, Remedies remedies, SiteCycle cycle, double sludgeAge) {
    }

    static Sizing of(Brief brief, Remedies remedies, KineticModel model) {
        Biotreatment treatment = Biotreatment.of(brief, remedies, model);
        Worksheet sheet = treatment.sheet;
        SiteCycle cycle = treatment.cycle;
        double hours = cycle.aerated() * 24 / cycle.turn();
        double uptake = sheet.put("Peak uptake", PEAK_UPTAKE * treatment.oxygen / treatment.reactors / hours, "kg/h",
                "An assumed peak of {} × {} kg/d / {} reactors / {} h of air a day", PEAK_UPTAKE, treatment.oxygen,
                treatment.reactors, hours);
        double submergence = treatment.depth * (1 - cycle.exchange() * (cycle.feeds() - 1) / cycle.feeds())
                - DIFFUSER_HEIGHT;
        double saturation = sheet.put("Oxygen saturation", 468 / (31.6 + brief.summer()), "g/m3",
                "468 / (31.6 + {} °C), in summer", brief.summer());
        double deficit = 1 - Biotreatment.OXYGEN / saturation;
        double air = sheet.put("Each blower",
                size(uptake / (OXYGEN_IN_AIR * TRANSFER / 100 * submergence * ALPHA * deficit)), "m3/h",
                "{} kg/h / ({} kg/m³ × an assumed {} %/m × {} m after the first feed × an assumed α of {} × a deficit "
                + "of {})", uptake, OXYGEN_IN_AIR, TRANSFER, submergence, ALPHA, deficit);

        sheet.topic("Water");
        double batch = cycle.exchange() * treatment.volume;
        double fill = sheet.put("Each feed pump", size(batch / cycle.fill()), "m3/h", "{} m³ / {} h", batch,
                cycle.fill());
        double decant = sheet.put("Each decanter", size(batch / SiteCycle.DECANT), "m3/h", "{} m³ / {} h", batch,
                SiteCycle.DECANT);
        double peak = (brief.number("peakFactor") - 1) * brief.number("flow") * PEAK_HOURS / 24;
        double promised = sheet.put("Kept for later feeds",
                batch * (cycle.feeds() - 1) / cycle.feeds() * treatment.reactors / 2, "m3",
                "What half of the reactors have still to take after their first feed");
        double store = sheet.put("Store", size(2 * batch + promised + peak), "m3",
                "Two batches of {} m³ + {} m³ + {} m³ from {} h at {} times the mean flow", batch, promised, peak,
                PEAK_HOURS, brief.number("peakFactor"));
        double level = sheet.put("A cycle starts at", Math.ceil(100 * (1.05 * batch + promised) / store) + 2, "%",
                "A batch and a twentieth in the store, over what is kept and its dead 2 %");
        return new Sizing(brief, treatment, air, 24 * fill, 24 * decant, store, level,
                new Season(brief.number("temperature"), remedies, cycle, treatment.sludgeAge));
    }

    /** This site of winter in warm water. What would have to be built stays as it is. */
    Sizing inSummer(Remedies remedies) {
        SiteCycle built = treatment.cycle;
        var cycle = new SiteCycle(built.turn(), built.exchange(), built.feeds(), built.fill(),
                built.anoxic() + remedies.of(Remedy.ANOXIC) - amount(Remedy.ANOXIC),
                remedies.of(Remedy.AERATED_FILL) > 0);
        double older = (1 + remedies.of(Remedy.OLDER)) / (1 + amount(Remedy.OLDER));
        double age = Math.ceil(treatment.summerAge * older);
        return new Sizing(brief, treatment, airFlow, fillFlow, decantFlow, store, storeLevel,
                new Season(brief.summer(), remedies, cycle, Math.min(treatment.sludgeAge, age)));
    }

    /** Whether the season is another than that for which the tanks and machines were sized. */
    boolean isBuilt() {
        return season.celsius() != brief.number("temperature");
    }

    /** Whether its sludge is younger than that for which the volume was sized. */
    boolean isYounger() {
        return season.sludgeAge() < treatment.sludgeAge;
    }

    double amount(Remedy remedy) {
        return season.remedies().of(remedy);
    }

    /** Of all reactors, in m³. */
    double volume() {
        return treatment.reactors * treatment.volume;
    }

    /** Of the sewage with its dose, in g/m³. */
    double phosphorus() {
        return Numbers.rounded(brief.number("tp") + amount(Remedy.PHOSPHATE), 6);
    }

    /** Of the sewage with its dose, in mol/m³. */
    double alkalinity() {
        return Numbers.rounded(brief.number("alkalinity") + amount(Remedy.ALKALI), 6);
    }

    /** The next size of two significant digits. */
    static double size(double value) {
        return BigDecimal.valueOf(Numbers.rounded(value, 9)).round(new MathContext(2, RoundingMode.UP)).doubleValue();
    }

    /** With the doses that each batch gets. */
    List<Phase> phases(SiteCycle cycle) {
        double batch = cycle.exchange() * treatment.volume / 1000;
        return cycle.phases(storeLevel, cycle.wasting(season.sludgeAge()), amount(Remedy.CARBON) * batch,
                amount(Remedy.METAL) * batch);
    }
}

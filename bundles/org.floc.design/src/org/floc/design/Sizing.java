package org.floc.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

import org.floc.data.Numbers;
import org.floc.kinetics.KineticModel;
import org.floc.model.Phase;
import org.floc.model.PhaseKind;

/**
 * A site in numbers: the biological treatment, the equipment that it needs, and how it is run in one season. Flows are
 * those of one reactor.
 *
 * @param airFlow in m³/h
 */
record Sizing(Brief brief, Biotreatment treatment, double airFlow, Hydraulics water, Season season) {
    static final double ALPHA = 0.6;
    /** Of clean water, in per cent for each metre. */
    static final double TRANSFER = 6;
    static final double DIFFUSER_HEIGHT = 0.3;

    /** The uptake just after a feed in the busiest hours, over its mean while the air is on. */
    private static final double PEAK_UPTAKE = 2;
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
        // Without a store, half of the batch is in when the air is on.
        double toCome = cycle.kind().isClocked() ? 0.5 : (cycle.feeds() - 1.0) / cycle.feeds();
        double submergence = treatment.depth * (cycle.top() - cycle.exchange() * toCome) - DIFFUSER_HEIGHT;
        double saturation = sheet.put("Oxygen saturation", 468 / (31.6 + brief.summer()), "g/m3",
                "468 / (31.6 + {} °C), in summer", brief.summer());
        double deficit = 1 - Biotreatment.OXYGEN / saturation;
        double air = sheet.put("Each blower",
                size(uptake / (OXYGEN_IN_AIR * TRANSFER / 100 * submergence * ALPHA * deficit)), "m3/h",
                "{} kg/h / ({} kg/m³ × an assumed {} %/m × {} m at the first air × an assumed α of {} × a deficit "
                + "of {})", uptake, OXYGEN_IN_AIR, TRANSFER, submergence, ALPHA, deficit);
        return new Sizing(brief, treatment, air, Hydraulics.of(brief, treatment),
                new Season(brief.number("temperature"), remedies, cycle, treatment.sludgeAge));
    }

    /** This site of winter in warm water. What would have to be built stays as it is. */
    Sizing inSummer(Remedies remedies) {
        SiteCycle built = treatment.cycle;
        SiteCycle cycle = built.with(built.anoxic() + remedies.of(Remedy.ANOXIC) - amount(Remedy.ANOXIC),
                remedies.of(Remedy.AERATED_FILL) > 0);
        double older = (1 + remedies.of(Remedy.OLDER)) / (1 + amount(Remedy.OLDER));
        double age = Math.ceil(treatment.summerAge * older);
        return new Sizing(brief, treatment, airFlow, water,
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

    /** With the doses that each batch gets, while so many reactors are in service. */
    List<Phase> phases(SiteCycle cycle, int reactors) {
        double batch = cycle.exchange() * treatment.volume / 1000;
        List<Phase> reacting = cycle.reacting(amount(Remedy.CARBON) * batch);
        var clock = new Clockwork(cycle, reactors);
        List<Phase> phases = new ArrayList<>();
        if (cycle.kind().isClocked()) {
            phases.addAll(clock.reacting(reacting));
        } else {
            SiteCycle.add(phases, PhaseKind.IDLE, "wait").setStoreLevel(water.storeLevel());
            phases.addAll(reacting);
        }
        Phase last = phases.getLast();
        last.setMetalDose(Numbers.rounded(24 * amount(Remedy.METAL) * batch / last.getDuration(), 3));
        phases.addAll(cycle.drawing(cycle.wasting(season.sludgeAge())));
        if (cycle.kind().isClocked()) {
            clock.finish(phases);
        }
        return phases;
    }

    /** As they are drawn. */
    List<Phase> phases() {
        return phases(season.cycle(), treatment.reactors);
    }
}

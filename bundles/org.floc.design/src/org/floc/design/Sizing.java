package org.floc.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

import org.floc.data.Numbers;
import org.floc.kinetics.KineticModel;
import org.floc.model.Phase;

/**
 * A site in numbers: the biological treatment, and the equipment that it needs. Flows are those of one reactor.
 *
 * @param airFlow in m³/h
 * @param store in m³
 * @param storeLevel at which a cycle starts, in per cent
 */
record Sizing(Brief brief, Remedies remedies, Biotreatment treatment, double airFlow, double fillFlow,
        double decantFlow, double store, double storeLevel) {
    static final double ALPHA = 0.6;
    /** Of clean water, in per cent for each metre. */
    static final double TRANSFER = 6;
    static final double DIFFUSER_HEIGHT = 0.3;
    /** By mass. */
    static final double HYDROXIDE_FOR_IRON = 1.91;

    /** The uptake just after a feed in the busiest hours, over its mean while the air is on. */
    private static final double PEAK_UPTAKE = 2;
    private static final double PEAK_HOURS = 4;
    private static final double OXYGEN_IN_AIR = 0.2786;
    private static final double SATURATION = 9.09;

    static Sizing of(Brief brief, Remedies remedies, KineticModel model) {
        Biotreatment treatment = Biotreatment.of(brief, remedies, model);
        Worksheet sheet = treatment.sheet;
        Cycle cycle = treatment.cycle;
        double hours = cycle.aerated() * 24 / cycle.turn();
        double uptake = sheet.put("Peak uptake", PEAK_UPTAKE * treatment.oxygen / treatment.reactors / hours, "kg/h",
                "An assumed peak of {} × {} kg/d / {} reactors / {} h of air a day", PEAK_UPTAKE, treatment.oxygen,
                treatment.reactors, hours);
        double submergence = treatment.depth * (1 - cycle.exchange() * (cycle.feeds() - 1) / cycle.feeds())
                - DIFFUSER_HEIGHT;
        double deficit = 1 - Biotreatment.OXYGEN / SATURATION;
        double air = sheet.put("Each blower",
                size(uptake / (OXYGEN_IN_AIR * TRANSFER / 100 * submergence * ALPHA * deficit)), "m3/h",
                "{} kg/h / ({} kg/m³ × an assumed {} %/m × {} m after the first feed × an assumed α of {} × a deficit "
                + "of {})", uptake, OXYGEN_IN_AIR, TRANSFER, submergence, ALPHA, deficit);

        sheet.topic("Water");
        double batch = cycle.exchange() * treatment.volume;
        double fill = sheet.put("Each feed pump", size(batch / cycle.fill()), "m3/h", "{} m³ / {} h", batch,
                cycle.fill());
        double decant = sheet.put("Each decanter", size(batch / Cycle.DECANT), "m3/h", "{} m³ / {} h", batch,
                Cycle.DECANT);
        double peak = (brief.number("peakFactor") - 1) * brief.number("flow") * PEAK_HOURS / 24;
        double store = sheet.put("Store", size(2 * batch + peak), "m3",
                "Two batches of {} m³ + {} m³ from {} h at {} times the mean flow", batch, peak, PEAK_HOURS,
                brief.number("peakFactor"));
        double level = sheet.put("A cycle starts at", Math.ceil(100 * batch / store) + 2, "%",
                "One batch in the store, over its dead 2 %");
        return new Sizing(brief, remedies, treatment, air, 24 * fill, 24 * decant, store, level);
    }

    /** The next size of two significant digits. */
    static double size(double value) {
        return BigDecimal.valueOf(Numbers.rounded(value, 9)).round(new MathContext(2, RoundingMode.UP)).doubleValue();
    }

    /** With the doses that each batch gets. */
    List<Phase> phases() {
        return phases(treatment.cycle, treatment.sludgeAge, remedies.metal());
    }

    /** @param metal its hydroxide, in g for each m³ of sewage */
    List<Phase> phases(Cycle cycle, double sludgeAge, double metal) {
        double batch = cycle.exchange() * treatment.volume / 1000;
        return cycle.phases(storeLevel, sludgeAge, remedies.carbon() * batch, metal * batch);
    }

    /** The kg/d of iron that give so many g/m³ of its hydroxide. */
    double iron(double metal) {
        return brief.number("flow") * metal / 1000 / HYDROXIDE_FOR_IRON;
    }
}

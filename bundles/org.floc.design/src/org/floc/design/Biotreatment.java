package org.floc.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

import org.floc.kinetics.KineticModel;

/** The sludge age, the volume and the cycle that follow from the balances of nitrogen and solids. */
final class Biotreatment {
    /** Dissolved oxygen, in g/m³. */
    static final double OXYGEN = 2;

    private static final double MOST_EXCHANGE = 0.35;
    /** What the sludge takes after half an hour of settling, in mL/L. */
    private static final double SLUDGE_VOLUME = 450;
    private static final double SAFETY = 1.8;
    /** The solids of polyphosphate for each g of its phosphorus, and the ash of biomass for each g of its COD. */
    private static final double POLYPHOSPHATE = 3.23;
    private static final double ASH = 0.15;
    /** What bio-P is assumed to leave, in g/m³. */
    private static final double PHOSPHATE_LEFT = 0.5;
    /** Of clear water over the sludge at the end of a storm's decant, in m. */
    private static final double CLEARANCE = 0.3;
    /** What an alternating reactor has at least between its fill and settling, in h. */
    private static final double AFTER_FILL = 0.5;
    /** Organic nitrogen and ammonium in the effluent, in g/m³. */
    private static final double KJELDAHL_LEFT = 3;
    /** The rest is denitrified under the air, and while the sludge settles. */
    private static final double NITRATE_LEFT = 0.8;
    private static final double LARGEST_REACTOR = 12_000;

    final Worksheet sheet = new Worksheet();
    final double sludgeAge;
    /** What gives the same safety in summer. */
    final double summerAge;
    final int reactors;
    /** Of one reactor, in m³. */
    final double volume;
    final double depth;
    final SiteCycle cycle;
    /** What the sludge takes up in summer, in kg/d. */
    final double oxygen;
    /** Of all reactors before it is rounded, in m³. */
    final double needed;
    /** Whether the sludge needs more volume than the water of a cycle. */
    final boolean sludgeDecides;
    /** In winter, in kg/d. */
    final double production;

    private final Brief brief;
    private final SiteKind kind;
    private final Remedies remedies;
    private final KineticModel model;
    private final double flow;
    private final double cod;
    private final double aerobicAge;

    private Biotreatment(Brief brief, Remedies remedies, KineticModel model, double turn) {
        this.brief = brief;
        kind = brief.kind();
        this.remedies = remedies;
        this.model = model;
        sheet.topic("Loads");
        flow = sheet.put("Mean flow", brief.number("flow"), "m3/d", brief.source("flow"));
        cod = load("COD", "cod");
        double tn = load("Nitrogen", "tn");
        load("Phosphorus", "tp");
        sheet.put("Minerals", flow * brief.minerals() / 1000, "kg/d", "Flow × {} g/m³. {}", brief.minerals(),
                brief.sourceOfMinerals());
        double allowed = permit();
        aerobicAge = aerobicAge();

        sheet.topic("Nitrogen");
        Sludge winter = Sludge.of(model, cod, remedies.of(Remedy.CARBON), aerobicAge, brief.number("temperature"));
        double nitrified = sheet.put("To nitrify", Math.max(0, tn - winter.nitrogen(model) - KJELDAHL_LEFT), "g/m3",
                "{} − {} in the sludge − {} assumed to be left", tn, winter.nitrogen(model), KJELDAHL_LEFT);
        double nitrate = sheet.put("Nitrate allowed", Math.max(1, 0.8 * allowed - KJELDAHL_LEFT), "g/m3",
                "80 % of the {} that the permit allows − {}, and at least 1", allowed, KJELDAHL_LEFT);
        double denitrified = Math.max(0, nitrified - nitrate);
        double balanced = sheet.put("Share without air",
                Math.clamp(2.86 * denitrified / winter.burnt(), SiteCycle.LEAST_ANOXIC, SiteCycle.MOST_ANOXIC), "",
                "2.86 × {} of nitrate / {} of COD burnt, kept from {} to {}", denitrified, winter.burnt(),
                SiteCycle.LEAST_ANOXIC, SiteCycle.MOST_ANOXIC);
        double anoxic = balanced + remedies.of(Remedy.ANOXIC);
        if (anoxic != balanced) {
            sheet.put("Share after the proof", anoxic, "", "It changes the cycle, and not the volume");
        }

        sheet.topic("Reactors");
        sheet.put("Cycle", turn, "h", "{}{}", kind.isClocked() ? "That of 4, 5, 6 and 8 h which needs the least volume"
                : "The longest of 12, 8 and 6 h in which the sludge decides the volume",
                remedies.of(Remedy.TURN) == 0 ? "" : "; the proof changes it");
        double aerated = (1 - balanced) * sheet.put("Reaction time", kind.reaction(turn), "h",
                "{} % of the cycle − {} h to settle − {} h to decant{}", 100 * kind.busy, SiteKind.SETTLE, kind.decant,
                kind.isClocked() ? "" : ". The rest is kept for higher flows");
        sludgeAge = sheet.put("Sludge age", Math.ceil(aerobicAge * turn / aerated), "d", "{} d × {} h / {} h aerated",
                aerobicAge, turn, aerated);
        summerAge = Math.ceil(sludgeAge * safeAge(brief.summer()) / safeAge(brief.number("temperature")));
        production = production(winter, nitrified);
        double forSludge = volumeForSludge();
        double batches = (kind.isClocked() ? Hydraulics.SPARE * Hydraulics.surge(brief, sheet) : 1) * flow * turn / 24;
        double forWater = sheet.put("Volume for the water", batches / MOST_EXCHANGE, "m3",
                "{} m³ in {} / an exchange of at most {}", batches,
                kind.isClocked() ? "the fullest cycle, with a twentieth to spare" : "a cycle", MOST_EXCHANGE);
        double larger = Math.max(forSludge, forWater);
        double largest = kind.isClocked() ? volumeForSettling(larger, batches, turn) : larger;
        sludgeDecides = forSludge >= largest;
        needed = sheet.put("Volume needed", factor(Remedy.ROOMIER) * largest, "m3", "The largest of these{}",
                enlarged(Remedy.ROOMIER));
        reactors = (int) sheet.put("Reactors", reactors(brief, needed), "",
                brief.gives("reactors") ? "Given" : "Two below 1000 m³/d, three below 10000 m³/d, then four, and more "
                        + "to keep each within {} m³", LARGEST_REACTOR);
        volume = sheet.put("Volume of each", Sizing.size(needed / reactors), "m3", "{} m³ / {}, rounded up", needed,
                reactors);
        depth = sheet.put("Depth", depth(kind.isClocked() ? larger / reactors(brief, larger) : volume), "m",
                "Assumed: 4 m below 500 m³, 5 m below 5000 m³, then 6 m{}",
                kind.isClocked() ? ", by the volume for the sludge and the water" : "");
        cycle = cycle(turn, batches / reactors / volume, anoxic, NITRATE_LEFT * nitrified, nitrate);

        sheet.topic("Air");
        Sludge summer = Sludge.of(model, cod, remedies.of(Remedy.CARBON), aerobicAge, brief.summer());
        double oxidised = Math.max(0, tn - summer.nitrogen(model) - 1);
        oxygen = sheet.put("Oxygen in summer", flow * (summer.burnt() + 4.57 * oxidised - 2.86 * denitrified) / 1000,
                "kg/d", "Flow × ({} of COD burnt at {} °C + 4.57 × {} nitrified − 2.86 × {} denitrified)",
                summer.burnt(), brief.summer(), oxidised, denitrified);
    }

    static Biotreatment of(Brief brief, Remedies remedies, KineticModel model) {
        List<Double> turns = turns(brief);
        List<Biotreatment> each = turns.stream().map(turn -> new Biotreatment(brief, Remedies.NONE, model, turn))
                .toList();
        int textbook = brief.kind().isClocked()
                ? each.indexOf(Collections.min(each, Comparator.comparingDouble(one -> one.needed)))
                : IntStream.range(1, turns.size()).filter(i -> each.get(i).sludgeDecides).max().orElse(0);
        return new Biotreatment(brief, remedies, model,
                turns.get(Math.clamp(textbook + (int) remedies.of(Remedy.TURN), 0, turns.size() - 1)));
    }

    /** The lengths that a cycle can have, in h. Reactors that alternate must have time to react after their fill. */
    static List<Double> turns(Brief brief) {
        SiteKind kind = brief.kind();
        return kind.turns.stream().filter(turn -> kind != SiteKind.ALTERNATING
                || kind.reaction(turn) - turn / reactors(brief, 0) >= AFTER_FILL).toList();
    }

    /** The solids that the reactors hold at the top of a mean cycle, in g/m³. */
    double solids() {
        return 1000 * production * sludgeAge / (reactors * volume * cycle.top());
    }

    private static double reactors(Brief brief, double volume) {
        double flow = brief.number("flow");
        return brief.gives("reactors") ? brief.number("reactors")
                : Math.clamp(Math.ceil(volume / LARGEST_REACTOR), flow < 1000 ? 2 : flow < 10_000 ? 3 : 4, 24);
    }

    private static double depth(double volume) {
        return volume < 500 ? 4 : volume < 5000 ? 5 : 6;
    }

    /** Returns the concentration. */
    private double load(String name, String setting) {
        double strength = brief.number(setting);
        sheet.put(name, flow * strength / 1000, "kg/d", "Flow × {} g/m³. {}", strength, brief.source(setting));
        return strength;
    }

    /** Returns the mean of total nitrogen that it allows. */
    private double permit() {
        sheet.topic("Permit");
        brief.limits().all().forEach(limit -> sheet.put(limit.label(), limit.maximum(), limit.form().bound().unit(),
                (limit.form().isLeast() ? "At least. " : "At most. ") + (brief.gives(limit) ? "Given" : "Assumed")));
        return brief.limits().target("TN", flow, any -> brief.number("tn"));
    }

    private double aerobicAge() {
        sheet.topic("Nitrifiers");
        double celsius = brief.number("temperature");
        double top = Sludge.rate(model, "mu_A", celsius);
        double decay = Sludge.rate(model, "b_A", celsius);
        double growth = sheet.put("Net growth", growth(celsius), "1/d",
                "{} × {} at {} g/m³ of oxygen − {} of respiration, at {} °C in {}", top, oxygenShare(), OXYGEN, decay,
                celsius, model.name());
        return sheet.put("Aerobic sludge age", factor(Remedy.OLDER) * safeAge(celsius), "d",
                "An assumed safety of {} / {}, and at least 4{}", SAFETY, growth, enlarged(Remedy.OLDER));
    }

    private double oxygenShare() {
        return OXYGEN / (OXYGEN + Sludge.value(model, "K_O_A"));
    }

    private double growth(double celsius) {
        return Sludge.rate(model, "mu_A", celsius) * oxygenShare() - Sludge.rate(model, "b_A", celsius);
    }

    private double safeAge(double celsius) {
        return Math.max(4, SAFETY / growth(celsius));
    }

    private double production(Sludge sludge, double nitrified) {
        double celsius = brief.number("temperature");
        double organic = sludge.solids() + Sludge.nitrifiers(model, nitrified, aerobicAge, celsius);
        double minerals = Math.max(0, brief.minerals() - ASH * cod * model.fractions().get("X_H"));
        // Metal phosphate weighs up to 1.41 times its hydroxide, and 4 g of that bind about 1 g of phosphorus.
        double metal = remedies.of(Remedy.METAL);
        double stored = Math.clamp(brief.number("tp") - sludge.phosphorus(model) - PHOSPHATE_LEFT - metal / 4, 0,
                Sludge.storable(model, cod, aerobicAge, celsius));
        return sheet.put("Sludge produced", flow * (organic + minerals + POLYPHOSPHATE * stored + 1.3 * metal) / 1000,
                "kg/d", "Flow × ({} of biomass and inert solids at a yield of {} + {} of minerals beside the ash of "
                + "the biomass + {} of polyphosphate{})", organic, Sludge.growthYield(model), minerals,
                POLYPHOSPHATE * stored, metal > 0 ? WorkedLine.fill(" + {} of metal salts", 1.3 * metal) : "");
    }

    /** The least volume from this one on in which the blanket keeps ahead of the decanter in a storm. */
    private double volumeForSettling(double least, double batches, double turn) {
        double deep = depth(least / reactors(brief, least));
        double hours = Clockwork.STORM * (SiteKind.SETTLE + kind.decant);
        double toCome = kind == SiteKind.CONTINUOUS ? batches * (1 - kind.reaction(turn) / turn) : 0;
        DoubleUnaryOperator speed = total -> Sludge.settling(production * sludgeAge / (total - toCome),
                brief.number("svi"));
        double total = least;
        while (speed.applyAsDouble(total) * hours < deep * batches / total + CLEARANCE) {
            total *= 1.01;
        }
        return sheet.put("Volume for settling", total, "m3", "At {} m/h for the {} h of a storm, the blanket has to "
                + "fall by the {} m of a batch and {} m more", speed.applyAsDouble(total), hours,
                deep * batches / total, CLEARANCE);
    }

    private double volumeForSludge() {
        double solids = sheet.put("Solids when full", Math.min(5, SLUDGE_VOLUME / brief.number("svi")), "kg/m3",
                "An assumed sludge volume of {} mL/L / SVI {}, and at most 5", SLUDGE_VOLUME, brief.number("svi"));
        return sheet.put("Volume for the sludge", production * sludgeAge / solids, "m3", "{} kg/d × {} d / {} kg/m³",
                production, sludgeAge, solids);
    }

    /** @param left the nitrate that would be left if the whole reactor were exchanged at once */
    private SiteCycle cycle(double turn, double drawdown, double anoxic, double left, double nitrate) {
        sheet.topic("Cycle");
        double batch = flow * turn / 24 / reactors;
        double exchange = sheet.put("Exchange", batch / volume, "", "A batch of {} m³ / {} m³", batch, volume);
        SiteCycle made = kind.isClocked() ? new SiteCycle(kind, turn, exchange, drawdown, 1, 0, anoxic, false)
                : fromStore(turn, exchange, anoxic, left, nitrate);
        if (kind == SiteKind.ALTERNATING) {
            sheet.put("Filling", new Clockwork(made, reactors).window(), "h",
                    "The first {} h / {} reactors of the reaction time", turn, reactors);
        }
        sheet.put("Mixing", made.mixed(), "h", "{} × {} h{}", anoxic, made.reaction(),
                kind.isClocked() ? "" : WorkedLine.fill(" − {} h, shared between the feeds", made.fill()));
        sheet.put("Aerating", made.aerated(), "h", "The rest of the {} h{}", made.reaction(),
                kind.isClocked() ? "" : ", shared between the feeds");
        sheet.put("Wasting is set to", made.wasting(sludgeAge), "d", "With the {} % of the solids that the decanters "
                + "carry over, that gives a sludge age of {} d", SiteCycle.CARRY_OVER, sludgeAge);
        return made;
    }

    private SiteCycle fromStore(double turn, double exchange, double anoxic, double left, double nitrate) {
        double more = remedies.of(Remedy.FEEDS);
        int feeds = (int) sheet.put("Feeds", Math.min(kind.mostFeeds,
                Math.max(1, Math.ceil(left * exchange / nitrate)) + more), "",
                "An assumed {} of the last feed's nitrate is left: {} × {} × {} / {} allowed, rounded up, and at most "
                + "{}{}", NITRATE_LEFT, NITRATE_LEFT, left / NITRATE_LEFT, exchange, nitrate, kind.mostFeeds,
                more == 0 ? "" : WorkedLine.fill("; the proof adds {}", more));
        double usual = Math.max(anoxic, SiteCycle.LEAST_ANOXIC) * kind.reaction(turn);
        boolean aired = remedies.of(Remedy.AERATED_FILL) > 0;
        double fill = sheet.put("Filling", Math.min(0.4 * usual, 0.6 * turn / reactors), "h",
                "40 % of {} h, and at most 60 % of the time between two reactors{}", usual,
                aired ? "; the proof puts it under air" : "");
        return new SiteCycle(kind, turn, exchange, exchange, feeds, fill, anoxic, aired);
    }

    private double factor(Remedy remedy) {
        return 1 + remedies.of(remedy);
    }

    private String enlarged(Remedy remedy) {
        return factor(remedy) == 1 ? "" : WorkedLine.fill("; the proof enlarges it {} times", factor(remedy));
    }
}

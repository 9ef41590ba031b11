package org.floc.design;

import java.util.List;
import java.util.stream.IntStream;

import org.floc.kinetics.KineticModel;

/** The sludge age, the volume and the cycle that follow from the balances of nitrogen and solids. */
final class Biotreatment {
    /** Dissolved oxygen, in g/m³. */
    static final double OXYGEN = 2;
    static final int MOST_FEEDS = 3;
    /** The usual lengths of a cycle, in h. */
    static final List<Double> TURNS = List.of(6.0, 8.0, 12.0);

    private static final double MOST_EXCHANGE = 0.35;
    /** What the sludge takes after half an hour of settling, in mL/L. */
    private static final double SLUDGE_VOLUME = 450;
    private static final double SAFETY = 1.8;
    /** Grit and other minerals, in g for each g of COD. The kinetic model does not carry them. */
    private static final double MINERALS = 0.1;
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

    private final Brief brief;
    private final Remedies remedies;
    private final KineticModel model;
    private final double flow;
    private final double cod;
    private final double aerobicAge;

    private Biotreatment(Brief brief, Remedies remedies, KineticModel model, double turn) {
        this.brief = brief;
        this.remedies = remedies;
        this.model = model;
        sheet.topic("Loads");
        flow = sheet.put("Mean flow", brief.number("flow"), "m3/d", brief.source("flow"));
        cod = load("COD", "cod");
        double tn = load("Nitrogen", "tn");
        load("Phosphorus", "tp");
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
        sheet.put("Cycle", turn, "h", "The longest of 12, 8 and 6 h in which the sludge decides the volume{}",
                remedies.of(Remedy.TURN) == 0 ? "" : "; the proof changes it");
        double aerated = (1 - balanced) * sheet.put("Reaction time", SiteCycle.reaction(turn), "h",
                "{} % of the cycle − {} h to settle − {} h to decant. The rest is kept for higher flows",
                100 * SiteCycle.BUSY, SiteCycle.SETTLE, SiteCycle.DECANT);
        sludgeAge = sheet.put("Sludge age", Math.ceil(aerobicAge * turn / aerated), "d", "{} d × {} h / {} h aerated",
                aerobicAge, turn, aerated);
        summerAge = Math.ceil(sludgeAge * safeAge(brief.summer()) / safeAge(brief.number("temperature")));
        double forSludge = volumeForSludge(winter);
        double forWater = sheet.put("Volume for the water", flow * turn / 24 / MOST_EXCHANGE, "m3",
                "{} m³ in a cycle / an exchange of at most {}", flow * turn / 24, MOST_EXCHANGE);
        sludgeDecides = forSludge >= forWater;
        needed = sheet.put("Volume needed", factor(Remedy.ROOMIER) * Math.max(forSludge, forWater), "m3",
                "The larger of the two{}", enlarged(Remedy.ROOMIER));
        reactors = (int) sheet.put("Reactors", brief.gives("reactors") ? brief.number("reactors")
                : Math.clamp(Math.ceil(needed / LARGEST_REACTOR), flow < 1000 ? 2 : flow < 10_000 ? 3 : 4, 24), "",
                brief.gives("reactors") ? "Given" : "Two below 1000 m³/d, three below 10000 m³/d, then four, and more "
                        + "to keep each within {} m³", LARGEST_REACTOR);
        volume = sheet.put("Volume of each", Sizing.size(needed / reactors), "m3", "{} m³ / {}, rounded up", needed,
                reactors);
        depth = sheet.put("Depth", volume < 500 ? 4 : volume < 5000 ? 5 : 6, "m",
                "Assumed: 4 m below 500 m³, 5 m below 5000 m³, then 6 m");
        cycle = cycle(turn, anoxic, nitrified, nitrate);

        sheet.topic("Air");
        Sludge summer = Sludge.of(model, cod, remedies.of(Remedy.CARBON), aerobicAge, brief.summer());
        double oxidised = Math.max(0, tn - summer.nitrogen(model) - 1);
        oxygen = sheet.put("Oxygen in summer", flow * (summer.burnt() + 4.57 * oxidised - 2.86 * denitrified) / 1000,
                "kg/d", "Flow × ({} of COD burnt at {} °C + 4.57 × {} nitrified − 2.86 × {} denitrified)",
                summer.burnt(), brief.summer(), oxidised, denitrified);
    }

    static Biotreatment of(Brief brief, Remedies remedies, KineticModel model) {
        int textbook = IntStream.range(1, TURNS.size())
                .filter(i -> new Biotreatment(brief, Remedies.NONE, model, TURNS.get(i)).sludgeDecides).max().orElse(0);
        return new Biotreatment(brief, remedies, model,
                TURNS.get(Math.clamp(textbook + (int) remedies.of(Remedy.TURN), 0, TURNS.size() - 1)));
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

    private double volumeForSludge(Sludge sludge) {
        // Metal phosphate weighs up to 1.41 times its hydroxide.
        double metal = 1.3 * remedies.of(Remedy.METAL);
        double production = sheet.put("Sludge produced", flow * (sludge.solids() + MINERALS * cod + metal) / 1000,
                "kg/d", "Flow × ({} organic at a yield of {} + {} mineral, assumed as a tenth of the COD{})",
                sludge.solids(), Sludge.growthYield(model), MINERALS * cod,
                metal > 0 ? WorkedLine.fill(" + {} of metal salts", metal) : "");
        double solids = sheet.put("Solids when full", Math.min(5, SLUDGE_VOLUME / brief.number("svi")), "kg/m3",
                "An assumed sludge volume of {} mL/L / SVI {}, and at most 5", SLUDGE_VOLUME, brief.number("svi"));
        return sheet.put("Volume for the sludge", production * sludgeAge / solids, "m3", "{} kg/d × {} d / {} kg/m³",
                production, sludgeAge, solids);
    }

    private SiteCycle cycle(double turn, double anoxic, double nitrified, double nitrate) {
        sheet.topic("Cycle");
        double batch = flow * turn / 24 / reactors;
        double exchange = sheet.put("Exchange", batch / volume, "", "A batch of {} m³ / {} m³", batch, volume);
        double more = remedies.of(Remedy.FEEDS);
        int feeds = (int) sheet.put("Feeds", Math.min(MOST_FEEDS,
                Math.max(1, Math.ceil(NITRATE_LEFT * nitrified * exchange / nitrate)) + more), "",
                "An assumed {} of the last feed's nitrate is left: {} × {} × {} / {} allowed, rounded up, and at most "
                + "{}{}", NITRATE_LEFT, NITRATE_LEFT, nitrified, exchange, nitrate, MOST_FEEDS,
                more == 0 ? "" : WorkedLine.fill("; the proof adds {}", more));
        double usual = Math.max(anoxic, SiteCycle.LEAST_ANOXIC) * SiteCycle.reaction(turn);
        boolean aired = remedies.of(Remedy.AERATED_FILL) > 0;
        double fill = sheet.put("Filling", Math.min(0.4 * usual, 0.6 * turn / reactors), "h",
                "40 % of {} h, and at most 60 % of the time between two reactors{}", usual,
                aired ? "; the proof puts it under air" : "");
        var made = new SiteCycle(turn, exchange, feeds, fill, anoxic, aired);
        sheet.put("Mixing", made.mixed(), "h", "{} × {} h − {} h, shared between the feeds", anoxic,
                SiteCycle.reaction(turn), fill);
        sheet.put("Aerating", made.aerated(), "h", "The rest of the {} h, shared between the feeds",
                SiteCycle.reaction(turn));
        sheet.put("Wasting is set to", made.wasting(sludgeAge), "d", "With the {} % of the solids that the decanters "
                + "carry over, that gives a sludge age of {} d", SiteCycle.CARRY_OVER, sludgeAge);
        return made;
    }

    private double factor(Remedy remedy) {
        return 1 + remedies.of(remedy);
    }

    private String enlarged(Remedy remedy) {
        return factor(remedy) == 1 ? "" : WorkedLine.fill("; the proof enlarges it {} times", factor(remedy));
    }
}

package org.floc.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.data.Units;
import org.floc.engine.EffluentLimit;
import org.floc.kinetics.Biology;
import org.floc.model.meta.Range;

/** What the client asks for. The command line and the wizard both take their fields from here. */
public final class Brief {
    /** What one person sends in a day: m³, and g of each load. */
    private static final Map<String, Double> PER_HEAD = Map.of("flow", 0.2, "cod", 120.0, "tn", 11.0, "tp", 1.8);
    private static final int USUAL_POPULATION = 5000;
    private static final String OTHER_LIMITS = "otherLimits";

    public static final List<Setting> SEWAGE = List.of(
            Setting.number("flow", "m3/d", Range.between(5, 200_000), 0,
                    "Mean flow. If empty, 0.2 m³/d for each of the population.").optional(),
            Setting.number("population", "", Range.between(25, 1_000_000), 0,
                    "Population equivalents. They give the flow and the loads that are left empty.").optional()
                    .when("flow= or cod= or tn= or tp="),
            load("cod", "Total COD", 100, 5000), load("tn", "Total nitrogen", 5, 300),
            load("tp", "Total phosphorus", 1, 60),
            solids("minerals", "Suspended solids that are not volatile, such as grit and clay. If empty, TSS less VSS, "
                    + "or else a fifth of the TSS, or else a tenth of the COD."),
            solids("tss", "Total suspended solids. They serve only to give the minerals.").when("minerals="),
            solids("vss", "Volatile suspended solids. What the TSS holds beyond them is minerals.")
                    .when("minerals=; tss!="),
            Setting.number("alkalinity", "mol/m3", Range.between(0.5, 50), 7, "Alkalinity. 1 mol/m³ is 50 g CaCO₃/m³."),
            Setting.number("temperature", "degC", Range.between(5, 30), 10,
                    "The lowest temperature of the water, at which the design is proven."),
            Setting.number("peakFactor", "", Range.between(1, 10), 2,
                    "The flow of the four highest hours over the mean flow. It sizes the store or the freeboard."),
            Setting.number("stormFactor", "", Range.between(1, 10), 2.5,
                    "The flow that reaches the site in a storm, over the mean flow."),
            Setting.integer("stormHours", Range.between(1, 168), 12, "For how many hours that storm lasts."));

    public static final List<Setting> LIMITS = List.of(limit("COD", "COD", 125), limit("BOD5", "BOD5", 25),
            limit("TSS", "suspended solids", 35), limit("TN", "total nitrogen", 15),
            limit("S_NH", "ammonium nitrogen", 5), limit("TP", "total phosphorus", 2),
            Setting.text(OTHER_LIMITS, "", "Limits of other forms, which hold beside those on the mean, such as "
                    + "TN.daily=20; S_NH.p95=3; TP.monthly=1; COD.load=400; BOD5.removal=90."));

    public static final List<Setting> WORKS = List.of(
            Setting.choice("kind", Stream.of(SiteKind.values()).map(SiteKind::id).toList(), SiteKind.STORE.id(),
                    "Reactors that are filled from a store, that take the inflow in turn, or that are fed all the "
                            + "time."),
            Setting.flag("compare", false, "Design all three kinds, and compare their volume, energy and yearly cost."),
            Setting.text("name", "New SBR site", "What the plant is called in reports."),
            Setting.integer("reactors", Range.between(1, 24), 0,
                    "The number of reactors. If empty, it follows from the flow.").optional(),
            Setting.number("svi", "mL/g", Range.between(50, 240), 120, "Sludge volume index."));

    public static final List<Setting> SETTINGS = Stream.of(SEWAGE, LIMITS, WORKS, YearlyCost.PRICES)
            .flatMap(List::stream).toList();

    private final Settings settings;
    private final List<EffluentLimit> givenLimits;
    private final SiteLimits limits;
    private final SiteKind kind;

    private Brief(Settings settings, List<EffluentLimit> givenLimits, SiteKind kind) {
        this.settings = settings;
        this.kind = kind;
        this.givenLimits = givenLimits;
        limits = SiteLimits.of(givenLimits, quantity -> settings.number(SiteLimits.PATH + quantity));
    }

    /**
     * Reads the texts of the {@link #SETTINGS}, and of limits of any form such as {@code permit.TN.daily}, by name.
     *
     * @throws InputException with a line for each that is unknown or wrong
     */
    public static Brief of(Map<String, String> texts) {
        Map<String, String> declared = new LinkedHashMap<>(texts);
        declared.keySet().removeIf(name -> name.startsWith(SiteLimits.PATH));
        List<String> complaints = new ArrayList<>();
        Settings settings = Settings.read(SETTINGS, declared, Path.of(""), (name, trouble) -> complaints.add(trouble));
        List<EffluentLimit> limits = new ArrayList<>();
        Stream.concat(texts.keySet().stream().filter(name -> name.startsWith(SiteLimits.PATH) && !texts.get(name)
                .isBlank())
                .sorted().map(name -> name + "=" + texts.get(name)), settings.list(OTHER_LIMITS).stream())
                .forEach(item -> {
                    try {
                        limits.add(SiteLimits.parse(item));
                    } catch (InputException e) {
                        complaints.add(e.getMessage());
                    }
                });
        refuse(complaints);
        var brief = new Brief(settings, List.copyOf(limits),
                SiteKind.valueOf(settings.text("kind").toUpperCase(Locale.ROOT)));
        refuse(brief.contradictions());
        refuse(brief.misfits());
        refuse(Stream.of("tn", "tp").flatMap(brief::lack).toList());
        return brief;
    }

    /** The same for another kind. Throws an {@link InputException} if that cannot be built so. */
    Brief as(SiteKind other) {
        var brief = new Brief(settings, givenLimits, other);
        refuse(brief.contradictions());
        return brief;
    }

    private List<String> contradictions() {
        List<String> complaints = new ArrayList<>();
        if (kind == SiteKind.ALTERNATING && gives("reactors") && number("reactors") < 2) {
            complaints.add("One reactor cannot alternate: nothing would take the inflow while it settles. Give "
                    + "reactors=2 or more, or another kind.");
        }
        if (gives("tss") && gives("vss") && number("vss") > number("tss")) {
            complaints.add(WorkedLine.fill("vss is {} g/m³, but it is a part of tss, which is {}. See whether they "
                    + "were swapped.", number("vss"), number("tss")));
        }
        if (!currency().matches("[\\p{L}\\p{Sc}.]{1,12}")) {
            complaints.add("setting currency: it has to be a short name or a sign, such as EUR or £.");
        }
        return complaints;
    }

    private static void refuse(List<String> complaints) {
        if (!complaints.isEmpty()) {
            throw new InputException(String.join("\n", complaints));
        }
    }

    private List<String> misfits() {
        return SEWAGE.stream().filter(setting -> PER_HEAD.containsKey(setting.name())).flatMap(setting -> setting
                .range().objection(number(setting.name()), setting.unit()).stream().map(reason -> "The population "
                        + "does not fit the flow: the " + setting.name() + " that follows " + reason
                        + " Correct one of them, or give " + setting.name() + ".")).toList();
    }

    /** The model's organic matter holds fixed shares of the nutrients, so it cannot stand for sewage with less. */
    private Stream<String> lack(String nutrient) {
        Biology biology = Sludge.biology();
        String total = nutrient.toUpperCase(Locale.ROOT);
        double bound = Numbers.rounded(
                number("cod") * biology.measure(total, biology.concentrations(biology.model().fractions())), 9);
        double enough = Sizing.size(bound);
        return number(nutrient) >= bound ? Stream.of()
                : Stream.of(WorkedLine.fill("{} is {} g/m³{}, but a COD of {} g/m³ "
                + "holds {} of it in {}. Sewage that is so poor in it needs a nutrient dose. Correct cod or {}; or "
                + "plan to dose {} kg/d, and give {}={}.", total, number(nutrient),
                gives(nutrient) ? "" : ", as assumed", number("cod"), bound, biology.model().name(), nutrient,
                (enough - number(nutrient)) * number("flow") / 1000, nutrient, enough));
    }

    private static Setting load(String name, String what, double least, double most) {
        return Setting.number(name, "g/m3", Range.between(least, most), 0, what + " of the sewage. If empty, "
                + Numbers.format(PER_HEAD.get(name)) + " g/d for each of the population.").optional();
    }

    private static Setting solids(String name, String help) {
        return Setting.number(name, "g/m3", Range.between(0, "minerals".equals(name) ? 1000 : 5000), 0, help)
                .optional();
    }

    private static Setting limit(String quantity, String what, double usual) {
        return Setting.number(SiteLimits.PATH + quantity, "g/m3", Range.above(0), usual,
                "The most " + what + " that the mean effluent may hold.");
    }

    /** A warning for each setting that was given in vain. */
    public List<String> warnings() {
        return SETTINGS.stream().filter(setting -> settings.isGiven(setting.name()))
                .flatMap(setting -> setting.ignoredBecause(settings.texts()).stream()
                        .map(reason -> reason.about(setting.name()))).toList();
    }

    public SiteKind kind() {
        return kind;
    }

    /** Whether it asks for a {@link SiteComparison} of all kinds. */
    public boolean compares() {
        return settings.flag("compare");
    }

    String currency() {
        return settings.text("currency").strip();
    }

    /** Of the sewage, in g/m³. */
    double minerals() {
        return Numbers.rounded(gives("minerals") ? number("minerals") : !gives("tss") ? number("cod") / 10
                : gives("vss") ? number("tss") - number("vss") : number("tss") / 5, 6);
    }

    String sourceOfMinerals() {
        return gives("minerals") ? "Given" : !gives("tss") ? "Assumed: a tenth of the COD"
                : gives("vss") ? "TSS less VSS" : "Assumed: a fifth of the TSS";
    }

    String name() {
        return settings.text("name");
    }

    boolean gives(String setting) {
        return settings.isGiven(setting);
    }

    /** As given, or else by default, or as it follows from the population. */
    double number(String setting) {
        if (settings.has(setting)) {
            return settings.number(setting);
        }
        return switch (setting) {
            case "population" -> gives("flow") ? number("flow") / PER_HEAD.get("flow") : USUAL_POPULATION;
            case "flow" -> number("population") * PER_HEAD.get(setting);
            default -> number("population") * PER_HEAD.get(setting) / number("flow");
        };
    }

    /** Where the number of a load or of the flow comes from. */
    String source(String setting) {
        return gives(setting) ? "Given" : WorkedLine.fill("Assumed: {} people with {} {} each", number("population"),
                PER_HEAD.get(setting), "flow".equals(setting) ? "m³/d" : "g/d");
    }

    SiteLimits limits() {
        return limits;
    }

    boolean gives(EffluentLimit limit) {
        return givenLimits.contains(limit);
    }

    /** A warning that names the flow and the loads that nobody gave; empty if all were given. */
    Optional<String> assumedSewage() {
        return Optional.of(assumed("flow", "cod", "tn", "tp")).filter(loads -> !loads.isEmpty())
                .map(loads -> WorkedLine.fill(
                        "The design rests on sewage that was not given, and is assumed for {} people: "
                        + "{}. Give what has been measured.", number("population"), loads));
    }

    /** A sentence on the other defaults that the design rests on; empty if there are none. */
    String defaults() {
        String values = assumed("temperature", "alkalinity", "svi", "peakFactor", "stormFactor", "stormHours");
        String solids = gives("minerals") || gives("tss") && gives("vss") ? ""
                : WorkedLine.fill("minerals {} g/m³", minerals());
        String usual = limits.all().stream().filter(limit -> !gives(limit))
                .map(limit -> WorkedLine.fill("{} {}", limit.label(), limit.maximum()))
                .collect(Collectors.joining(", "));
        return Stream.of(values, solids, usual.isEmpty() ? "" : "mean limits of " + usual + " g/m³")
                .filter(part -> !part.isEmpty()).reduce((one, other) -> one + "; " + other)
                .map(all -> "Left to their defaults: " + all + ".").orElse("");
    }

    private String assumed(String... names) {
        return SETTINGS.stream().filter(setting -> List.of(names).contains(setting.name()) && !gives(setting.name()))
                .map(setting -> WorkedLine.fill("{} {} {}", setting.name(), number(setting.name()),
                        Units.display(setting.unit())).strip()).collect(Collectors.joining(", "));
    }

    /** In °C. */
    double summer() {
        return Math.max(20, number("temperature"));
    }
}

package org.floc.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floc.api.Setting;
import org.floc.api.Settings;
import org.floc.data.InputException;
import org.floc.data.Numbers;
import org.floc.model.meta.Range;

/** What the client asks for. The command line and the wizard both take their fields from here. */
public final class Brief {
    /** What one person sends in a day: m³, and g of each load. */
    private static final Map<String, Double> PER_HEAD = Map.of("flow", 0.2, "cod", 120.0, "tn", 11.0, "tp", 1.8);
    private static final int USUAL_POPULATION = 5000;
    private static final String PERMIT = "permit.";

    public static final List<Setting> SEWAGE = List.of(
            Setting.number("flow", "m3/d", Range.between(5, 200_000), 0,
                    "Mean flow. If empty, 0.2 m³/d for each of the population.").optional(),
            Setting.number("population", "", Range.between(25, 1_000_000), 0,
                    "Population equivalents. They give the flow and the loads that are left empty.").optional()
                    .when("flow= or cod= or tn= or tp="),
            load("cod", "Total COD", 100, 5000), load("tn", "Total nitrogen", 5, 300),
            load("tp", "Total phosphorus", 1, 60),
            Setting.number("alkalinity", "mol/m3", Range.between(0.5, 50), 7, "Alkalinity. 1 mol/m³ is 50 g CaCO₃/m³."),
            Setting.number("temperature", "degC", Range.between(5, 30), 10,
                    "The lowest temperature of the water, at which the design is proven."),
            Setting.number("peakFactor", "", Range.between(1, 10), 2,
                    "The flow of the four highest hours over the mean flow. It sizes the store."));

    public static final List<Setting> LIMITS = List.of(limit("COD", "COD", 125), limit("BOD5", "BOD5", 25),
            limit("TSS", "suspended solids", 35), limit("TN", "total nitrogen", 15),
            limit("S_NH", "ammonium nitrogen", 5), limit("TP", "total phosphorus", 2));

    public static final List<Setting> WORKS = List.of(
            Setting.text("name", "New SBR site", "What the plant is called in reports."),
            Setting.integer("reactors", Range.between(1, 24), 0,
                    "The number of reactors. If empty, it follows from the flow.").optional(),
            Setting.number("svi", "mL/g", Range.between(50, 240), 120, "Sludge volume index."));

    public static final List<Setting> SETTINGS = Stream.of(SEWAGE, LIMITS, WORKS).flatMap(List::stream).toList();

    private final Settings settings;

    private Brief(Settings settings) {
        this.settings = settings;
    }

    /**
     * Reads the texts of the {@link #SETTINGS}, by name.
     *
     * @throws InputException with a line for each that is unknown or wrong
     */
    public static Brief of(Map<String, String> texts) {
        List<String> complaints = new ArrayList<>();
        var brief = new Brief(Settings.read(SETTINGS, texts, Path.of(""), (name, trouble) -> complaints.add(trouble)));
        if (complaints.isEmpty()) {
            SEWAGE.stream().filter(setting -> PER_HEAD.containsKey(setting.name())).forEach(setting -> setting.range()
                    .objection(brief.number(setting.name()), setting.unit()).ifPresent(reason -> complaints.add(
                            "The population does not fit the flow: the " + setting.name() + " that follows " + reason
                            + " Correct one of them, or give " + setting.name() + ".")));
        }
        if (!complaints.isEmpty()) {
            throw new InputException(String.join("\n", complaints));
        }
        return brief;
    }

    private static Setting load(String name, String what, double least, double most) {
        return Setting.number(name, "g/m3", Range.between(least, most), 0, what + " of the sewage. If empty, "
                + Numbers.format(PER_HEAD.get(name)) + " g/d for each of the population.").optional();
    }

    private static Setting limit(String quantity, String what, double usual) {
        return Setting.number(PERMIT + quantity, "g/m3", Range.above(0), usual,
                "The most " + what + " that the mean effluent may hold.");
    }

    /** A warning for each setting that was given in vain. */
    public List<String> warnings() {
        return SETTINGS.stream().filter(setting -> settings.isGiven(setting.name()))
                .flatMap(setting -> setting.ignoredBecause(settings.texts()).stream()
                        .map(reason -> reason.about(setting.name()))).toList();
    }

    String name() {
        return settings.text("name");
    }

    boolean gives(String setting) {
        return settings.has(setting);
    }

    /** As given, or else as it follows from the population. */
    double number(String setting) {
        if (gives(setting)) {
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
        return gives(setting) ? "Given" : Step.fill("Assumed: {} people with {} {} each", number("population"),
                PER_HEAD.get(setting), "flow".equals(setting) ? "m³/d" : "g/d");
    }

    /** In g/m³, by quantity. */
    Map<String, Double> permit() {
        Map<String, Double> permit = new LinkedHashMap<>();
        LIMITS.forEach(limit -> permit.put(limit.name().substring(PERMIT.length()), number(limit.name())));
        return permit;
    }

    /** In °C. */
    double summer() {
        return Math.max(20, number("temperature"));
    }
}

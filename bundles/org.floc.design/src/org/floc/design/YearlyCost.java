package org.floc.design;

import java.util.List;
import java.util.function.ToDoubleFunction;

import org.floc.api.Setting;
import org.floc.api.result.Result;
import org.floc.model.meta.Range;

/**
 * What a site takes to build and to run. A year is half winter and half summer, in dry weather.
 *
 * @param energy in kWh a year
 * @param investment in tanks and machines
 * @param capital the interest on that and its repayment, in a year
 * @param electricity its cost in a year, as are the next two
 */
public record YearlyCost(String currency, double energy, double investment, double capital, double electricity,
        double sludge, double chemicals) {
    public static final List<Setting> PRICES = List.of(
            Setting.text("currency", "EUR", "What money is called. The default prices are not converted."),
            price("energy", 0.2, "a kWh"), price("reactor", 600, "a m³ of reactor, with its diffusers and mixers"),
            price("store", 400, "a m³ of store"), price("blower", 40, "blowers, for each m³/h of air"),
            price("decanter", 100, "decanters, for each m³/h"), price("pump", 50, "feed pumps, for each m³/h"),
            price("sludge", 400, "treating and removing a tonne of dry solids"), price("iron", 1.5, "a kg of iron"),
            price("carbon", 0.5, "a kg of COD as a carbon source"), price("alkali", 0.3, "a kg of alkali as CaCO₃"),
            price("phosphate", 4, "a kg of phosphorus as a nutrient"),
            Setting.number("interest", "%", Range.between(0, 30), 3, "The real interest in a year."),
            Setting.integer("tankYears", Range.between(1, 100), 30, "The years in which tanks are paid off."),
            Setting.integer("machineYears", Range.between(1, 100), 15, "The years in which machines are paid off."));

    /** What it covers, as sentences. */
    static final String SCOPE = "The yearly cost is interest and repayment for tanks, blowers, decanters and feed "
            + "pumps, with electricity, sludge disposal and chemicals. It leaves out land, inlet works, staff and "
            + "upkeep.";

    private static final double DAYS = 365;
    private static final double PUMP_EFFICIENCY = 0.6;
    /** What it takes to lift 1 m³ by 1 m, in kWh. */
    private static final double LIFT = 9.81 / 3600;

    /** How a site is run in one half of the year, and the scenario of that. */
    record Half(Sizing sizing, Result run) {
    }

    private static Setting price(String name, double usual, String what) {
        return Setting.number("price." + name, "", Range.between(0, 1e9), usual, "The price of " + what + ".");
    }

    static YearlyCost of(Half winter, Half summer, Worksheet sheet) {
        Sizing sizing = winter.sizing;
        Brief brief = sizing.brief();
        Hydraulics water = sizing.water();
        String money = brief.currency();
        String yearly = money + "/a";
        ToDoubleFunction<String> price = name -> brief.number("price." + name);
        ToDoubleFunction<String> year = key -> DAYS / 2
                * (winter.run.metric(key).orElseThrow() + summer.run.metric(key).orElseThrow());
        sheet.topic("Yearly cost");
        double tanks = sheet.put("Tanks",
                sizing.volume() * price.applyAsDouble("reactor") + water.store() * price.applyAsDouble("store"), money,
                "{} m³ of reactor × {} + {} m³ of store × {}", sizing.volume(), price.applyAsDouble("reactor"),
                water.store(), price.applyAsDouble("store"));
        int reactors = sizing.treatment().reactors;
        double machines = sheet.put("Machines", reactors * (sizing.airFlow() * price.applyAsDouble("blower")
                + water.decantFlow() / 24 * price.applyAsDouble("decanter")
                + water.fillFlow() / 24 * price.applyAsDouble("pump")), money,
                "{} × ({} m³/h of blower × {} + {} of decanter × {} + {} of feed pump × {})", reactors,
                sizing.airFlow(), price.applyAsDouble("blower"), water.decantFlow() / 24,
                price.applyAsDouble("decanter"), water.fillFlow() / 24, price.applyAsDouble("pump"));
        double interest = brief.number("interest") / 100;
        double capital = sheet.put("Interest and repayment", tanks * annuity(interest, brief.number("tankYears"))
                + machines * annuity(interest, brief.number("machineYears")), yearly,
                "Equal payments at {} %, over {} years for the tanks and {} for the machines", 100 * interest,
                brief.number("tankYears"), brief.number("machineYears"));
        double depth = sizing.treatment().depth;
        double lifting = water.store() > 0 ? DAYS * brief.number("flow") * depth * LIFT / PUMP_EFFICIENCY : 0;
        double energy = sheet.put("Energy", year.applyAsDouble("energyPerDay") + lifting, "kWh/a",
                "Blowers and mixers, as the mean of the scenarios winter and summer{}", lifting == 0 ? ""
                        : WorkedLine.fill(" + {} for feed pumps that lift {} m at an assumed efficiency of {}", lifting,
                                depth, PUMP_EFFICIENCY));
        double electricity = sheet.put("Electricity", energy * price.applyAsDouble("energy"), yearly, "Energy × {}",
                price.applyAsDouble("energy"));
        double tonnes = year.applyAsDouble("sludgeProduction") / 1000;
        double sludge = sheet.put("Sludge disposal", tonnes * price.applyAsDouble("sludge"), yearly,
                "{} t of dry solids in the same scenarios × {}", tonnes, price.applyAsDouble("sludge"));
        double chemicals = 0;
        for (Chemical chemical : Chemical.values()) {
            double kilograms = DAYS / 2 * (chemical.daily(sizing) + chemical.daily(summer.sizing));
            if (kilograms > 0) {
                chemicals += sheet.put("Cost of " + chemical.id(), kilograms * price.applyAsDouble(chemical.id()),
                        yearly, "{} kg × {}", kilograms, price.applyAsDouble(chemical.id()));
            }
        }
        var cost = new YearlyCost(money, energy, tanks + machines, capital, electricity, sludge, chemicals);
        sheet.put("In all", cost.total(), yearly, SCOPE);
        return cost;
    }

    /** The share of a sum that pays it off in equal yearly payments. */
    private static double annuity(double interest, double years) {
        return interest < 1e-9 ? 1 / years : interest / (1 - Math.pow(1 + interest, -years));
    }

    public double total() {
        return capital + electricity + sludge + chemicals;
    }
}

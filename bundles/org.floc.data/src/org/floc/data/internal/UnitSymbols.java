package org.floc.data.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The symbols that units are built from. Case matters only where it tells two apart, as in mL and ML. */
final class UnitSymbols {
    private static final Map<String, ScaledUnit> EXACT = new HashMap<>();
    private static final Map<String, ScaledUnit> ANY_CASE = new HashMap<>();
    private static final Set<String> CASE_MATTERS = new HashSet<>();
    private static final List<String> SUBSTANCES = List.of("COD", "BOD", "BOD5", "N", "P", "O2", "TSS", "VSS", "SS",
            "MLSS", "Fe", "Al");
    private static final ScaledUnit GRAM = ScaledUnit.base("mass");
    private static final ScaledUnit MOLE = ScaledUnit.base("amount");

    static {
        ScaledUnit metre = define(ScaledUnit.base("length"), "m metre metres meter meters");
        define(metre.scaled("0.1"), "dm");
        define(metre.scaled("0.01"), "cm");
        define(metre.scaled("0.001"), "mm");
        define(metre.scaled("1000"), "km");
        ScaledUnit inch = define(metre.scaled("0.0254"), "in inch");
        ScaledUnit foot = define(metre.scaled("0.3048"), "ft foot feet");
        define(metre.times(metre, 1).scaled("1e4"), "ha");

        ScaledUnit second = define(ScaledUnit.base("time"), "s sec secs second seconds");
        define(second.scaled("0.001"), "ms");
        ScaledUnit minute = define(second.scaled("60"), "min mins minute minutes");
        ScaledUnit hour = define(second.scaled("3600"), "h hr hrs hour hours uur Std 時 时 小时");
        ScaledUnit day = define(hour.scaled("24"), "d day days dag Tag jour doba 日 天 일");
        define(day.scaled("7"), "wk week weeks");
        define(day.scaled("365"), "yr year years");

        ScaledUnit cubicMetre = define(ScaledUnit.ONE.times(metre, 3), "cbm Nm3 Sm3");
        ScaledUnit litre = define(cubicMetre.scaled("0.001"), "L l litre litres liter liters");
        define(litre.scaled("0.001"), "mL ml");
        define(litre.scaled("1000"), "kL");
        define(litre.scaled("1e6"), "ML Ml");
        define(litre.times(second, -1), "lps");
        ScaledUnit gallon = define(litre.scaled("3.785411784"), "gal gallon gallons");
        define(gallon.scaled("1000"), "kgal");
        define(gallon.scaled("1e6"), "Mgal");
        define(gallon.scaled("1e6").times(day, -1), "MGD");
        define(gallon.times(day, -1), "gpd");
        define(gallon.times(minute, -1), "gpm");
        define(cubicMetre.scaled("1000").times(day, -1), "MLD");
        ScaledUnit cubicFoot = define(ScaledUnit.ONE.times(foot, 3), "cf scf");
        define(cubicFoot.times(minute, -1), "cfm SCFM");
        define(cubicFoot.times(second, -1), "cfs");

        define(GRAM, "g gram grams");
        define(GRAM.scaled("0.001"), "mg");
        define(GRAM.scaled("1e-6"), "ug μg");
        ScaledUnit kilogram = define(GRAM.scaled("1000"), "kg");
        define(GRAM.scaled("1e6"), "t tonne tonnes");
        ScaledUnit pound = define(GRAM.scaled("453.59237"), "lb lbs");
        define(GRAM.times(cubicMetre, -1), "ppm");
        define(MOLE, "mol mole eq");
        define(MOLE.scaled("0.001"), "mmol meq mval");
        define(MOLE.scaled("1000"), "kmol");
        define(MOLE.times(cubicMetre, -1), "mM");

        ScaledUnit newton = kilogram.times(metre, 1).times(second, -2);
        ScaledUnit joule = define(newton.times(metre, 1), "J");
        define(joule.scaled("1000"), "kJ");
        define(joule.scaled("1e6"), "MJ");
        ScaledUnit watt = define(joule.times(second, -1), "W");
        define(watt.scaled("1000"), "kW");
        define(watt.scaled("1e6"), "MW");
        define(watt.scaled("0.001"), "mW");
        define(watt.scaled("745.69987158227022"), "hp");
        ScaledUnit wattHour = define(watt.times(hour, 1), "Wh");
        define(wattHour.scaled("1000"), "kWh");
        define(wattHour.scaled("1e6"), "MWh MWhr");
        ScaledUnit pascal = define(newton.times(metre, -2), "Pa");
        define(pascal.scaled("100"), "hPa mbar");
        define(pascal.scaled("1000"), "kPa");
        define(pascal.scaled("1e6"), "MPa");
        define(pascal.scaled("1e5"), "bar");
        define(pascal.scaled("101325"), "atm");
        define(pound.times(metre, 1).times(second, -2).scaled("9.80665").times(inch, -2), "psi");

        ScaledUnit celsius = define(ScaledUnit.base("temperature"), "degC °C C oC Celsius");
        define(celsius.startingAt(new BigDecimal("-273.15")), "K Kelvin");
        ScaledUnit degreeF = celsius.times(ScaledUnit.ONE.scaled("1.8"), -1);
        define(degreeF.startingAt(degreeF.size().multiply(BigDecimal.valueOf(-32))), "degF °F F Fahrenheit");

        define(ScaledUnit.ONE.scaled("0.01"), "% percent");
        ScaledUnit money = define(ScaledUnit.base("money"), "money EUR € USD $ GBP £ PLN zł CHF DKK SEK NOK CZK CAD AUD"
                + " NZD HUF RON BGN INR BRL ZAR JPY CNY RMB KRW euro kr Kč yen ¥ 円 元 ₩ 원");
        define(money.scaled("0.01"), "ct cent cents ¢ pence snt øre öre ore");
    }

    private UnitSymbols() {
    }

    /** Also finds a mass or an amount with its substance joined on, as in {@code mgN}. */
    static Optional<ScaledUnit> find(String symbol) {
        Optional<ScaledUnit> plain = plain(symbol);
        for (int end = 1; plain.isEmpty() && end < Math.min(symbol.length(), 5); end++) {
            String substance = symbol.substring(end);
            plain = plain(symbol.substring(0, end)).flatMap(unit -> qualify(unit, substance));
        }
        return plain;
    }

    /** A mass of calcium carbonate is an amount of alkalinity: 50.04 g take up one mole of protons. */
    static Optional<ScaledUnit> qualify(ScaledUnit unit, String substance) {
        if (unit.powers().equals(MOLE.powers())) {
            return "HCO3".equalsIgnoreCase(substance) ? Optional.of(unit) : Optional.empty();
        }
        if (!unit.powers().equals(GRAM.powers())) {
            return Optional.empty();
        }
        if ("CaCO3".equalsIgnoreCase(substance)) {
            return Optional.of(unit.times(GRAM.scaled("50.04"), -1).times(MOLE, 1));
        }
        return SUBSTANCES.stream().filter(substance::equalsIgnoreCase).findFirst().map(unit::countedAs);
    }

    private static Optional<ScaledUnit> plain(String symbol) {
        String lower = symbol.toLowerCase(Locale.ROOT);
        return Optional.ofNullable(EXACT.getOrDefault(symbol,
                CASE_MATTERS.contains(lower) ? null : ANY_CASE.get(lower)));
    }

    private static ScaledUnit define(ScaledUnit unit, String symbols) {
        for (String symbol : symbols.split(" ")) {
            EXACT.put(symbol, unit);
            String lower = symbol.toLowerCase(Locale.ROOT);
            if (!ANY_CASE.computeIfAbsent(lower, key -> unit).equals(unit)) {
                CASE_MATTERS.add(lower);
            }
        }
        return unit;
    }
}

package org.floc.data.series;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.floc.data.Column;

/** Floc's quantities, and the headers by which people call them. Case, accents and punctuation do not count. */
final class Quantities {
    static final String CONCENTRATION = "g/m3";

    private static final List<Column> ALL = new ArrayList<>();
    private static final Map<String, Column> BY_KEY = new HashMap<>();
    private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    /** Words that leave the quantity what it is. "Effluent" and the like are not among them. */
    private static final Set<String> FILLERS = words("in inf infl influent inlet raw zulauf conc concentration as");
    private static final Set<String> IONS = words("nh4 nh3 ammonia ammonium no3 nox nitrate po4 phosphate"
            + " orthophosphate");
    private static final Map<String, String> TIME_UNITS = new HashMap<>();

    static final Column FLOW = define("Q", "m3/d", "flow flowrate inflow durchfluss zufluss debiet debit caudal"
            + " portata przepływ przep3yw");
    static final Column TEMPERATURE = define("temperature", "degC", "t temp watertemperature watertemp temperatur"
            + " temperatuur temperatura");
    static final Column PRICE = define("price", "money/kWh", "dayaheadprice spotprice electricityprice energyprice"
            + " tariff preis prijs prix precio cena");
    static final Column SOLIDS = define("TSS", CONCENTRATION, "suspendedsolids totalsuspendedsolids afs zawiesina");
    static final Column ALKALINITY = define("S_ALK", "mol/m3", "alk alkalinity shco shco3");

    static {
        define("COD", CONCENTRATION, "tcod codt codtot codtotal totalcod chemicaloxygendemand csb czv dco dqo chzt");
        define("BOD5", CONCENTRATION, "bod bsb5 bzv bzv5 dbo5 bzt5 biochemicaloxygendemand");
        define("TN", CONCENTRATION, "ntot ntotal totn totaln totalnitrogen nges nog azotogolny");
        define("TKN", CONCENTRATION, "nkj kjn ntk kjeldahl kjeldahlnitrogen totalkjeldahlnitrogen");
        define("TP", CONCENTRATION, "ptot ptotal totp totalp totalphosphorus pges pog fosforogolny");
        define("VSS", CONCENTRATION, "volatilesuspendedsolids");
        define("S_NH", CONCENTRATION, "snh4 snhx nh4 nh4n nnh4 nh3 nh3n nhx nhxn ammonia ammonian ammonium ammoniumn"
                + " ammonianitrogen ammoniumnitrogen");
        define("S_NO", CONCENTRATION, "sno3 snox no3 no3n nno3 nox noxn nitrate nitraten nitratenitrogen");
        define("S_PO4", CONCENTRATION, "spo po4 po4p ppo4 orthop phosphate phosphatep orthophosphate");
        define("S_O", CONCENTRATION, "so2 do o2 oxygen dissolvedoxygen");
        define("X_TSS", CONCENTRATION, "xss xts");
        String states = "S_I S_S S_F S_A S_ND S_N2 X_I X_S X_BH X_BA X_P X_ND X_H X_STO X_PAO X_PP X_PHA X_MeOH X_MeP";
        for (String state : states.split(" ")) {
            define(state, CONCENTRATION, state);
        }
        define("X_A", CONCENTRATION, "xaut");
        Map.of("", "t time date datetime dateandtime timestamp dt datum zeit zeitstempel tijd data czas fecha mtu"
                + " elapsed elapsedtime simulationtime sampledate", "d", "d day days tag dag jour doba",
                "h", "h hour hours hr stunde uur heure godzina", "min", "minute minutes", "s", "second seconds",
                "week", "week weeks", "year", "year years")
                .forEach((unit, names) -> words(names).forEach(n -> TIME_UNITS.put(n, unit)));
    }

    private Quantities() {
    }

    static List<Column> all() {
        return List.copyOf(ALL);
    }

    static Optional<Column> find(String name) {
        String bare = bare(name);
        return Optional.ofNullable(BY_KEY.getOrDefault(bare, BY_KEY.get(bare.replace("influent", ""))));
    }

    /** Whether the header is the symbol of a model's state, such as SNH, and not a laboratory's word for it. */
    static boolean isState(String name) {
        return find(name).filter(quantity -> quantity.name().contains("_")).isPresent()
                && (bare(name).startsWith("s") || bare(name).startsWith("x"));
    }

    /** Whether the header names an ion, and so leaves open if its mass is that of the nitrogen or phosphorus alone. */
    static boolean isIon(String name) {
        return IONS.contains(bare(name));
    }

    /** For a header that names the time: the unit that it implies, which may be empty. */
    static Optional<String> timeUnit(String name) {
        return Optional.ofNullable(TIME_UNITS.get(key(name)));
    }

    static String key(String name) {
        return isPlain(name) ? name.toLowerCase(Locale.ROOT) : NOT_WORD.matcher(fold(name)).replaceAll("");
    }

    static Set<String> words(String spaced) {
        return Set.of(spaced.split(" "));
    }

    /** One word in ASCII, which needs no regular expression. */
    private static boolean isPlain(String name) {
        for (char c : name.toCharArray()) {
            if (c > 'z' || !Character.isLetterOrDigit(c)) {
                return false;
            }
        }
        return true;
    }

    private static String bare(String name) {
        if (isPlain(name)) {
            return FILLERS.contains(key(name)) ? "" : key(name);
        }
        return Arrays.stream(NOT_WORD.split(fold(name))).filter(word -> !FILLERS.contains(word))
                .collect(Collectors.joining());
    }

    private static String fold(String name) {
        return ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    private static Column define(String name, String unit, String aliases) {
        Column quantity = new Column(name, unit);
        ALL.add(quantity);
        for (String alias : (name + " " + aliases).split(" ")) {
            BY_KEY.put(key(alias), quantity);
        }
        return quantity;
    }
}

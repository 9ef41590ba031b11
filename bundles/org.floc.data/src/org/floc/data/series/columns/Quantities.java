package org.floc.data.series.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.floc.data.Column;
import org.floc.data.internal.Words;

/** Floc's quantities, and the headers by which people call them. Case, accents and punctuation do not count. */
public final class Quantities {
    static final String CONCENTRATION = "g/m3";

    private static final List<Column> ALL = new ArrayList<>();
    private static final Map<String, Column> BY_KEY = new HashMap<>();
    /** Words that leave the quantity what it is. "Effluent" and the like are not among them. */
    private static final Set<String> FILLERS = Words.of("in inf infl influent inlet raw zulauf conc concentration as");
    /** The same for scripts that put no space between words. */
    private static final Pattern JOINED_FILLERS = Pattern.compile("进水口?|進流水?|進水|原水|流入水?(?!量)|유입수?|浓度|濃度");
    private static final Set<String> IONS = Words.of("nh4 nh3 ammonia ammonium no3 nox nitrate po4 phosphate"
            + " orthophosphate");
    private static final Map<String, String> TIME_UNITS = new HashMap<>();

    public static final Column FLOW = define("Q", "m3/d", "flow flowrate inflow durchfluss zufluss debiet debit caudal"
            + " portata przepływ przep3yw průtok расход 流量 瞬时流量 流入量 水量 유량");
    static final Column TEMPERATURE = define("temperature", "degC", "t temp watertemperature watertemp temperatur"
            + " temperatuur temperatura температура 温度 水温 溫度 水溫 수온");
    static final Column PRICE = define("price", "money/kWh", "dayaheadprice spotprice electricityprice energyprice"
            + " tariff preis prijs prix precio cena 电价 システムプライス");
    static final Column SOLIDS = define("TSS", CONCENTRATION, "suspendedsolids totalsuspendedsolids afs zawiesina"
            + " solidstotalsuspended 悬浮物");
    static final Column ALKALINITY = define("S_ALK", "mol/m3", "alk alkalinity shco shco3");

    static {
        define("COD", CONCENTRATION, "tcod codt codtot codtotal totalcod chemicaloxygendemand csb czv dco dqo chzt"
                + " codcr хпк 化学需氧量");
        define("BOD5", CONCENTRATION, "bod bsb5 bzv bzv5 dbo5 bzt5 biochemicaloxygendemand 生化需氧量 cbod cbod5");
        define("TN", CONCENTRATION, "ntot ntotal totn totaln totalnitrogen nges nog azotogolny nitrogentotal"
                + " 总氮 總氮 全窒素");
        define("TKN", CONCENTRATION, "nkj kjn ntk kjeldahl kjeldahlnitrogen totalkjeldahlnitrogen");
        define("TP", CONCENTRATION, "ptot ptotal totp totalp totalphosphorus pges pog fosforogolny"
                + " phosphorustotal 总磷 總磷 全リン");
        define("VSS", CONCENTRATION, "volatilesuspendedsolids volatiless suspendedsolidsvolatile"
                + " solidsvolatilesuspended oafs mvs mves ssv zawiesinaorganiczna 挥发性悬浮物");
        define("ISS", CONCENTRATION, "fss nvss inorganicsuspendedsolids fixedsuspendedsolids mineralsolids"
                + " mineralsuspendedsolids zawiesinamineralna");
        define("sCOD", CONCENTRATION, "cods codf codsol codfilt fcod solublecod codsoluble filteredcod codfiltered"
                + " dissolvedcod coddissolved solublechemicaloxygendemand chemicaloxygendemandsoluble"
                + " chemicaloxygendemandfiltered csbfiltriert csbgelöst czvgefiltreerd czvopgelost dcosoluble"
                + " dcofiltrée dqosoluble dqofiltrada chztrozpuszczone 溶解性cod");
        define("ffCOD", CONCENTRATION, "codff flocculatedcod codflocculated flocculatedfilteredcod"
                + " flocculatedandfilteredcod filteredflocculatedcod filteredandflocculatedcod codflocculatedfiltered"
                + " codflocculatedandfiltered flocfilteredcod csbgeflockt");
        define("effluentSCOD", CONCENTRATION, "effscod scodeff scodeffluent effluentfilteredcod filteredeffluentcod"
                + " effluentsolublecod effluentcodfiltered effluentcodsoluble");
        define("S_NH", CONCENTRATION, "snh4 snhx nh4 nh4n nnh4 nh3 nh3n nhx nhxn ammonia ammonian ammonium ammoniumn"
                + " ammonianitrogen ammoniumnitrogen nitrogenammonian 氨氮");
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
                + " elapsed elapsedtime simulationtime sampledate uhrzeit tid tstamp timestring 时间 時間 日期 日時 日付 時刻"
                + " 年月日 일시 дата время", "d", "d day days tag dag jour doba",
                "h", "h hour hours hr stunde uur heure godzina", "min", "minute minutes", "s", "second seconds",
                "week", "week weeks", "year", "year years")
                .forEach((unit, names) -> Words.of(names).forEach(n -> TIME_UNITS.put(Words.key(n), unit)));
    }

    private Quantities() {
    }

    public static List<Column> all() {
        return List.copyOf(ALL);
    }

    public static Optional<Column> find(String name) {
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
        return Optional.ofNullable(TIME_UNITS.get(Words.key(name)));
    }

    static String bare(String name) {
        if (Words.isPlain(name)) {
            return FILLERS.contains(Words.key(name)) ? "" : Words.key(name);
        }
        return Arrays.stream(Words.spaced(JOINED_FILLERS.matcher(name).replaceAll(" ")).split(" "))
                .filter(word -> !FILLERS.contains(word))
                .collect(Collectors.joining());
    }

    private static Column define(String name, String unit, String aliases) {
        Column quantity = new Column(name, unit);
        ALL.add(quantity);
        for (String alias : (name + " " + aliases).split(" ")) {
            BY_KEY.put(Words.key(alias), quantity);
        }
        return quantity;
    }
}

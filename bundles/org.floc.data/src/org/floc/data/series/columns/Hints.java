package org.floc.data.series.columns;

import java.util.Optional;
import java.util.regex.Pattern;

import org.floc.data.Column;
import org.floc.data.internal.Words;

/** What a header or a tag suggests without being the name of a quantity: a place, a method, a meter or a price. */
final class Hints {
    /** Words for how, how often or where at the inlet something was measured, and the numbers of methods and meters. */
    private static final Pattern METHODS = Pattern.compile("\\b(?:(?:sm|epa|din|iso|en|hach|lck|astm|method) ?[\\d"
            + " ]*[a-h]?"
            + "|[ftaq][a-z]{0,3} ?\\d{2,5}|\\d+ ?(?:days?|d|h|hr|hours?)|20 (?:deg )?c|lab|laboratory|labor|online"
            + "|sensor"
            + "|probe|meter|analy[sz]er|composite|comp|grab|sample|daily|hourly|monthly|avg|average|mean"
            + "|mittel(?:wert)?"
            + "|tagesmittel|measured|valuey|result|value|total|sewage|wastewater|plant|wwtp|wwtw|stp|works|headworks"
            + "|crude"
            + "|intake|incoming|entree|entrada|ingresso|doplyw|dopływ|klaranlage|mp|mischprobe|to|of|at|the|cr)\\b");
    private static final Pattern EFFLUENT = Pattern.compile("effluent|outlet|outflow|outfall|\\beffl?\\b|discharge"
            + "|ablauf"
            + "|auslauf|odpływ|sortie|salida|efluente|uscita|oczyszczone|出水|放流|処理水");
    private static final Pattern INFLUENT = Pattern.compile("influent|inlet|\\binfl?\\b|\\braw\\b|crude|zulauf|dopływ"
            + "|entree|entrada|afluente|ingresso|surowe|进水|進流|流入|原水");
    private static final Pattern PRICE_WORD = Pattern.compile("price|preis|prijs|prix|\\bpris\\b|precio|prezzo|电价|価格");
    private static final Pattern PRICE_PART = Pattern.compile("congestion|loss|system energy");
    /** Prices that markets publish for a MWh without saying so. */
    private static final Pattern MARKET_PRICE = Pattern.compile("\\b(?:rrp|lb?mp|spp)\\b|settlement ?point ?price"
            + "|system ?(?:sell|buy) ?price");

    private Hints() {
    }

    /** The quantity that a header names among words for a method or a meter, or a price by its word or its unit. */
    static Optional<Column> likely(String name, String unit) {
        String words = Words.spaced(name);
        if (Heading.converts(unit, Quantities.PRICE.unit()) || PRICE_WORD.matcher(words).find()
                && !PRICE_PART.matcher(words)
                .find()
                || isMarketPrice(name)) {
            return Optional.of(Quantities.PRICE);
        }
        String rest = METHODS.matcher(words).replaceAll(" ");
        // Two letters that are left over, such as SS or SA, are no more a model's state than they are alone.
        return Quantities.find(rest).filter(quantity -> !Quantities.isState(rest)
        && (!unit.isEmpty() || Quantities.bare(rest).length() > 1))
                .or(() -> Quantities.find(METHODS.matcher(words.replace("total ", "total")).replaceAll(" "))
                        .filter(quantity -> words.contains("total ")));
    }

    /** Whether a tag can be of this quantity: by its name, or by the letter that ISA 5.1 gives an instrument. */
    static boolean suggests(String tag, Column quantity) {
        String letter = Quantities.FLOW.equals(quantity) ? "f" : Quantities.TEMPERATURE.equals(quantity) ? "t" : "(?!)";
        return !namesEffluent(tag) && (likely(tag, "").or(() -> Quantities.find(tag)).filter(quantity::equals)
                .isPresent()
                || Words.spaced(tag).matches("(?:.* )?" + letter + "[eiqt][a-z]{0,2} ?\\d.*"));
    }

    static boolean isMarketPrice(String name) {
        return MARKET_PRICE.matcher(Words.spaced(name)).find();
    }

    static boolean namesEffluent(String text) {
        return EFFLUENT.matcher(Words.spaced(text)).find();
    }

    /** Whether a few words name the inlet or the outlet of a plant. */
    static boolean namesPlace(String text) {
        return text.length() < 30 && (namesEffluent(text) || INFLUENT.matcher(Words.spaced(text)).find());
    }
}

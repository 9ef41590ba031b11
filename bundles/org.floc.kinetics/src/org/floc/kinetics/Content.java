package org.floc.kinetics;

import java.util.List;
import java.util.Locale;

/** What a component is made of. Every process conserves the first four, and carbon. */
public enum Content {
    COD("COD"), NITROGEN("N"), PHOSPHORUS("P"), CHARGE("charge"), SOLIDS("TSS"), BOD5("BOD5"), CARBON("C"),
    /** The part of the solids that burns. Unless stated, that is all of a component with COD, and none of another. */
    VOLATILE_SOLIDS("VSS");

    /** What every process conserves, apart from the carbon that few models state. */
    public static final List<Content> CONSERVED = List.of(COD, NITROGEN, PHOSPHORUS, CHARGE);
    /** All that every process conserves. */
    public static final List<Content> CONSERVED_WITH_CARBON = List.of(COD, NITROGEN, PHOSPHORUS, CHARGE, CARBON);
    /** What sewage brings. */
    public static final List<Content> LOADS = List.of(COD, NITROGEN, PHOSPHORUS);

    private final String symbol;

    Content(String symbol) {
        this.symbol = symbol;
    }

    /** Its name in a model file. */
    public String symbol() {
        return symbol;
    }

    /** Its name in a sentence. */
    public String word() {
        return this == COD || this == BOD5 ? symbol : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** The laboratory's total of one of the {@link #LOADS}. */
    public String total() {
        return this == COD ? symbol : "T" + symbol;
    }
}

package org.floc.kinetics;

import java.util.List;

/** What a component is made of. Every process conserves the first four. */
public enum Content {
    COD("COD"), NITROGEN("N"), PHOSPHORUS("P"), CHARGE("charge"), SOLIDS("TSS"), BOD5("BOD5");

    public static final List<Content> CONSERVED = List.of(COD, NITROGEN, PHOSPHORUS, CHARGE);

    private final String symbol;

    Content(String symbol) {
        this.symbol = symbol;
    }

    /** Its name in a model file. */
    public String symbol() {
        return symbol;
    }
}

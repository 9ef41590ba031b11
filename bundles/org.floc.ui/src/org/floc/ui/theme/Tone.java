package org.floc.ui.theme;

import org.eclipse.swt.graphics.Color;
import org.floc.model.symbol.Ink;

/** A colour by its use. The style sheets in {@code css/} repeat those of the workbench's own parts. */
public enum Tone {
    /** The ground of views, forms, charts and the diagram. */
    SURFACE(Ink.PAPER),
    /** A ground that stands out a little: headers, cards, footers. */
    PANEL(0xf3f5f8, 0x2c3037),
    /** Rules and borders. */
    RULE(0xd9dee5, 0x41464f),
    /** Grid lines. */
    GRID(0xeff2f5, 0x2b2f35),
    TEXT(Ink.TEXT),
    /** Units, help and other text of the second rank. */
    MUTED(0x626e7b, 0x9ba5b1),
    ACCENT(0x0b72b9, 0x58aef0),
    /** The ground of what is selected. */
    SELECTED(0xdfeefa, 0x27415a),
    GOOD(0x1e7f46, 0x5fc98a),
    WARNING(0xa86400, 0xf0b24a),
    ERROR(0xc62f2f, 0xff7b72),
    WATER(Ink.WATER),
    SLUDGE(Ink.SLUDGE),
    AIR(Ink.AIR),
    SIGNAL(Ink.SIGNAL);

    private final int light;
    private final int dark;

    Tone(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    Tone(Ink ink) {
        this(ink.light(), ink.dark());
    }

    /** It need not be disposed. */
    public Color color() {
        return Theme.color(light, dark);
    }
}

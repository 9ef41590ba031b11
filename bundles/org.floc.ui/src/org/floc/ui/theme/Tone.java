package org.floc.ui.theme;

import org.eclipse.swt.graphics.Color;

/** A colour by its use. The style sheets in {@code css/} repeat those of the workbench's own parts. */
public enum Tone {
    /** The ground of views, forms, charts and the diagram. */
    SURFACE(0xffffff, 0x23262b),
    /** A ground that stands out a little: headers, cards, footers. */
    PANEL(0xf3f5f8, 0x2c3037),
    /** Rules and borders. */
    RULE(0xd9dee5, 0x41464f),
    /** Grid lines. */
    GRID(0xeff2f5, 0x2b2f35),
    TEXT(0x1f2933, 0xe2e6eb),
    /** Units, help and other text of the second rank. */
    MUTED(0x626e7b, 0x9ba5b1),
    ACCENT(0x0b72b9, 0x58aef0),
    /** The ground of what is selected. */
    SELECTED(0xdfeefa, 0x27415a),
    GOOD(0x1e7f46, 0x5fc98a),
    WARNING(0xa86400, 0xf0b24a),
    ERROR(0xc62f2f, 0xff7b72),
    WATER(0x1f7fc4, 0x5aaeea),
    SLUDGE(0x8a5a2b, 0xc89562),
    AIR(0x12998a, 0x4fd1c0),
    SIGNAL(0x8a55c4, 0xbb95ea);

    private final int light;
    private final int dark;

    Tone(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** It need not be disposed. */
    public Color color() {
        return Theme.color(light, dark);
    }
}

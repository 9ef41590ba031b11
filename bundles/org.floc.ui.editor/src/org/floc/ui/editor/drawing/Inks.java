package org.floc.ui.editor.drawing;

import org.eclipse.swt.graphics.Color;
import org.floc.model.meta.Medium;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The colours of symbols. */
public final class Inks {
    private Inks() {
    }

    public static Color of(Medium medium) {
        return switch (medium) {
            case WATER -> Tone.WATER.color();
            case SLUDGE -> Tone.SLUDGE.color();
            case AIR -> Tone.AIR.color();
            case SIGNAL -> Tone.SIGNAL.color();
        };
    }

    /** A colour as a pale ground. */
    public static Color tint(Color color) {
        return Theme.mix(Tone.SURFACE.color(), color, 0.2);
    }

    static Color wall() {
        return Theme.color(0x44515f, 0xb4bec9);
    }

    static Color water() {
        return Theme.color(0xc4e2f7, 0x2b5677);
    }

    static Color liquor() {
        return Theme.color(0xe3cfae, 0x6b573c);
    }

    static Color blanket() {
        return Theme.color(0xb38b5d, 0x96703f);
    }

    static Color bubble() {
        return Theme.color(0xffffff, 0xd9ecea);
    }
}

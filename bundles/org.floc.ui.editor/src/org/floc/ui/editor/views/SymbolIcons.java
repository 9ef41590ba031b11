package org.floc.ui.editor.views;

import java.util.function.Supplier;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.floc.model.Element;
import org.floc.model.PhaseKind;
import org.floc.model.kind.Kinds;
import org.floc.model.symbol.Look;
import org.floc.model.symbol.Symbol;
import org.floc.ui.editor.drawing.Pen;
import org.floc.ui.editor.drawing.Pictures;
import org.floc.ui.theme.Theme;

/** Symbols as small images, sharp at any scaling. They live as long as the display. */
public final class SymbolIcons {
    private SymbolIcons() {
    }

    public static Image of(Element element) {
        Symbol symbol = Kinds.of(element).symbol();
        return cached(Kinds.isMissing(element) ? "missing" : "kind." + Kinds.id(element.eClass()),
                () -> Pictures.image(bounds(symbol), 26, 20, 1, pen -> pen.draw(symbol, Look.TYPICAL)));
    }

    /** What a symbol covers without its ports. */
    static Rectangle bounds(Symbol symbol) {
        return new Rectangle(-2, -2, symbol.width() + 4, symbol.height() + 4);
    }

    /** A patch of a phase's colour. */
    public static Image of(PhaseKind kind) {
        Rectangle patch = new Rectangle(0, 0, 12, 12);
        return cached("phase." + kind.name(), () -> Pictures.image(patch, 16, 12, 1,
                pen -> pen.fill(Pen.box(patch, 3), Theme.phase(kind))));
    }

    private static Image cached(String name, Supplier<Image> maker) {
        String key = "org.floc.ui.editor." + name;
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.get(key) == null) {
            images.put(key, maker.get());
        }
        return images.get(key);
    }
}

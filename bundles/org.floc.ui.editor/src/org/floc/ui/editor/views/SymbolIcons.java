package org.floc.ui.editor.views;

import java.util.function.Consumer;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Display;
import org.floc.model.PhaseKind;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.editor.drawing.Outline;
import org.floc.ui.editor.drawing.Symbol;
import org.floc.ui.theme.Theme;

/** Symbols as small images, sharp at any scaling. They live as long as the display. */
public final class SymbolIcons {
    private SymbolIcons() {
    }

    public static Image of(Symbol symbol) {
        return cached(symbol.name(), 26, 20, gc -> symbol.drawIcon(gc, new Rectangle(0, 0, 26, 20)));
    }

    /** A patch of a phase's colour. */
    public static Image of(PhaseKind kind) {
        return cached("phase." + kind.name(), 12, 12,
                gc -> CanvasPen.draw(gc, 0, 0, 1, pen -> pen.fill(Outline.box(0, 0, 12, 12, 3), Theme.phase(kind))));
    }

    private static Image cached(String name, int width, int height, Consumer<GC> painter) {
        String key = "org.floc.ui.editor." + name;
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.get(key) == null) {
            images.put(key, new Image(Display.getCurrent(), new ImageGcDrawer() {
                @Override
                public void drawOn(GC gc, int imageWidth, int imageHeight) {
                    painter.accept(gc);
                }

                @Override
                public int getGcStyle() {
                    return SWT.TRANSPARENT;
                }
            }, width, height));
        }
        return images.get(key);
    }
}

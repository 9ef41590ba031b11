package org.floc.ui.editor.drawing;

import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.widgets.Display;
import org.floc.ui.files.Saving;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Drawings as images. Those for a file are dark on white, whatever the theme. */
public final class Pictures {
    private static final int MARGIN = 12;
    private static final double MOST_PIXELS = 40e6;
    private static final double LONGEST_SIDE = 16_000;

    private Pictures() {
    }

    public static byte[] svg(Sheet sheet) {
        Rectangle area = sheet.bounds().expand(MARGIN, MARGIN);
        return Theme.inLight(() -> SvgPen.document(area, onPaper(sheet, area))).getBytes(StandardCharsets.UTF_8);
    }

    /** At twice the size of the screen's, or as near to that as an image can be. */
    public static byte[] png(Sheet sheet) {
        Rectangle area = sheet.bounds().expand(MARGIN, MARGIN);
        double scale = Math.min(Math.min(2, LONGEST_SIDE / Math.max(area.width, area.height)),
                Math.sqrt(MOST_PIXELS / area.width / area.height));
        Rectangle pixels = new Rectangle(0, 0, (int) Math.ceil(scale * area.width),
                (int) Math.ceil(scale * area.height));
        return Saving.png(Theme.inLight(
                () -> raster(area, pixels, scale, onPaper(sheet, area.getExpanded(MARGIN, MARGIN)))));
    }

    /**
     * A part of a drawing as a transparent image, drawn anew for each scaling. The caller disposes of it.
     *
     * @param largest the scale that it is not magnified beyond
     */
    public static Image image(Rectangle part, int width, int height, double largest, Consumer<Pen> drawing) {
        return new Image(Display.getCurrent(), (ImageDataProvider) zoom -> raster(part, new Rectangle(0, 0,
                Math.round(width * zoom / 100f), Math.round(height * zoom / 100f)), largest * zoom / 100, drawing));
    }

    private static ImageData raster(Rectangle part, Rectangle pixels, double largest, Consumer<Pen> drawing) {
        Image image = new Image(Display.getCurrent(), new ImageGcDrawer() {
            @Override
            public void drawOn(GC gc, int width, int height) {
                CanvasPen.fit(gc, part, pixels, largest, drawing);
            }

            @Override
            public int getGcStyle() {
                return SWT.TRANSPARENT;
            }
        }, pixels.width, pixels.height);
        try {
            return image.getImageData(100);
        } finally {
            image.dispose();
        }
    }

    private static Consumer<Pen> onPaper(Sheet sheet, Rectangle area) {
        return pen -> {
            pen.fill(Pen.box(area, 0), Tone.SURFACE.color());
            sheet.draw(pen);
        };
    }
}

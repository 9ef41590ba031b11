package org.floc.ui.editor.figures;

import java.util.function.BooleanSupplier;

import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.editor.drawing.Lettering;
import org.floc.ui.theme.Tone;

/** The layer of symbols: a grid, room on all sides to draw on, and a hint while it is empty. */
public final class PaperLayer extends FreeformLayer {
    private static final int ROOM = 1200;
    private static final int SPACING = 20;

    private final BooleanSupplier ruled;

    public PaperLayer(BooleanSupplier ruled) {
        this.ruled = ruled;
        setLayoutManager(new FreeformLayout());
    }

    @Override
    public Rectangle getFreeformExtent() {
        return super.getFreeformExtent().getExpanded(ROOM, ROOM);
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        double scale = ZoomPane.scaleOf(this);
        Rectangle clip = graphics.getClip(new Rectangle());
        if (ruled.getAsBoolean() && scale >= 0.5) {
            graphics.setForegroundColor(Tone.GRID.color());
            graphics.setLineWidth(0);
            for (int x = Math.floorDiv(clip.x, SPACING) * SPACING; x <= clip.right(); x += SPACING) {
                graphics.drawLine(x, clip.y, x, clip.bottom());
            }
            for (int y = Math.floorDiv(clip.y, SPACING) * SPACING; y <= clip.bottom(); y += SPACING) {
                graphics.drawLine(clip.x, y, clip.right(), y);
            }
        }
        if (getChildren().isEmpty()) {
            CanvasPen.draw(graphics, scale, pen -> {
                pen.text(Messages.emptyHint, 40, 50, Lettering.NAME, Tone.MUTED.color(), false);
                pen.text(Messages.emptyHintMore, 40, 70, Lettering.NOTE, Tone.MUTED.color(), false);
            });
        }
    }
}

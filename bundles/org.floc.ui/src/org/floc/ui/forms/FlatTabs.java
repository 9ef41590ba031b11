package org.floc.ui.forms;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.floc.ui.theme.Tone;

/** Draws tabs as words on a rule, the chosen one underlined. */
final class FlatTabs extends CTabFolderRenderer {
    private static final int PADDING = 10;

    FlatTabs(CTabFolder folder) {
        super(folder);
        folder.setTabHeight(folder.getFont().getFontData()[0].getHeight() * 2 + 6);
    }

    @Override
    protected Point computeSize(int part, int state, GC gc, int widthHint, int heightHint) {
        Point size = super.computeSize(part, state, gc, widthHint, heightHint);
        return part < 0 ? size : new Point(gc.stringExtent(parent.getItem(part).getText()).x + 2 * PADDING, size.y);
    }

    private int rule() {
        return parent.getTabPosition() == SWT.TOP ? parent.getTabHeight() : parent.getSize()
                .y - parent.getTabHeight() - 1;
    }

    @Override
    protected void draw(int part, int state, Rectangle bounds, GC gc) {
        if (part == PART_HEADER || part == PART_BODY) {
            gc.setBackground(Tone.SURFACE.color());
            gc.fillRectangle(bounds);
            gc.setBackground(Tone.RULE.color());
            gc.fillRectangle(0, rule(), parent.getSize().x, 1);
        } else if (part >= 0 && parent.getItem(part).isShowing()) {
            boolean chosen = (state & SWT.SELECTED) != 0;
            gc.setForeground((chosen ? Tone.TEXT : Tone.MUTED).color());
            gc.drawString(parent.getItem(part).getText(), bounds.x + PADDING,
                    bounds.y + (bounds.height - gc.getFontMetrics().getHeight()) / 2 - 1, true);
            if (chosen) {
                gc.setBackground(Tone.ACCENT.color());
                gc.fillRectangle(bounds.x + PADDING - 2, parent.getTabPosition() == SWT.TOP ? rule() - 1 : rule(),
                        bounds.width - 2 * PADDING + 4, 2);
            }
        } else if (part < 0) {
            super.draw(part, state, bounds, gc);
        }
    }
}

package org.floc.ui.editor.drawing;

import java.util.List;
import java.util.Objects;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Color;
import org.floc.model.Note;
import org.floc.model.symbol.Contour;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** A note in a drawing. */
public record Sticky(Rectangle box, String text) implements Drawn {
    private static final int PADDING = 8;
    private static final int FOLD = 10;

    public static Sticky of(Note note) {
        return new Sticky(new Rectangle(note.getX(), note.getY(), note.getWidth(), note.getHeight()),
                Objects.requireNonNullElse(note.getText(), ""));
    }

    @Override
    public Rectangle bounds() {
        return box.getExpanded(4, 4);
    }

    @Override
    public boolean isHit(Point point) {
        return box.contains(point);
    }

    @Override
    public void highlight(Pen pen) {
        pen.stroke(Pen.box(box.getExpanded(2, 2), 2), Tone.ACCENT.color(), 1.25);
    }

    @Override
    public void draw(Pen pen) {
        Color edge = Theme.color(0xd9c46c, 0x7d7140);
        int right = box.right();
        pen.shape(Contour.through(box.x, box.y, right - FOLD, box.y, right, box.y + FOLD, right, box.bottom(), box.x,
                box.bottom()).close(), Theme.color(0xfff8d6, 0x3d3a28), edge, 1);
        pen.stroke(Contour.through(right - FOLD, box.y, right - FOLD, box.y + FOLD, right, box.y + FOLD), edge, 1);
        int width = box.width - 2 * PADDING;
        int height = Lettering.NOTE.lineHeight();
        List<String> lines = Lettering.NOTE.wrap(text, width);
        int shown = Math.min(lines.size(), (box.height - PADDING) / height);
        for (int i = 0; i < shown; i++) {
            String line = i == shown - 1 && shown < lines.size() ? lines.get(i) + " …" : lines.get(i);
            pen.text(Lettering.NOTE.fit(line, width), box.x + PADDING, box.y + PADDING - 2 + (i + 0.5) * height,
                    Lettering.NOTE, Tone.TEXT.color(), false);
        }
    }
}

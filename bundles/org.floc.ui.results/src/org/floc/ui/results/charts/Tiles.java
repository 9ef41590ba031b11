package org.floc.ui.results.charts;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** Key figures as cards of one size, in as many rows as they need. */
public final class Tiles extends Canvas {
    private static final int GAP = 6;
    private static final int PADDING = 7;
    /** Where the limit is on a card's bar. */
    private static final double LIMIT_AT = 0.75;

    private final int leastWidth;
    private final Font small = ChartText.small();
    private final Font large = Theme.font(1.3, SWT.BOLD);
    private List<Tile> tiles = List.of();
    private boolean faded;

    public Tiles(Composite parent, int leastWidth) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.leastWidth = leastWidth;
        Theme.paint(this, Tone.TEXT, Tone.SURFACE);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> setToolTipText(IntStream.range(0, tiles.size())
                .filter(index -> bounds(index, getSize().x).contains(event.x, event.y))
                .mapToObj(index -> Widgets.literal(words(tiles.get(index)))).findFirst().orElse(null)));
        Widgets.name(this, () -> tiles.stream().map(Tiles::words).collect(Collectors.joining("; ")));
    }

    private static String words(Tile tile) {
        return (tile.title() + ": " + tile.value() + " " + tile.unit() + " " + tile.note()).strip();
    }

    /** Figures that no longer hold are faded. */
    public void show(List<Tile> shown, boolean stale) {
        tiles = shown;
        faded = stale;
        redraw();
    }

    public List<Tile> tiles() {
        return tiles;
    }

    private static int line(Font font) {
        return (int) Math.ceil(font.getFontData()[0].getHeight() * 1.6);
    }

    private Rectangle bounds(int index, int width) {
        int fitting = Math.max(1, (width + GAP) / (leastWidth + GAP));
        int columns = Math.ceilDiv(tiles.size(), Math.ceilDiv(tiles.size(), fitting));
        int step = Math.min((width + GAP) / columns, leastWidth * 8 / 5);
        int height = PADDING + line(small) + line(large) + 2
                + (tiles.stream().anyMatch(tile -> !tile.note().isEmpty()) ? line(small) : 0)
                + (tiles.stream().anyMatch(tile -> !Double.isNaN(tile.ofLimit())) ? 8 : 0);
        return new Rectangle(index % columns * step, index / columns * (height + GAP), step - GAP, height);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int width = widthHint == SWT.DEFAULT ? tiles.size() * (leastWidth + GAP) - GAP : widthHint;
        if (tiles.isEmpty()) {
            return new Point(0, 0);
        }
        Rectangle last = bounds(tiles.size() - 1, width);
        return new Point(width, last.y + last.height);
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        for (int index = 0; index < tiles.size(); index++) {
            paint(gc, tiles.get(index), bounds(index, getSize().x));
        }
    }

    private void paint(GC gc, Tile tile, Rectangle box) {
        Color tone = (faded ? Tone.MUTED : tile.tone()).color();
        boolean alarming = !faded && (tile.tone() == Tone.ERROR || tile.tone() == Tone.WARNING);
        gc.setBackground(alarming ? Theme.mix(Tone.SURFACE.color(), tone, 0.12) : Tone.PANEL.color());
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
        int left = box.x + PADDING;
        int room = box.width - 2 * PADDING;
        int top = box.y + PADDING - 2;
        gc.setFont(large);
        gc.setForeground(alarming || faded ? tone : Tone.TEXT.color());
        if (gc.stringExtent(tile.value()).x > room) {
            gc.setFont(Theme.font(1, SWT.BOLD));
        }
        String value = ChartText.fitted(gc, tile.value(), room);
        gc.drawString(value, left, top + line(small), true);
        Point extent = gc.stringExtent(value);
        int baseline = top + line(small) + gc.getFontMetrics().getAscent();
        gc.setFont(small);
        gc.setForeground(Tone.MUTED.color());
        boolean unitBeside = tiles.stream().allMatch(each -> width(gc, each) <= room);
        gc.drawString(ChartText.fitted(gc, unitBeside ? tile.title() : tile.title() + " " + tile.unit(), room), left,
                top, true);
        if (unitBeside) {
            gc.drawString(tile.unit(), left + extent.x + 3, baseline - gc.getFontMetrics().getAscent(), true);
        }
        gc.setForeground(tile.tone() == Tone.TEXT ? Tone.MUTED.color() : tone);
        gc.drawString(ChartText.fitted(gc, tile.note(), room), left, box.y + box.height - line(small) - 4, true);
        if (!Double.isNaN(tile.ofLimit())) {
            int bar = top + line(small) + line(large) + 2;
            gc.setBackground(Tone.RULE.color());
            gc.fillRoundRectangle(left, bar, room, 4, 4, 4);
            gc.setBackground(tone);
            gc.fillRoundRectangle(left, bar, (int) Math.clamp(room * LIMIT_AT * tile.ofLimit(), 2, Math.max(2, room)),
                    4, 4, 4);
            gc.setBackground(Tone.TEXT.color());
            gc.fillRectangle(left + (int) (room * LIMIT_AT), bar - 2, 1, 8);
        }
    }

    /** Of the value and its unit side by side. It leaves the small font set. */
    private int width(GC gc, Tile tile) {
        gc.setFont(large);
        int value = gc.stringExtent(tile.value()).x;
        gc.setFont(small);
        return value + 3 + gc.stringExtent(tile.unit()).x;
    }
}

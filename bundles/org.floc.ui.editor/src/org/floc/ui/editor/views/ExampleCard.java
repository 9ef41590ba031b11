package org.floc.ui.editor.views;

import java.util.Objects;

import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.floc.examples.Example;
import org.floc.model.Plant;
import org.floc.model.symbol.Contour;
import org.floc.ui.CommandHandler;
import org.floc.ui.editor.commands.AutoLayout;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.editor.drawing.Lettering;
import org.floc.ui.editor.drawing.Sheet;
import org.floc.ui.files.Documents;
import org.floc.ui.forms.Widgets;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** An example with its flowsheet, title and description. A click, Enter or Space opens a copy. */
public final class ExampleCard extends Canvas {
    private static final int PICTURE = 140;
    private static final int PADDING = 12;
    private static final int LINES = 3;

    private final Plant plant;
    private final Sheet sheet;
    private boolean hovered;

    ExampleCard(Composite parent, Example example) {
        super(parent, SWT.DOUBLE_BUFFERED);
        plant = example.plant();
        AutoLayout.complete(plant);
        sheet = new Sheet(plant);
        Theme.paint(this, Tone.TEXT, Tone.SURFACE);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        setToolTipText(Widgets.literal(String.join("\n", Lettering.NOTE.wrap(description(), 480))));
        Widgets.name(this, () -> title());
        int line = FigureUtilities.getFontMetrics(getFont()).getHeight();
        GridDataFactory.fillDefaults().grab(true, false).hint(200, PICTURE + 2 * PADDING + (LINES + 1) * line)
                .applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
        for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
            addListener(type, event -> {
                hovered = type == SWT.MouseEnter;
                redraw();
            });
        }
        for (int type : new int[] {SWT.MouseUp, SWT.KeyDown}) {
            addListener(type, event -> {
                if (event.button == 1 && getClientArea().contains(event.x, event.y) || event.character == SWT.CR
                        || event.character == ' ') {
                    CommandHandler.guarded(() -> Documents.open(example));
                }
            });
        }
    }

    public String title() {
        return Objects.requireNonNullElse(plant.getName(), "");
    }

    private String description() {
        return Objects.requireNonNullElse(plant.getDescription(), "").replaceAll("\\s+", " ");
    }

    private void paint(GC gc) {
        int width = getSize().x;
        int height = getSize().y;
        Contour card = Contour.box(1, 1, width - 2, height - 2, 8);
        CanvasPen.draw(gc, 0, 0, 1, pen -> {
            pen.fill(card, Tone.PANEL.color());
            pen.fill(Contour.box(1, 1, width - 2, PICTURE, 8), Tone.SURFACE.color());
            pen.fill(Contour.box(1, PICTURE - 10, width - 2, 11, 0), Tone.SURFACE.color());
            pen.stroke(card, (hovered || isFocusControl() ? Tone.ACCENT : Tone.RULE).color(), hovered ? 2 : 1);
        });
        CanvasPen.fit(gc, sheet.bounds(), new Rectangle(PADDING, 6, width - 2 * PADDING, PICTURE - 10), 0.6,
                sheet::draw);
        int y = write(gc, title(), Theme.font(1, SWT.BOLD), Tone.TEXT, PICTURE + 10, 1);
        write(gc, description(), Theme.font(0.9, SWT.NORMAL), Tone.MUTED, y + 4, LINES);
    }

    /** Writes at most so many lines, and returns where they end. */
    private int write(GC gc, String text, Font font, Tone tone, int y, int lines) {
        TextLayout layout = new TextLayout(getDisplay());
        layout.setFont(font);
        layout.setWidth(Math.max(1, getSize().x - 2 * PADDING));
        layout.setText(text);
        for (int end = text.length(); layout.getLineCount() > lines && text.lastIndexOf(' ', end - 1) > 0;) {
            end = text.lastIndexOf(' ', end - 1);
            layout.setText(text.substring(0, end) + " …");
        }
        gc.setForeground(tone.color());
        layout.draw(gc, PADDING, y);
        int bottom = y + layout.getBounds().height;
        layout.dispose();
        return bottom;
    }
}

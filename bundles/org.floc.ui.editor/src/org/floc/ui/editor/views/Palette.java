package org.floc.ui.editor.views;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.floc.model.FlocPackage;
import org.floc.model.kind.ElementKind;
import org.floc.model.meta.Labels;
import org.floc.model.symbol.Look;
import org.floc.ui.Views;
import org.floc.ui.editor.PlantEditor;
import org.floc.ui.editor.drawing.CanvasPen;
import org.floc.ui.editor.drawing.Sticky;
import org.floc.ui.editor.editparts.DiagramDomain;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.tools.PlaceTool;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** The symbols to draw with. Click one and then the diagram, or drag it there. */
public final class Palette extends Canvas {
    private record Row(Optional<ElementKind> entry, Rectangle area) {
    }

    private final PlantEditor editor;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Integer> headings = new LinkedHashMap<>();
    private Row hovered;

    Palette(Composite parent, PlantEditor editor) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.editor = editor;
        Theme.paint(this, Tone.TEXT, Tone.SURFACE);
        int line = FigureUtilities.getFontMetrics(getFont()).getHeight();
        int y = 0;
        for (PaletteGroup group : PaletteGroup.all()) {
            headings.put(group.title(), y + 9);
            y += line + 11;
            for (Optional<ElementKind> entry : group.entries()) {
                rows.add(new Row(entry, new Rectangle(0, y, Short.MAX_VALUE, line + 13)));
                y += line + 13;
            }
        }
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, this::pressed);
        addListener(SWT.MouseMove, this::moved);
        addListener(SWT.MouseUp, this::released);
        addListener(SWT.MouseExit, event -> hover(null));
        ((DiagramDomain) editor.viewer().getEditDomain()).onToolChange(() -> {
            if (!isDisposed()) {
                redraw();
            }
        });
    }

    /** Where an entry is shown. */
    public Point locate(Optional<ElementKind> entry) {
        return rows.stream().filter(row -> row.entry.equals(entry)).map(row -> row.area.getLeft().translate(24, 0))
                .findFirst().orElseThrow();
    }

    @Override
    public org.eclipse.swt.graphics.Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new org.eclipse.swt.graphics.Point(Math.max(widthHint, 100), rows.getLast().area.bottom() + 4);
    }

    private Optional<PlaceTool> armed() {
        return editor.viewer().getEditDomain().getActiveTool() instanceof PlaceTool tool ? Optional.of(tool)
                : Optional.empty();
    }

    private Optional<Row> rowAt(Event event) {
        return rows.stream().filter(row -> event.x < getSize().x && row.area.contains(event.x, event.y)).findFirst();
    }

    private Optional<Point> onCanvas(Event event) {
        FigureCanvas canvas = editor.viewer().canvas();
        return Optional.of(getDisplay().map(this, canvas, event.x, event.y)).filter(canvas.getClientArea()::contains)
                .map(Point::new);
    }

    private void pressed(Event event) {
        rowAt(event).filter(row -> event.button == 1).ifPresent(row -> {
            DiagramViewer viewer = editor.showDiagram();
            if (armed().filter(tool -> tool.kind().equals(row.entry)).isPresent()) {
                viewer.getEditDomain().loadDefaultTool();
            } else {
                viewer.getEditDomain().setActiveTool(new PlaceTool(viewer, row.entry));
            }
        });
    }

    private void moved(Event event) {
        hover(rowAt(event).orElse(null));
        if ((event.stateMask & SWT.BUTTON1) != 0) {
            armed().ifPresent(tool -> onCanvas(event).ifPresentOrElse(tool::hover,
                    () -> editor.viewer().preview(List.of())));
        }
    }

    private void released(Event event) {
        armed().filter(tool -> event.button == 1).ifPresent(tool -> {
            Views.page().activate(editor);
            onCanvas(event).ifPresent(pixel -> {
                editor.viewer().getEditDomain().loadDefaultTool();
                tool.place(pixel);
            });
        });
    }

    private void hover(Row row) {
        if (row != hovered) {
            hovered = row;
            setToolTipText(row == null ? null
                    : Labels.help(row.entry.map(ElementKind::type).orElse(FlocPackage.Literals.NOTE)));
            redraw();
        }
    }

    private void paint(GC gc) {
        gc.setFont(Theme.font(0.9, SWT.BOLD));
        gc.setForeground(Tone.MUTED.color());
        headings.forEach((title, y) -> gc.drawString(title, 10, y, true));
        for (Row row : rows) {
            boolean chosen = armed().filter(tool -> tool.kind().equals(row.entry)).isPresent();
            if (chosen || row == hovered) {
                gc.setBackground((chosen ? Tone.SELECTED : Tone.PANEL).color());
                gc.fillRoundRectangle(4, row.area.y, getSize().x - 8, row.area.height, 8, 8);
            }
            Rectangle icon = new Rectangle(10, row.area.y + 3, 28, row.area.height - 6);
            Sticky note = new Sticky(new Rectangle(0, 0, 36, 28), "");
            row.entry.map(ElementKind::symbol).ifPresentOrElse(symbol -> CanvasPen.fit(gc, SymbolIcons.bounds(symbol),
                    icon, 1, pen -> pen.draw(symbol, Look.TYPICAL)),
                    () -> CanvasPen.fit(gc, note.bounds(), icon, 1, note::draw));
            gc.setFont(getFont());
            gc.setForeground(Tone.TEXT.color());
            gc.drawString(PaletteGroup.label(row.entry), 46,
                    row.area.y + (row.area.height - gc.getFontMetrics().getHeight()) / 2, true);
        }
    }
}

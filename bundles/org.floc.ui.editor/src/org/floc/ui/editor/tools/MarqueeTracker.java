package org.floc.ui.editor.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.floc.ui.editor.drawing.Halo;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.theme.Tone;

/** Selects what a dragged box touches. Shift or Ctrl adds to the selection. */
public final class MarqueeTracker extends Gesture {
    public MarqueeTracker(DiagramViewer viewer) {
        super(viewer);
    }

    @Override
    void hover(Point point) {
        viewer.preview(List.of(new Halo(new Rectangle(start(), point), 2, Tone.ACCENT)));
    }

    @Override
    void drop(Point point) {
        Rectangle area = new Rectangle(start(), point);
        Set<EObject> chosen = new LinkedHashSet<>(isAdding() ? viewer.selected() : List.of());
        Stream.concat(viewer.plant().getElements().stream(), viewer.plant().getDiagram().getNotes().stream())
                .filter(object -> viewer.sheet().box(object).filter(area::intersects).isPresent()).forEach(chosen::add);
        viewer.session().select(List.copyOf(chosen));
    }

    @Override
    void click() {
        if (!isAdding()) {
            viewer.session().select(List.of());
        }
    }

    private boolean isAdding() {
        return getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
    }
}

package org.floc.ui.editor.editparts;

import java.util.List;

import org.eclipse.gef.KeyHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.floc.model.Element;
import org.floc.ui.editor.commands.ShapeEdits;

/** Arrows move the selection by a grid step, or with Shift by one unit. Page Up and Down go from element to element. */
final class NudgeKeys extends KeyHandler {
    private final DiagramViewer viewer;

    NudgeKeys(DiagramViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public boolean keyPressed(KeyEvent event) {
        int step = (event.stateMask & SWT.SHIFT) == 0 ? Grid.STEP : 1;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> nudge(-step, 0);
            case SWT.ARROW_RIGHT -> nudge(step, 0);
            case SWT.ARROW_UP -> nudge(0, -step);
            case SWT.ARROW_DOWN -> nudge(0, step);
            case SWT.PAGE_UP -> select(-1);
            case SWT.PAGE_DOWN -> select(1);
            case SWT.ESC -> viewer.session().select(List.of());
            default -> {
                return false;
            }
        }
        event.doit = false;
        return true;
    }

    private void nudge(int dx, int dy) {
        viewer.session().execute(ShapeEdits.move(viewer.plant(), viewer.selected(), dx, dy));
    }

    private void select(int step) {
        List<Element> elements = viewer.plant().getElements();
        if (!elements.isEmpty()) {
            int now = viewer.selected().stream().mapToInt(elements::indexOf).max().orElse(-1);
            viewer.session().select(List.of(elements.get(Math.floorMod(now + step, elements.size()))));
        }
    }
}

package org.floc.ui.editor.tools;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.tools.DragEditPartsTracker;

/** GEF's drag of the selection, made to start however the pointer first left its place. */
public final class MoveTracker extends DragEditPartsTracker {
    public MoveTracker(EditPart source) {
        super(source);
    }

    /** GEF misses the start of a drag if it first learns of the new place from a hover. */
    @Override
    protected boolean handleDragInProgress() {
        stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
        return super.handleDragInProgress();
    }
}

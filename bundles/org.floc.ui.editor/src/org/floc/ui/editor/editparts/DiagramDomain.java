package org.floc.ui.editor.editparts;

import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.tools.PanningSelectionTool;
import org.floc.ui.editor.commands.EditCommand;

/** Holds the active tool, and tells the palette which it is. */
public final class DiagramDomain extends EditDomain {
    private Runnable listener;

    DiagramDomain() {
        setCommandStack(EditCommand.passingStack());
        setDefaultTool(new PanningSelectionTool());
        loadDefaultTool();
    }

    public void onToolChange(Runnable action) {
        listener = action;
    }

    @Override
    public void setActiveTool(Tool tool) {
        super.setActiveTool(tool);
        if (listener != null) {
            listener.run();
        }
    }
}

package org.floc.ui.editor;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.tools.PlaceTool;
import org.floc.ui.editor.views.PaletteGroup;
import org.floc.ui.forms.Widgets;

/** The context menu of the canvas. Its commands are in plugin.xml; adding an element needs the place of the click. */
final class CanvasMenu {
    private final PlantEditor editor;
    private Point clicked = new Point();

    CanvasMenu(PlantEditor editor) {
        this.editor = editor;
    }

    void install() {
        DiagramViewer viewer = editor.viewer();
        viewer.canvas().addListener(SWT.MenuDetect, event -> {
            clicked = new Point(viewer.canvas().toControl(event.x, event.y));
            if (event.detail == SWT.MENU_KEYBOARD) {
                clicked = viewer.toCanvas(viewer.visible().getCenter());
            } else if (viewer.findObjectAt(clicked) instanceof EditPart part && part.isSelectable()
                    && part.getSelected() == EditPart.SELECTED_NONE && part != viewer.getContents()
                    && part != viewer.getRootEditPart()) {
                viewer.select(part);
            }
        });
        MenuManager add = new MenuManager(Messages.addMenu);
        for (PaletteGroup group : PaletteGroup.all()) {
            add.add(new Separator());
            group.entries().forEach(entry -> add.add(Widgets.action(PaletteGroup.label(entry),
                    () -> new PlaceTool(viewer, entry).place(clicked))));
        }
        MenuManager menu = new MenuManager();
        menu.add(add);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        viewer.setContextMenu(menu);
        editor.getEditorSite().registerContextMenu("org.floc.ui.editor.canvas", menu, viewer, false);
    }
}

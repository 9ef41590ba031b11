package org.floc.ui.editor;

import java.util.Map;
import java.util.function.Function;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.floc.data.AtomicFile;
import org.floc.model.Plant;
import org.floc.ui.CommandHandler;
import org.floc.ui.StatusLine;
import org.floc.ui.editor.commands.Alignment;
import org.floc.ui.editor.commands.AutoLayout;
import org.floc.ui.editor.commands.LinkEdits;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.drawing.Pictures;
import org.floc.ui.editor.drawing.Sheet;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.editparts.Grid;
import org.floc.ui.files.Documents;
import org.floc.ui.files.Saving;
import org.floc.ui.forms.Typing;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.Sessions;

/** Carries out the items of the Diagram menu, which are one command with the parameter {@code action}. */
public final class DiagramHandler extends AbstractHandler implements IElementUpdater {
    @Override
    public Object execute(ExecutionEvent event) {
        Typing.commit();
        Sessions.active().flatMap(PlantEditor::of).ifPresent(
                editor -> CommandHandler.guarded(() -> run(event.getParameter("action"), editor.showDiagram())));
        PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(event.getCommand().getId(), null);
        return null;
    }

    private static void run(String action, DiagramViewer viewer) {
        PlantSession session = viewer.session();
        Plant plant = viewer.plant();
        switch (action) {
            case "zoomIn" -> viewer.zoom(true);
            case "zoomOut" -> viewer.zoom(false);
            case "actualSize" -> viewer.zoomTo(1);
            case "fit" -> viewer.fit();
            case "grid" -> {
                Grid.toggle();
                viewer.canvas().redraw();
            }
            case "layOut" -> {
                session.execute(AutoLayout.edit(plant));
                viewer.fit();
            }
            case "flip" -> onSelection(viewer, 1, ShapeEdits.flip(plant, viewer.selected()));
            case "straighten" -> onSelection(viewer, 1, LinkEdits.straighten(plant, viewer.selected()));
            case "png" -> export(viewer, ".png", Pictures::png);
            case "svg" -> export(viewer, ".svg", Pictures::svg);
            default -> onSelection(viewer, 2, Alignment.valueOf(action).edit(plant, viewer.selected()));
        }
    }

    private static void onSelection(DiagramViewer viewer, int needed, Edit edit) {
        if (viewer.selected().size() < needed) {
            StatusLine.refuse(needed == 1 ? Messages.selectOne
                    : Messages.selectTwo);
        } else {
            viewer.session().execute(edit);
        }
    }

    private static void export(DiagramViewer viewer, String extension, Function<Sheet, byte[]> picture) {
        Documents.askTarget(Messages.exportDiagram, viewer.session(), extension).ifPresent(
                chosen -> Saving.export(chosen, file -> AtomicFile.write(file, picture.apply(viewer.sheet()))));
    }

    @Override
    @SuppressWarnings("rawtypes")
    public void updateElement(UIElement element, Map parameters) {
        if ("grid".equals(parameters.get("action"))) {
            element.setChecked(Grid.isOn());
        }
    }
}

package org.floc.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Note;
import org.floc.ui.CommandHandler;
import org.floc.ui.editor.commands.ClipboardCommands;
import org.floc.ui.editor.commands.ShapeEdits;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.tools.InlineText;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;

/** The commands of the Edit menu while the editor is active. In a text field they act on the text. */
final class CanvasCommands {
    private final PlantEditor editor;
    private final PlantSession session;
    private final List<CommandHandler> handlers = new ArrayList<>();

    CanvasCommands(PlantEditor editor) {
        this.editor = editor;
        session = editor.session();
    }

    void install() {
        BooleanSupplier shapes = () -> selected().stream().anyMatch(object -> !(object instanceof Link));
        add(IWorkbenchCommandConstants.EDIT_COPY, Text::copy, shapes,
                () -> ClipboardCommands.copy(session, selected()));
        add(IWorkbenchCommandConstants.EDIT_CUT, Text::cut, shapes, () -> {
            ClipboardCommands.copy(session, selected());
            delete();
        });
        add(IWorkbenchCommandConstants.EDIT_PASTE, Text::paste, () -> true, () -> ClipboardCommands.paste(session));
        add(IWorkbenchCommandConstants.EDIT_DELETE, text -> text.insert(""), () -> !selected().isEmpty(), this::delete);
        add(IWorkbenchCommandConstants.EDIT_SELECT_ALL, Text::selectAll, () -> true, () -> session.select(
                Stream.<EObject>concat(session.plant().getElements().stream(),
                        session.plant().getDiagram().getNotes().stream()).toList()));
        add(IWorkbenchCommandConstants.FILE_RENAME, Text::selectAll, () -> selected().size() == 1
                && shapes.getAsBoolean(),
                () -> InlineText.open(editor.viewer(), selected().get(0)));
        add("org.floc.ui.editor.duplicate", text -> { }, shapes,
                () -> ClipboardCommands.duplicate(session, selected(), new Dimension()));
        session.listen(editor.viewer().canvas(), change -> {
            if (change == SessionEvent.SELECTION) {
                handlers.forEach(CommandHandler::update);
            }
        });
    }

    /** Includes a link that is too broken to be drawn, which only its problem can select. */
    private List<EObject> selected() {
        return session.selection().stream().map(DiagramViewer::drawnOwner)
                .filter(object -> object instanceof Element || object instanceof Link || object instanceof Note)
                .toList();
    }

    private void delete() {
        session.execute(ShapeEdits.delete(session.plant(), selected()));
    }

    private void add(String command, Consumer<Text> inText, BooleanSupplier possible, Runnable action) {
        Display display = Display.getCurrent();
        handlers.add(CommandHandler.install(editor.getSite(), command,
                () -> display.getFocusControl() instanceof Text || editor.isShowingDiagram() && possible.getAsBoolean(),
                () -> {
                    if (display.getFocusControl() instanceof Text text) {
                        inText.accept(text);
                    } else {
                        action.run();
                    }
                }));
    }
}

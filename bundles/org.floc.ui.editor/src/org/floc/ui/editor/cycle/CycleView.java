package org.floc.ui.editor.cycle;

import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.floc.model.BatchReactor;
import org.floc.model.EndOfPhase;
import org.floc.model.Phase;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.session.SessionView;

/** The cycle of the batch reactor that was last selected, or else of the plant's first. */
public final class CycleView extends SessionView {
    @Override
    protected void createContent(Composite parent, PlantSession session) {
        session.listen(parent, change -> {
            if (change == SessionEvent.PLANT || change == SessionEvent.SELECTION || change == SessionEvent.REVEAL) {
                update(parent, session, change == SessionEvent.REVEAL);
            }
        });
        update(parent, session, false);
    }

    private static void update(Composite parent, PlantSession session, boolean revealing) {
        Optional<CycleEditor> current = Stream.of(parent.getChildren()).filter(CycleEditor.class::isInstance)
                .map(CycleEditor.class::cast).findFirst();
        Optional<BatchReactor> wanted = Stream.of(session.selection().stream().map(DiagramViewer::drawnOwner),
                current.map(CycleEditor::reactor).filter(session::holds).stream(),
                session.plant().getElements().stream()).flatMap(each -> each).filter(BatchReactor.class::isInstance)
                .map(BatchReactor.class::cast).findFirst();
        if (!wanted.equals(current.map(CycleEditor::reactor)) || parent.getChildren().length == 0) {
            Stream.of(parent.getChildren()).forEach(Control::dispose);
            current = wanted.map(reactor -> new CycleEditor(parent, session, reactor));
            if (current.isEmpty()) {
                Widgets.placeholder(parent, Messages.noBatchReactor);
            }
            parent.layout(true, true);
        }
        EObject part = session.selection().size() == 1 ? session.selection().get(0) : null;
        if (part instanceof Phase || part instanceof EndOfPhase && part.eContainer() != null) {
            current.ifPresent(editor -> editor.show(part, revealing ? session.revealedField() : ""));
        }
    }
}

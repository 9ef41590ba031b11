package org.floc.ui.editor.properties;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.floc.model.Element;
import org.floc.model.Link;
import org.floc.model.Note;
import org.floc.model.kind.Kinds;
import org.floc.model.meta.Labels;
import org.floc.ui.Views;
import org.floc.ui.editor.Messages;
import org.floc.ui.editor.editparts.DiagramViewer;
import org.floc.ui.editor.views.SymbolIcons;
import org.floc.ui.forms.Form;
import org.floc.ui.forms.Typing;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.theme.Theme;
import org.floc.ui.theme.Tone;

/** A title over tabs of forms. The tab that the user chose stays in front from one element to the next. */
final class PropertySheet extends Composite {
    private final PlantSession session;
    private final CLabel title;
    private final CTabFolder folder;
    private List<EObject> subjects = List.of();
    private List<Object> basis = List.of();
    private List<Tab> tabs = List.of();
    private String favourite = "";

    PropertySheet(Composite parent, PlantSession session) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        title = Theme.paint(new CLabel(this, SWT.NONE), Tone.TEXT, Tone.SURFACE);
        title.setFont(Theme.font(1, SWT.BOLD));
        title.setMargins(10, 8, 10, 6);
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(title);
        folder = Widgets.tabs(this);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
        folder.addListener(SWT.Selection, event -> {
            if (!tabs.isEmpty()) {
                favourite = folder.getSelection().getText();
                open(folder.getSelectionIndex());
            }
        });
        session.listen(this, change -> {
            if (change == SessionEvent.SELECTION) {
                follow();
            } else if (change == SessionEvent.PLANT) {
                // The edit may come from a field that is about to be replaced.
                getDisplay().asyncExec(this::follow);
            } else if (change == SessionEvent.REVEAL) {
                // Waits for the editor to bring this view forward.
                getDisplay().asyncExec(this::reveal);
            }
        });
        follow();
    }

    private void follow() {
        if (isDisposed()) {
            return;
        }
        List<EObject> chosen = session.selection().stream().map(DiagramViewer::drawnOwner).distinct()
                .filter(each -> each instanceof Element || each instanceof Link || each instanceof Note).toList();
        List<EObject> next = chosen.isEmpty() ? List.of(session.plant()) : chosen;
        boolean alike = next.size() == 1 || next.get(0) instanceof Element
                && next.stream().allMatch(each -> each.eClass() == next.get(0).eClass());
        Optional<Element> shown = Optional.of(next.get(0)).filter(first -> alike && first instanceof Element)
                .map(Element.class::cast);
        String name = next.size() > 1 ? NLS.bind(Messages.selectedCount, next.size()) : Labels.place(next.get(0));
        title.setText(Widgets.literal(name + shown.map(each -> " · " + Kinds.of(each).label()).orElse("")));
        title.setImage(shown.map(SymbolIcons::of).orElse(null));
        Tabs wanted = new Tabs(session, next);
        if (!next.equals(subjects) || !wanted.basis().equals(basis)) {
            subjects = next;
            basis = wanted.basis();
            rebuild(alike ? wanted.all() : List.of(new Tab(Messages.general, Set.of(),
                    form -> form.note(Messages.mixedSelection))));
        }
    }

    private void rebuild(List<Tab> next) {
        Typing.commit();
        // Disposing of one tab selects the next, which is no choice of the user's.
        tabs = List.of();
        for (CTabItem item : folder.getItems()) {
            Optional.ofNullable(item.getControl()).ifPresent(Control::dispose);
            item.dispose();
        }
        tabs = next;
        tabs.forEach(tab -> new CTabItem(folder, SWT.NONE).setText(tab.title()));
        open(Math.max(0, tabs.stream().map(Tab::title).toList().indexOf(favourite)));
        layout(true, true);
    }

    private Form open(int index) {
        CTabItem item = folder.getItem(index);
        if (item.getControl() == null) {
            Form form = new Form(folder, session);
            tabs.get(index).filler().accept(form);
            item.setControl(form);
        }
        folder.setSelection(index);
        Form form = (Form) item.getControl();
        form.reflow();
        return form;
    }

    private void reveal() {
        String field = session.revealedField();
        if (!isDisposed() && subjects.equals(session.selection().stream().map(DiagramViewer::drawnOwner).toList())) {
            IntStream.range(0, tabs.size()).filter(index -> tabs.get(index).fields().contains(field)).findFirst()
                    .ifPresent(index -> {
                        Views.activate(Views.PROPERTIES);
                        open(index).focus(field);
                    });
        }
    }
}

package org.floc.ui.editor.views;

import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.floc.model.Element;
import org.floc.model.meta.Labels;
import org.floc.ui.Views;
import org.floc.ui.editor.PlantEditor;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.session.SessionView;

/** A thumbnail of the diagram over a list of its elements, which shares its selection. */
public final class OutlineView extends SessionView {
    @Override
    protected void createContent(Composite parent, PlantSession session) {
        SashForm sash = new SashForm(parent, SWT.VERTICAL);
        PlantEditor.of(session).ifPresentOrElse(editor -> new Minimap(sash, editor.viewer()),
                () -> new Composite(sash, SWT.NONE));
        TableViewer list = new TableViewer(sash, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
        sash.setWeights(1, 2);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextImageProvider(element -> Labels.place((Element) element),
                element -> SymbolIcons.of((Element) element)));
        list.setComparator(new ViewerComparator());
        list.setInput(session.plant().getElements());
        list.setSelection(new StructuredSelection(session.selection()));
        list.getTable().addListener(SWT.Selection,
                event -> session.select(list.getStructuredSelection().stream().map(Element.class::cast).toList()));
        list.addDoubleClickListener(event -> Views.show(Views.PROPERTIES));
        session.listen(sash, change -> {
            if (change == SessionEvent.PLANT) {
                list.refresh();
            } else if (change == SessionEvent.SELECTION) {
                list.setSelection(new StructuredSelection(session.selection()), true);
            }
        });
    }
}

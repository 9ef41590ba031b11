package org.floc.ui.editor.properties;

import java.util.List;
import java.util.function.Supplier;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.floc.ui.editor.Messages;
import org.floc.ui.forms.FieldTable;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.theme.Tone;

/**
 * A list of the plant as a table under a heading, with buttons that add and remove rows.
 *
 * @param rows the plant's own list
 * @param maker makes the row to add
 */
public record RowList<T extends EObject>(String title, String help, Supplier<List<T>> rows, Supplier<T> maker,
        List<FieldTable.Column<T>> columns) {
    /** Returns a grid of two columns, to which the caller may add. */
    public Composite create(Composite parent, PlantSession session) {
        Composite part = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(part);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 2).applyTo(part);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false)
                .applyTo(Widgets.heading(part, title));
        ToolBar bar = new ToolBar(part, SWT.FLAT);
        GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(Widgets.label(part, help, Tone.MUTED));
        FieldTable<T> table = new FieldTable<>(part, session, rows, columns);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).indent(0, 4).applyTo(table);
        Widgets.tool(bar, "add", Messages.addRow, () -> {
            T added = maker.get();
            session.execute(Edit.add(Messages.addRow, rows.get(), added));
            table.select(added);
        });
        Widgets.tool(bar, "remove", Messages.removeRow,
                () -> table.selected().ifPresent(row -> session.execute(Edit.remove(Messages.removeRow, row))));
        session.listen(table, change -> {
            if (change == SessionEvent.REVEAL) {
                rows.get().stream().filter(session.selection()::contains).forEach(table::select);
            }
        });
        return part;
    }
}

package org.floc.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.floc.model.meta.Input;
import org.floc.model.validation.Problem;
import org.floc.ui.forms.Widgets;
import org.floc.ui.session.Edit;
import org.floc.ui.session.PlantSession;
import org.floc.ui.session.SessionEvent;
import org.floc.ui.session.SessionView;
import org.floc.ui.theme.Theme;

/** What validation finds, errors first. Picking a row selects its subject; opening it goes to the field. */
public final class ProblemsView extends SessionView {
    @Override
    protected void createContent(Composite parent, PlantSession session) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Table table = Widgets.table(parent, SWT.SINGLE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        Composite none = Widgets.placeholder(parent, Messages.noProblems);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(none);
        Button clear = clearButton(parent, table, session);
        // Not on Selection: GTK selects the first row of a table that merely gets the focus.
        Listener pick = event -> Stream.of(table.getSelection())
                .forEach(row -> session.select(List.of(((Problem) row.getData()).subject())));
        table.addListener(SWT.MouseUp, pick);
        table.addListener(SWT.KeyUp, event -> {
            if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
                pick.handleEvent(event);
            }
        });
        table.addListener(SWT.DefaultSelection, event -> {
            Problem problem = (Problem) event.item.getData();
            session.reveal(problem.subject(), problem.field());
        });
        table.addListener(SWT.MouseMove, event -> {
            TableItem row = table.getItem(new Point(event.x, event.y));
            table.setToolTipText(row == null ? null : Widgets.literal(row.getText()));
        });
        Runnable refresh = () -> {
            fill(table, session.problems());
            Widgets.show(table, table.getItemCount() > 0);
            Widgets.show(none, table.getItemCount() == 0 && session.isChecked());
            Widgets.show(clear, session.problems().stream().anyMatch(each -> each.removable().isPresent()));
            clear.setEnabled(removable(table).isPresent());
            parent.layout();
        };
        session.listen(table, change -> {
            if (change == SessionEvent.PROBLEMS || change == SessionEvent.PLANT && table.getItemCount() > 0) {
                refresh.run();
            }
        });
        table.addListener(SWT.Dispose, event -> setPartName(Messages.problems));
        refresh.run();
    }

    private static Button clearButton(Composite parent, Table table, PlantSession session) {
        Button clear = Widgets.button(parent, Messages.clearIgnored, () -> removable(table)
                .ifPresent(input -> session.execute(new Edit(Messages.clearIgnored, input::clear))));
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(clear);
        table.addListener(SWT.Selection, event -> clear.setEnabled(removable(table).isPresent()));
        return clear;
    }

    /** Of the chosen row, or of the only one. */
    private static Optional<Input> removable(Table table) {
        return Stream.of(table.getItemCount() == 1 ? table.getItems() : table.getSelection()).findFirst()
                .flatMap(row -> ((Problem) row.getData()).removable());
    }

    private void fill(Table table, List<Problem> problems) {
        if (!Stream.of(table.getItems()).map(TableItem::getData).toList().equals(problems)) {
            table.removeAll();
            for (Problem problem : problems) {
                TableItem row = new TableItem(table, SWT.NONE);
                row.setData(problem);
                row.setText(problem.text());
                row.setImage(Theme.icon(problem.isError() ? "error" : "warning"));
            }
        }
        setPartName(problems.isEmpty() ? Messages.problems : NLS.bind(Messages.problemCount, problems.size()));
    }
}
